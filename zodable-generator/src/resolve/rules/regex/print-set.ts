import { type CharSet, complement, LAST_CODE_POINT, type Range } from "./char-set.ts";

const NAMED: Record<number, string> = { 9: "\\t", 10: "\\n", 12: "\\f", 13: "\\r" };

/** One character or one class. It uses no shorthand such as `\d`, as each engine has its own idea of those. */
export function printSet(set: CharSet): string {
  const [only] = set;
  if (!only) return "[^\\s\\S]";
  if (set.length === 1 && only[0] === only[1] && !isSurrogate(only[0])) return character(only[0], /[$()*+.?[\\\]^{|}]/);
  if (set.at(-1)?.[1] !== LAST_CODE_POINT) return `[${members(set)}]`;
  const others = complement(set);
  return others.length > 0 ? `[^${members(others)}]` : "[\\s\\S]";
}

function members(set: CharSet): string {
  // Two halves side by side would be read as a pair, so second halves go first.
  const isSecondHalf = ([first]: Range): boolean => first >= 0xdc00 && first <= 0xdfff;
  return [...set.filter(isSecondHalf), ...set.filter((range) => !isSecondHalf(range))].map(member).join("");
}

function member([first, last]: Range): string {
  const show = (point: number): string => character(point, /[-[\\\]^]/);
  if (first === last) return show(first);
  const isPunctuation = /^[!-/:-@[-`{-~]+$/.test(String.fromCodePoint(first, last));
  if (!isPunctuation || last - first > 4) return `${show(first)}-${show(last)}`;
  return Array.from({ length: last - first + 1 }, (_, offset) => show(first + offset)).join("");
}

/** Letters of common alphabets stand for themselves, as does all above U+FFFF, for which the engines share no escape. */
function character(point: number, special: RegExp): string {
  const text = String.fromCodePoint(point);
  if (point > 0xffff || /[ -~À-ɏΑ-ΡΣ-ωЀ-џ]/.test(text)) return special.test(text) ? `\\${text}` : text;
  return NAMED[point] ?? `\\u${point.toString(16).padStart(4, "0")}`;
}

function isSurrogate(point: number): boolean {
  return point >= 0xd800 && point <= 0xdfff;
}
