/** The subpath `./json`, which reads and writes integers beyond 2^53. */
import type { OutputFile } from "../target.ts";
import { declarationFiles, scriptFiles } from "./modules.ts";

const PARSE_DOC = "/** Like `JSON.parse`, but an integer that a number cannot hold becomes a bigint. */\n";
const STRINGIFY_DOC = "/** Like `JSON.stringify`, but a bigint is written as a JSON number. */\n";

const TOKEN = String.raw`const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;`;

const PARSE = String.raw`function parseJson(text) {
  const value = JSON.parse(text);
  if (!/\d{16}/.test(text)) return value;
  const isTooGreat = (token) => /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token));
  const quoted = text.replace(STRING_OR_NUMBER, (token) => (isTooGreat(token) ? '"' + token + '"' : token));
  return quoted.length === text.length ? value : restore(value, JSON.parse(quoted));
}`;

const RESTORE_DOC =
  "/** Where the first reading has a number and the second a string, that string holds all its digits. */\n";
const RESTORE = `function restore(rounded, quoted) {
  if (typeof rounded === "number" && typeof quoted === "string") return BigInt(quoted);
  if (typeof rounded === "object" && rounded !== null) {
    for (const key of Object.keys(rounded)) rounded[key] = restore(rounded[key], quoted[key]);
  }
  return rounded;
}`;

const STRINGIFY = `function stringifyJson(input) {
  if (typeof input === "bigint") return String(input);
  const value = typeof input?.toJSON === "function" ? input.toJSON() : input;
  if (Object.is(value, -0)) return "-0";
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return "[" + Array.from(value, (item) => stringifyJson(item) ?? "null").join(",") + "]";
  const entries = Object.keys(value).flatMap((key) => {
    const text = stringifyJson(value[key]);
    return text === undefined ? [] : [JSON.stringify(key) + ":" + text];
  });
  return "{" + entries.join(",") + "}";
}`;

export function jsonFiles(): OutputFile[] {
  return [
    ...scriptFiles(
      "json",
      [],
      [
        { text: TOKEN, exports: [] },
        { comment: PARSE_DOC, text: PARSE, exports: ["parseJson"] },
        { comment: RESTORE_DOC, text: RESTORE, exports: [] },
        { comment: STRINGIFY_DOC, text: STRINGIFY, exports: ["stringifyJson"] },
      ],
    ),
    ...declarationFiles(
      "json",
      [],
      [
        `${PARSE_DOC}export declare function parseJson(text: string): unknown;`,
        `${STRINGIFY_DOC}export declare function stringifyJson(value: unknown): string;`,
      ],
    ),
  ];
}
