import type { Definition } from "../model/schema.ts";
import { childrenOf, type DefinitionIndex, nonNull } from "../model/traverse.ts";
import type { WireType } from "../model/types.ts";
import { groupBy } from "../support/order.ts";
import { type Pair, pairFields, pairUp } from "./pairing.ts";

/**
 * For each new definition's id, the old definition that it continues: the one with its id, else its name, else its
 * place in a type that is paired already, else its keys. A wrong guess changes only where a change is reported.
 */
export function counterpartsOf(indexes: Pair<DefinitionIndex>): Map<string, Definition> {
  const { pairs, removed, added } = pairUp(
    [...indexes.before.values()],
    [...indexes.after.values()],
    ({ id }) => [id],
    ({ name }) => [name],
  );
  const counterparts = new Map(pairs.map(({ before, after }) => [after.id, before]));
  const free = {
    before: new Map(removed.map((item) => [item.id, item])),
    after: new Map(added.map((item) => [item.id, item])),
  };
  const pending = [...pairs];

  const join = (beforeId: string, afterId: string): void => {
    const [before, after] = [free.before.get(beforeId), free.after.get(afterId)];
    if (!before || !after) return;
    free.before.delete(beforeId);
    free.after.delete(afterId);
    counterparts.set(afterId, before);
    pending.push({ before, after });
  };
  const follow = (types: Pair<WireType>): void => {
    const [before, after] = [nonNull(types.before), nonNull(types.after)];
    if (before.kind === "ref" && after.kind === "ref") join(before.id, after.id);
    const children = before.kind === after.kind ? childrenOf(after) : [];
    for (const [position, child] of childrenOf(before).entries()) {
      if (children[position]) follow({ before: child, after: children[position] });
    }
  };
  const drain = (): void => {
    for (let pair = pending.pop(); pair && free.before.size > 0; pair = pending.pop())
      typesInPlace(pair).forEach(follow);
  };

  drain();
  const olds = groupBy(free.before.values(), outline);
  for (const [key, [after, rival]] of groupBy(free.after.values(), outline)) {
    const [before, oldRival] = olds.get(key) ?? [];
    if (key && before && after && !rival && !oldRival) join(before.id, after.id);
  }
  drain();
  return counterparts;
}

function typesInPlace({ before, after }: Pair<Definition>): Pair<WireType>[] {
  const types = (pairs: Pair<{ type: WireType }>[]): Pair<WireType>[] =>
    pairs.map((pair) => ({ before: pair.before.type, after: pair.after.type }));
  if (before.kind === "alias" && after.kind === "alias") return types([{ before, after }]);
  if (before.kind === "object" && after.kind === "object") return types(pairFields(before.fields, after.fields).pairs);
  if (before.kind !== "union" || after.kind !== "union") return [];
  return types(pairUp(before.members, after.members, ({ tag }) => (tag === undefined ? [] : [tag])).pairs);
}

/** Empty if there is too little to know it by. */
function outline(definition: Definition): string {
  const words = wordsOf(definition);
  return words.length > 0 ? JSON.stringify([definition.kind, ...words.sort()]) : "";
}

function wordsOf(definition: Definition): string[] {
  switch (definition.kind) {
    case "object":
      return definition.fields.filter(({ tag }) => !tag).map(({ key }) => key);
    case "enum":
      return definition.entries.map(({ value }) => String(value));
    case "union":
      return definition.members.map(({ tag, type }) => tag ?? type.id);
    case "alias":
      return [definition.type.kind];
  }
}
