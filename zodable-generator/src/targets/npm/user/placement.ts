import type { Names } from "../names.ts";
import type { UserCode } from "./user-code.ts";

export const FIRST_USER_FILE = "custom";

/** The file of each override, by its definition's id. One that repeats a name of another gets a further file. */
export function placeOverrides({ overrides }: UserCode, { values }: Names): Map<string, string> {
  const files: Set<string>[] = [];
  const paths = [FIRST_USER_FILE];
  const places = new Map<string, string>();
  for (const [id, { declared }] of overrides) {
    const names = [...declared];
    const free = files.findIndex((taken) => !names.some((name) => taken.has(name)));
    const position = free < 0 ? files.push(new Set()) - 1 : free;
    for (const name of names) files[position]?.add(name);
    paths[position] ??= values.claim(`${FIRST_USER_FILE}${position + 1}`);
    places.set(id, paths[position]);
  }
  return places;
}
