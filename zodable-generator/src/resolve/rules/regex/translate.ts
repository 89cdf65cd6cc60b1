import { parsePattern } from "./parse.ts";
import { checkPortable } from "./portability.ts";
import { printPattern } from "./print.ts";
import { Refusal } from "./syntax.ts";

/** `refusal` is a cause and a remedy, without a capital at its start or a full stop at its end. */
export type Translation = { regex: string } | { refusal: string };

const MAX_LENGTH = 10_000;
const MAX_BRACKETS = 500;

const FLAG_LETTERS = new Map([
  ["UNIX_LINES", "d"],
  ["CASE_INSENSITIVE", "i"],
  ["COMMENTS", "x"],
  ["MULTILINE", "m"],
  ["DOTALL", "s"],
  ["UNICODE_CASE", "u"],
]);

/**
 * Turns a Java pattern and the names of its `Pattern.Flag`s into a regex without flags. Matched against a whole string,
 * it gives the verdict of Java's `matches` in Java, in JavaScript with `u` and in Python's `re`.
 */
export function translatePattern(pattern: string, flags: readonly string[] = []): Translation {
  const unknown = flags.find((flag) => !FLAG_LETTERS.has(flag));
  if (unknown) return { refusal: `JavaScript and Python have nothing like the flag ${unknown}. Remove it` };
  if (pattern.length > MAX_LENGTH || pattern.split(/[([]/).length > MAX_BRACKETS + 1) {
    return { refusal: `it has more than ${MAX_LENGTH} characters or ${MAX_BRACKETS} groups and classes. Split it` };
  }
  try {
    const node = parsePattern(pattern, flags.map((flag) => FLAG_LETTERS.get(flag)).join(""));
    checkPortable(node);
    return { regex: printPattern(node) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}
