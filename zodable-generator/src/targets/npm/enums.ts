import type { EnumDefinition } from "../../model/schema.ts";
import type { Scalar } from "../../model/types.ts";
import { type Js, literal, object, property } from "./syntax.ts";

export function valuesOf({ entries }: EnumDefinition): Scalar[] {
  return [...new Set(entries.map(({ value }) => value))];
}

/** An object literal from each alias to its value, if there is any. A string that is a value itself stays that value. */
export function aliasesOf(definition: EnumDefinition): Js | undefined {
  const taken = new Set(valuesOf(definition));
  const properties = definition.entries.flatMap(({ value, aliases = [] }) =>
    aliases.filter((alias) => !taken.has(alias) && taken.add(alias)).map((alias) => property(alias, literal(value))),
  );
  return properties.length > 0 ? object(properties) : undefined;
}
