/** Whether two types are the same but for the names of definitions that continue one another. */
import type { Definition } from "../model/schema.ts";
import { childrenOf, definitionOf, mapChildren } from "../model/traverse.ts";
import type { Reference, WireType } from "../model/types.ts";
import type { Comparison } from "./comparison.ts";
import type { Pair } from "./pairing.ts";

/** Whether a use of one means the same as a use of the other with the same arguments. */
export function keepsParameters({ before, after }: Pair<Definition>): boolean {
  const [olds, news] = [before.parameters ?? [], after.parameters ?? []];
  return olds.length === news.length && olds.every((name, position) => name === news[position] || !news.includes(name));
}

export function definitionsOf({ before, after }: Comparison, uses: Pair<Reference>): Pair<Definition> {
  return { before: definitionOf(before.index, uses.before.id), after: definitionOf(after.index, uses.after.id) };
}

export function isContinued(comparison: Comparison, { before, after }: Pair<WireType>): boolean {
  if (before.kind !== "ref" || after.kind !== "ref") return false;
  return comparison.continues({ before, after }) && keepsParameters(definitionsOf(comparison, { before, after }));
}

export function childPairs({ before, after }: Pair<WireType>): Pair<WireType>[] {
  const news = childrenOf(after);
  return childrenOf(before).map((child, position) => ({ before: child, after: news[position] ?? { kind: "never" } }));
}

export function isSame(comparison: Comparison, types: Pair<WireType>): boolean {
  const own = (type: WireType): string => JSON.stringify(mapChildren(type, () => ({ kind: "never" })));
  const isAlike = types.before.kind === "ref" ? isContinued(comparison, types) : own(types.before) === own(types.after);
  return isAlike && childPairs(types).every((pair) => isSame(comparison, pair));
}
