/** Parses the parts of a Java pattern that match one code point. */
import {
  type CharSet,
  codePoint,
  complement,
  intersection,
  LAST_CODE_POINT,
  union,
  withBothCases,
} from "./char-set.ts";
import { propertyClass, shorthandClass } from "./named-classes.ts";
import { invalid, type Scanner } from "./scanner.ts";
import { Refusal } from "./syntax.ts";

const CONTROLS: Record<string, number> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };

/** A character, an escape or a class in brackets. */
export function parseCharacters(scanner: Scanner): CharSet {
  if (scanner.take(/\[/y)) return bracketClass(scanner);
  const item = single(scanner);
  return typeof item === "number" ? range(item, item, scanner) : item;
}

function range(first: number, last: number, scanner: Scanner): CharSet {
  return scanner.ignoresCase ? withBothCases([[first, last]]) : [[first, last]];
}

function bracketClass(scanner: Scanner): CharSet {
  const isNegated = scanner.takeRaw(/\^/y);
  let set = classOperand(scanner, true);
  while (scanner.take(/&&/y)) set = intersection(set, classOperand(scanner, false));
  scanner.take(/]/y);
  return isNegated ? complement(set) : set;
}

function classOperand(scanner: Scanner, isFirst: boolean): CharSet {
  if (scanner.take(isFirst ? /(?=&&)/y : /(?=[&\]])/y)) invalid("&& needs a class on each side");
  const members: CharSet[] = [];
  do members.push(classMember(scanner));
  while (!scanner.take(/(?=&&|])/y));
  return union(...members);
}

function classMember(scanner: Scanner): CharSet {
  if (scanner.take(/$/y)) invalid("a [ is not closed");
  if (scanner.take(/\[/y)) return bracketClass(scanner);
  const first = scanner.take(/\\v(?=-)/y) ? 0x0b : single(scanner);
  if (typeof first !== "number") return first;
  if (!scanner.take(/-(?![[\]]|$)/y)) return range(first, first, scanner);
  const last = scanner.take(/\\v/y) ? 0x0b : single(scanner);
  if (typeof last !== "number" || last < first) invalid("a range in a class does not run from low to high");
  return range(first, last, scanner);
}

function single(scanner: Scanner): number | CharSet {
  const [character] = scanner.expect(/./suy, "it ends too early");
  return character === "\\" ? escaped(scanner) : codePoint(character);
}

function escaped(scanner: Scanner): number | CharSet {
  const [letter] = scanner.takeRaw(/./suy) ?? invalid("it ends in a backslash");
  if (/[dswhv]/i.test(letter)) return shorthandClass(letter, scanner);
  switch (letter) {
    case "p":
    case "P": {
      const [, braced, short = ""] = scanner.expect(/\{([^}]+)}|([A-Z])/y, `\\${letter} names no class`);
      const set = propertyClass(braced ?? short, scanner);
      return letter === "p" ? set : complement(set);
    }
    case "0":
      return Number.parseInt(scanner.expect(/[0-3][0-7]{2}|[0-7]{1,2}/y, "\\0 needs octal digits")[0], 8);
    case "c":
      return codePoint(scanner.expect(/./suy, "\\c needs a character")[0]) ^ 64;
    case "x": {
      const [digits, braced] = scanner.expect(/[\da-f]{2}|\{([\da-f]+)}/iy, "\\x needs hexadecimal digits");
      const point = Number.parseInt(braced ?? digits, 16);
      return point <= LAST_CODE_POINT ? point : invalid(`\\x${digits} is no code point`);
    }
    case "u": {
      const pairOrUnit = /[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|[\da-fA-F]{4}/y;
      const units = scanner.expect(pairOrUnit, "\\u needs four hexadecimal digits")[0].split("\\u");
      return codePoint(String.fromCharCode(...units.map((unit) => Number.parseInt(unit, 16))));
    }
    case "N":
    case "R":
    case "X":
      throw new Refusal(`JavaScript and Python have nothing like \\${letter}. Spell out the characters instead`);
    default:
      if (!/[A-Za-z0-9]/.test(letter)) return codePoint(letter);
      return CONTROLS[letter] ?? invalid(`Java has no escape \\${letter} in that place`);
  }
}
