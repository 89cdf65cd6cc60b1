import { describeSyntaxError, jsonOrError } from "../values/syntax.ts";
import { InputError } from "./diagnostics.ts";
import type { FileFormat } from "./formats.ts";

/** Parses a stored file and checks its format and version, but not its contents. `name` is for messages. */
export function parseStored<T extends FileFormat>(text: string, expected: FileFormat, name: string): T {
  let parsed: Partial<FileFormat> | null;
  try {
    parsed = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    const cause = /^<{7} /m.test(text) ? "it holds a merge conflict" : whyNotJson(text.replace(/^\uFEFF/, ""));
    throw new InputError(`${name} is not valid JSON: ${cause}. Restore the file or generate it again.`);
  }
  if (parsed?.format !== expected.format) {
    const found = typeof parsed?.format === "string" ? `is "${parsed.format}"` : "is missing";
    throw new InputError(`${name} is not a ${expected.format} file: its "format" ${found}.`);
  }
  if (typeof parsed.version === "number" && parsed.version > expected.version) {
    throw new InputError(
      `${name} has format version ${parsed.version}, but this Zodable reads up to ${expected.version}. Upgrade Zodable.`,
    );
  }
  if (parsed.version !== expected.version) {
    throw new InputError(`${name} has no valid "version". Restore the file or generate it again.`);
  }
  return parsed as T;
}

/** The built-in parser's message differs between runtimes, names no line, and may quote several. */
function whyNotJson(text: string): string {
  const error = jsonOrError(text);
  if (!(error instanceof SyntaxError)) return "it cannot be parsed";
  const { line, column, cause } = describeSyntaxError(error, text);
  return `at line ${line}, column ${column}: ${cause}`;
}

/** For a stored file whose contents are wrong. Each fault is a phrase. */
export function damaged(name: string, faults: string[]): InputError {
  const more = faults.length > 10 ? `; and ${faults.length - 10} more` : "";
  return new InputError(
    `${name} is damaged: ${faults.slice(0, 10).join("; ")}${more}. Restore the file or generate it again.`,
  );
}
