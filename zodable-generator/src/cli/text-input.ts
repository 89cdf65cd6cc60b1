/** The one place that reads input, so that every way of saving a file gives the same text. */
import { constants } from "node:buffer";
import { createReadStream } from "node:fs";
import { InputError } from "../support/diagnostics.ts";
import type { Terminal } from "./terminal.ts";

export const STANDARD_INPUT = "-";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EEXIST: "a part of its path is not a folder",
  EACCES: "permission is denied",
};

export function nameOf(path: string): string {
  return path === STANDARD_INPUT ? "standard input" : path;
}

/** An error of the file system in plain words. Any other is passed on. */
export function explained(error: unknown, action: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  return syscall ? new InputError(`Cannot ${action}: ${CAUSES[code ?? ""] ?? message}.`) : error;
}

export function requireOneStandardInput(paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === STANDARD_INPUT).length > 1)
    throw new InputError("Only one file can be standard input.");
}

export async function readText(path: string, terminal: Terminal): Promise<string> {
  let text = "";
  for await (const piece of piecesOf(path, terminal)) text = joined(text, piece, path);
  return text;
}

/** Without their ends, and without holding the whole file. */
export async function* readLines(path: string, terminal: Terminal): AsyncGenerator<string> {
  let open = "";
  for await (const piece of piecesOf(path, terminal)) {
    const [first = "", ...rest] = piece.split("\n");
    const lines = [joined(open, first, path), ...rest];
    open = lines.pop() ?? "";
    yield* lines;
  }
  if (open) yield open;
}

export function joined(text: string, more: string, path: string): string {
  if (text.length + more.length <= constants.MAX_STRING_LENGTH) return text + more;
  throw new InputError(`${nameOf(path)} holds a value of more than 500 MB. Split it into JSON Lines.`);
}

/** Decoded, without a byte-order mark, and with `\n` for every kind of line end. */
async function* piecesOf(path: string, terminal: Terminal): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let start = Buffer.alloc(0);
  let afterReturn = false;
  const decode = (bytes: Uint8Array, stream: boolean): string => {
    decoder ??= new TextDecoder(encodingOf(bytes, path), { fatal: true });
    const text = decoder.decode(bytes, { stream });
    const rest = afterReturn && text.startsWith("\n") ? text.slice(1) : text;
    if (text) afterReturn = text.endsWith("\r");
    return rest.replace(/\r\n?/g, "\n");
  };
  try {
    for await (const bytes of path === STANDARD_INPUT ? terminal.input : createReadStream(path)) {
      if (!decoder) start = Buffer.concat([start, bytes]);
      if (start.length >= 4) yield decode(decoder ? bytes : start, true);
    }
    yield decode(decoder ? Buffer.alloc(0) : start, false);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_ENCODING_INVALID_ENCODED_DATA")
      throw explained(error, `read ${nameOf(path)}`);
    throw new InputError(`${nameOf(path)} is not valid ${decoder?.encoding.toUpperCase()}. Save it as UTF-8.`);
  }
}

/** JSON begins with an ASCII character, so its zero bytes show UTF-16 even without a mark. */
function encodingOf([a, b, c, d]: Uint8Array, path: string): string {
  const isLittle = (a === 0xff && b === 0xfe) || b === 0;
  if ((a === 0 && b === 0) || (isLittle && c === 0 && d === 0)) {
    throw new InputError(`${nameOf(path)} is UTF-32, or not text. Save it as UTF-8.`);
  }
  if (isLittle) return "utf-16le";
  return (a === 0xfe && b === 0xff) || a === 0 ? "utf-16be" : "utf-8";
}
