import { type CharSet, charSet, complement, type Range, union } from "./char-set.ts";
import type { Scanner } from "./scanner.ts";
import { Refusal } from "./syntax.ts";
import { UNICODE_CLASSES } from "./unicode-classes.ts";

const POSIX = new Map([
  ["Lower", "a-z"],
  ["Upper", "A-Z"],
  ["ASCII", "\0-\x7f"],
  ["Alpha", "A-Za-z"],
  ["Digit", "0-9"],
  ["Alnum", "0-9A-Za-z"],
  ["Punct", "!-/:-@[-`{-~"],
  ["Graph", "!-~"],
  ["Print", " -~"],
  ["Blank", " \t"],
  ["Cntrl", "\0-\x1f\x7f"],
  ["XDigit", "0-9A-Fa-f"],
  ["Space", " \t-\r"],
]);

const LETTER = "Lu Ll Lt Lm Lo";

/** The names that stand for several tables. */
const CATEGORIES = new Map([
  ["L", LETTER],
  ["LC", "Lu Ll Lt"],
  ["LD", `${LETTER} Nd`],
  ["M", "Mn Mc Me"],
  ["N", "Nd Nl No"],
  ["P", "Pc Pd Ps Pe Pi Pf Po"],
  ["S", "Sm Sc Sk So"],
  ["Z", "Zs Zl Zp"],
  ["javaLetter", LETTER],
  ["javaDigit", "Nd"],
  ["javaLetterOrDigit", `${LETTER} Nd`],
  ["javaLowerCase", "IsLowercase"],
  ["javaUpperCase", "IsUppercase"],
]);

/** What follows `Is`, in lower case. The POSIX names mean these under `UNICODE_CHARACTER_CLASS` too. */
const PROPERTIES = new Map([
  ["letter", LETTER],
  ["alpha", "IsAlphabetic"],
  ["alnum", "IsAlphabetic Nd"],
  ["digit", "Nd"],
  ["lower", "IsLowercase"],
  ["upper", "IsUppercase"],
  ["space", "IsWhite_Space"],
  ["whitespace", "IsWhite_Space"],
  ["punct", "Pc Pd Ps Pe Pi Pf Po"],
  ["punctuation", "Pc Pd Ps Pe Pi Pf Po"],
  ["cntrl", "Cc"],
  ["control", "Cc"],
]);

/** `\d`, `\s`, `\w`, `\h`, `\v`, or in upper case their opposites. */
export function shorthandClass(letter: string, scanner: Scanner): CharSet {
  const lower = letter.toLowerCase();
  if (letter !== lower) return complement(shorthandClass(lower, scanner));
  const isUnicode = scanner.has("U");
  if (isUnicode) scanner.countUnicodeClass();
  switch (letter) {
    case "d":
      return isUnicode ? tables("Nd") : charSet("0-9");
    case "s":
      return isUnicode ? tables("IsWhite_Space") : charSet(" \t-\r");
    case "w":
      return isUnicode ? union(tables("IsAlphabetic Mn Mc Me Nd Pc"), [[0x200c, 0x200d]]) : charSet("0-9A-Z_a-z");
    case "h":
      return charSet(" \t\u00a0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000");
    default:
      return charSet("\n-\r\u0085\u2028\u2029");
  }
}

/** `\p{name}` */
export function propertyClass(name: string, scanner: Scanner): CharSet {
  const posix = POSIX.get(name);
  if (posix && (!scanner.has("U") || name === "ASCII")) {
    return charSet(scanner.has("i") && (name === "Lower" || name === "Upper") ? "A-Za-z" : posix);
  }
  scanner.countUnicodeClass();
  const names = tableNames(posix ? `Is${name}` : name.replace(/^(?:gc|general_category|sc|script)=/, "Is"));
  if (!names) throw new Refusal(`Zodable has no table for \\p{${name}}. List its characters in a class instead`);
  if (!scanner.has("i")) return tables(names);
  if (/^L[ult]$/.test(names)) return tables("Lu Ll Lt");
  return tables(/^Is(?:Lower|Upper)case$/.test(names) ? "IsLowercase IsUppercase Lt" : names);
}

function tableNames(name: string): string | undefined {
  const bare = name.replace(/^Is/, "");
  if (bare.length === 2 && Object.hasOwn(UNICODE_CLASSES, bare)) return bare;
  if (CATEGORIES.has(bare) || bare === name) return CATEGORIES.get(bare);
  const isTable = (table: string): boolean => table.toLowerCase() === name.toLowerCase();
  return PROPERTIES.get(bare.toLowerCase()) ?? Object.keys(UNICODE_CLASSES).find(isTable);
}

function tables(names: string): CharSet {
  return union(...names.split(" ").map(table));
}

function table(name: string): CharSet {
  const ranges: Range[] = [];
  let position = 0;
  for (const [index, run] of (UNICODE_CLASSES[name] ?? "").split(" ").entries()) {
    const end = position + Number.parseInt(run, 36);
    if (index % 2 === 1) ranges.push([position, end - 1]);
    position = end;
  }
  return ranges;
}
