/**
 * Source text in any language, which carries the symbols it mentions and breaks its lists where a line is too long.
 * A file derives its imports and helpers from what was printed.
 */

/** A line break within a string continues at the current indentation. */
export type Code<Name> = string | Mention<Name> | Sequence<Name> | List<Name>;

interface Measured {
  /** On one line; infinite if it must break. */
  width: number;
}

interface Mention<Name> extends Measured {
  kind: "mention";
  text: string;
  symbol: Name;
}

interface Sequence<Name> extends Measured {
  kind: "sequence";
  parts: readonly Code<Name>[];
}

interface List<Name> extends Measured {
  kind: "list";
  items: readonly Code<Name>[];
  style: ListStyle;
}

/** On one line: `open item separator item close`. Broken: one indented item a line, between `before` and `after`. */
export interface ListStyle {
  open: string;
  separator: string;
  close: string;
  broken: { open: string; before: string; after: string; close: string };
}

export interface Layout {
  width: number;
  indent: string;
}

/** Items between brackets, such as `[a, b]`, or `{ a; b }` with a pad and a semicolon. */
export function brackets(open: string, close: string, mark = ",", pad = ""): ListStyle {
  const broken = { open, before: "", after: mark, close: `\n${close}` };
  return { open: open + pad, separator: `${mark} `, close: pad + close, broken };
}

export function mention<Name>(text: string, symbol: Name): Code<Name> {
  return { kind: "mention", text, symbol, width: text.length };
}

export function sequence<Name>(parts: readonly Code<Name>[]): Code<Name> {
  let width = 0;
  for (const part of parts) width += widthOf(part);
  return { kind: "sequence", parts, width };
}

export function code<Name>(texts: TemplateStringsArray, ...values: Code<Name>[]): Code<Name> {
  const parts: Code<Name>[] = [];
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    const value = values[index];
    if (text) parts.push(text);
    if (value) parts.push(value);
  }
  return sequence(parts);
}

export function join<Name>(items: readonly Code<Name>[], separator: string): Code<Name> {
  return sequence(items.flatMap((item, index) => (index === 0 ? [item] : [separator, item])));
}

export function list<Name>(items: readonly Code<Name>[], style: ListStyle, mustBreak = false): Code<Name> {
  if (items.length === 0) return style.open.trim() + style.close.trim();
  let width = style.open.length + style.separator.length * (items.length - 1) + style.close.length;
  for (const item of items) width += widthOf(item);
  return { kind: "list", items, style, width: mustBreak ? Infinity : width };
}

export function widthOf<Name>(code: Code<Name>): number {
  if (typeof code !== "string") return code.width;
  return code.includes("\n") ? Infinity : code.length;
}

/** Lays the code out, and adds the symbols it mentions to `mentioned`. */
export function print<Name>(root: Code<Name>, layout: Layout, mentioned: Set<Name>): string {
  let text = "";
  let column = 0;

  const write = (part: string, indent: string): void => {
    if (!part.includes("\n")) {
      text += part;
      column += part.length;
      return;
    }
    const indented = indent ? part.replace(/\n(?!\n)/g, `\n${indent}`) : part;
    text += indented;
    column = indented.length - indented.lastIndexOf("\n") - 1;
  };

  /** `rest` is the width of what must follow on the same line. */
  const visit = (code: Code<Name>, indent: string, rest: number): void => {
    if (typeof code === "string") write(code, indent);
    else if (column + code.width + rest <= layout.width || code.kind === "mention") {
      text += flatten(code, mentioned);
      column += code.width;
    } else if (code.kind === "sequence") {
      const { parts } = code;
      for (const [index, part] of parts.entries()) {
        visit(part, indent, typeof part === "string" ? 0 : widthToBreak(parts, index + 1, rest));
      }
    } else {
      const { open, before, after, close } = code.style.broken;
      const inner = indent + layout.indent;
      write(open, indent);
      for (const item of code.items) {
        write(`\n${before}`, inner);
        visit(item, inner, after.length);
        write(after, inner);
      }
      write(close, indent);
    }
  };

  visit(root, "", 0);
  return text;
}

function flatten<Name>(code: Code<Name>, mentioned: Set<Name>): string {
  if (typeof code === "string") return code;
  if (code.kind === "mention") {
    mentioned.add(code.symbol);
    return code.text;
  }
  if (code.kind === "list") {
    const { open, separator, close } = code.style;
    return open + code.items.map((item) => flatten(item, mentioned)).join(separator) + close;
  }
  let text = "";
  for (const part of code.parts) text += flatten(part, mentioned);
  return text;
}

/** The width from `start` up to the first line break; a part that must break counts as breaking at once. */
function widthToBreak<Name>(parts: readonly Code<Name>[], start: number, rest: number): number {
  let width = 0;
  for (let index = start; index < parts.length; index++) {
    const part = parts[index] ?? "";
    if (typeof part === "string" && part.includes("\n")) return width + part.indexOf("\n");
    if (typeof part !== "string" && (part.kind === "list" || part.width === Infinity)) return width + 1;
    width += widthOf(part);
  }
  return width + rest;
}
