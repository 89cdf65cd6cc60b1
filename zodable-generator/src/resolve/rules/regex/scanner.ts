import { codePoint } from "./char-set.ts";
import { Refusal } from "./syntax.ts";

/** Each is spelled out in some kilobytes. */
const MAX_UNICODE_CLASSES = 50;

/** Reads a Java pattern by code point. */
export class Scanner {
  private readonly text: string;
  private position = 0;
  private tablesUsed = 0;
  /** The letters of the inline flags in force. */
  flags: string;

  constructor(pattern: string, flags: string) {
    this.text = withoutQuotes(pattern);
    this.flags = flags;
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** Whether letters match in either case. */
  get ignoresCase(): boolean {
    if (this.has("i") && this.has("u")) {
      throw new Refusal("UNICODE_CASE folds letters as no other engine does. List both cases instead");
    }
    return this.has("i");
  }

  countUnicodeClass(): void {
    if (++this.tablesUsed <= MAX_UNICODE_CLASSES) return;
    throw new Refusal(`it has more than ${MAX_UNICODE_CLASSES} Unicode classes. Repeat one with {n} instead`);
  }

  /** Consumes a match of a sticky expression, where white space counts even under `COMMENTS`. */
  takeRaw(expression: RegExp): RegExpExecArray | undefined {
    expression.lastIndex = this.position;
    const match = expression.exec(this.text);
    if (match) this.position += match[0].length;
    return match ?? undefined;
  }

  take(expression: RegExp): RegExpExecArray | undefined {
    if (this.has("x")) {
      this.takeRaw(this.has("d") ? /(?:[ \t-\r]|#[^\n]*)*/y : /(?:[ \t-\r]|#[^\n\r\u0085\u2028\u2029]*)*/y);
    }
    return this.takeRaw(expression);
  }

  expect(expression: RegExp, problem: string): RegExpExecArray {
    return this.take(expression) ?? invalid(problem);
  }
}

export function invalid(problem: string): never {
  throw new Refusal(`${problem}. Correct the pattern`);
}

function withoutQuotes(pattern: string): string {
  return pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (match, quoted: string | undefined) =>
    quoted === undefined ? match : [...quoted].map((character) => `\\x{${codePoint(character).toString(16)}}`).join(""),
  );
}
