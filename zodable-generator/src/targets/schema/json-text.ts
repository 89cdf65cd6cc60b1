/** Schemas as values, and as JSON text in which whatever fits stays on one line. */
import { brackets, type Code, list, print, sequence } from "../code.ts";

/** JSON text that is written as it is, so that a bound or a default keeps every digit. */
export class Verbatim {
  readonly json: string;

  constructor(json: string) {
    this.json = json;
  }
}

export type Value = null | boolean | number | string | Verbatim | Value[] | Schema;

/** An undefined member is left out. */
export interface Schema {
  [keyword: string]: Value | undefined;
}

const OBJECT = brackets("{", "}", "", " ");
const ARRAY = brackets("[", "]", "");

export function jsonText(value: Value): string {
  return `${print(codeOf(value), { width: 120, indent: "  " }, new Set())}\n`;
}

function codeOf(value: Value): Code<never> {
  if (value instanceof Verbatim) return value.json;
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return list(withCommas(value.map(codeOf)), ARRAY);
  const members: Code<never>[] = [];
  for (const [key, member] of Object.entries(value)) {
    if (member !== undefined) members.push(sequence([`${JSON.stringify(key)}: `, codeOf(member)]));
  }
  return list(withCommas(members), OBJECT);
}

/** JSON allows no comma after the last item, so each of the others carries its own. */
function withCommas(items: Code<never>[]): Code<never>[] {
  return items.map((item, index) => (index < items.length - 1 ? sequence([item, ","]) : item));
}
