import type { ObjectDefinition, UnionDefinition } from "../../model/schema.ts";
import { definitionOf, expandAliases, nonNull } from "../../model/traverse.ts";
import type { WireType } from "../../model/types.ts";
import { droppedKeysOf } from "./keys.ts";
import { isOverridden, type Package } from "./package.ts";
import { helper, type Js, literal, object, property } from "./syntax.ts";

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

export function demandsTag(member: ObjectDefinition, tagKey: string, pkg: Package): boolean {
  return pkg.keys(member).some(({ field, type, absent }) => field.key === tagKey && type.kind === "literal" && !absent);
}

/** A call of the helper that picks a member by its tag. `schemas` are in the order of the members. */
export function taggedUnion({ tagging, members, open }: UnionDefinition, schemas: Js[]): Js {
  const byTag = object(members.map(({ tag = "" }, index) => property(tag, schemas[index] ?? "")));
  const options = open ? "{ open: true }" : undefined;
  if (tagging.style === "property") return helper("taggedByKey", literal(tagging.key), byTag, options);
  return helper(tagging.style === "array" ? "taggedArray" : "taggedWrapper", byTag, options);
}

function keysReadBy(definition: ObjectDefinition, pkg: Package): string[] {
  const read = pkg.keys(definition).flatMap(({ field }) => [field.key, ...(field.aliases ?? [])]);
  return [...read, ...droppedKeysOf(definition)];
}
