import type { Definition } from "../model/schema.ts";
import { childrenOf, memberKey, nonNull, typesOf, visitType } from "../model/traverse.ts";
import type { WireType } from "../model/types.ts";
import { components } from "../support/components.ts";

/**
 * The definitions that hand a parameter back to themselves inside a larger type, as `A<T>(val a: A<List<T>>?)` does.
 * They have no end of instances.
 */
export function endlessGenerics(definitions: readonly Definition[]): Definition[] {
  const generics = new Map(definitions.filter(({ parameters }) => parameters).map((it) => [it.id, it]));
  const flows = new Map<string, string[]>();
  const growing: { definition: Definition; from: string; to: string }[] = [];
  for (const definition of generics.values()) {
    const visit = (type: WireType): void => {
      if (type.kind !== "custom" || type.python === undefined) childrenOf(type).forEach(visit);
      if (type.kind !== "ref") return;
      for (const [position, argument] of (type.arguments ?? []).entries()) {
        const to = memberKey(type.id, generics.get(type.id)?.parameters?.[position] ?? "");
        visitType(argument, (inner) => {
          if (inner.kind !== "parameter") return;
          const from = memberKey(definition.id, inner.name);
          flows.set(from, [...(flows.get(from) ?? []), to]);
          if (inner !== nonNull(argument)) growing.push({ definition, from, to });
        });
      }
    };
    typesOf(definition).forEach(visit);
  }
  const cycles = components(flows.keys(), (from) => flows.get(from) ?? []);
  const cycleOf = new Map(cycles.flatMap((cycle) => cycle.map((key) => [key, cycle] as const)));
  return [
    ...new Set(growing.filter(({ from, to }) => cycleOf.get(from) === cycleOf.get(to)).map((it) => it.definition)),
  ];
}
