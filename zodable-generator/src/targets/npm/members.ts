import type { ObjectDefinition } from "../../model/schema.ts";
import { definitionOf, expandAliases, nonNull } from "../../model/traverse.ts";
import type { WireType } from "../../model/types.ts";
import { droppedKeysOf } from "./keys.ts";
import { isOverridden, type Package } from "./package.ts";

/** The keys of a payload that a member of an untagged union knows; undefined if it may know any. */
export function knownKeysOf(member: WireType, pkg: Package): string[] | undefined {
  const known = new Set<string>();
  const seen = new Set<string>();
  const pending = [member];
  for (const next of pending) {
    const type = nonNull(expandAliases(next, pkg.index));
    if (type.kind !== "ref") return undefined;
    if (seen.has(type.id)) continue;
    seen.add(type.id);
    const definition = definitionOf(pkg.index, type.id);
    if (isOverridden(definition)) return undefined;
    if (definition.kind === "object") for (const key of keysReadBy(definition, pkg)) known.add(key);
    if (definition.kind !== "union") continue;
    if (definition.open || definition.tagging.style === "wrapper") return undefined;
    pending.push(...definition.members.map(({ type }) => type));
  }
  return [...known];
}

export function keysReadBy(definition: ObjectDefinition, pkg: Package): string[] {
  const read = pkg.keys(definition).flatMap(({ field }) => [field.key, ...(field.aliases ?? [])]);
  return [...read, ...droppedKeysOf(definition)];
}
