// Short ways to write wire models in tests. A definition's id is `test.` and its name.
import type { Definition, EnumEntry, Field, Member, Model } from "../../src/model/schema.ts";
import type { WireType } from "../../src/model/types.ts";
import { withDefaults } from "../../src/settings/defaults.ts";
import type { StatedSettings } from "../../src/settings/schema.ts";
import { MODEL } from "../../src/support/formats.ts";
import { sortedBy } from "../../src/support/order.ts";

export { nullable } from "../../src/model/traverse.ts";

type Extra<Kind> = Partial<Extract<Definition, { kind: Kind }>>;

export const string: WireType = { kind: "string" };
export const boolean: WireType = { kind: "boolean" };
export const int: WireType = { kind: "integer", format: "int32" };
export const long: WireType = { kind: "integer", format: "int64" };
export const double: WireType = { kind: "float", format: "float64" };

export const list = (element: WireType): WireType => ({ kind: "list", element });
export const map = (key: WireType, value: WireType): WireType => ({ kind: "map", key, value });
export const parameter = (name: string): WireType => ({ kind: "parameter", name });
export const ref = (name: string, ...args: WireType[]) => ({
  kind: "ref" as const,
  id: `test.${name}`,
  ...(args.length > 0 && { arguments: args }),
});

export const field = (name: string, type: WireType, extra: Partial<Field> = {}): Field => ({
  name,
  key: name,
  type,
  ...extra,
});
export const tag = (value: string, key = "type") => field(key, { kind: "literal", value }, { tag: true });

const named = (name: string) => ({ id: `test.${name}`, name });

export const object = (name: string, fields: Field[], extra: Extra<"object"> = {}): Definition => ({
  kind: "object",
  ...named(name),
  fields,
  ...extra,
});

export const alias = (name: string, type: WireType, extra: Extra<"alias"> = {}): Definition => ({
  kind: "alias",
  ...named(name),
  type,
  ...extra,
});

export const enumeration = (name: string, entries: (string | EnumEntry)[], extra: Extra<"enum"> = {}): Definition => ({
  kind: "enum",
  ...named(name),
  entries: entries.map((entry) => (typeof entry === "string" ? { name: entry, value: entry } : entry)),
  ...extra,
});

export const union = (name: string, members: Member[], extra: Extra<"union"> = {}): Definition => ({
  kind: "union",
  ...named(name),
  tagging: { style: "property", key: "type" },
  members,
  ...extra,
});

export const settings = (stated: StatedSettings = {}) =>
  withDefaults({ packageName: "acme-api", packageVersion: "1.0.0", enablePython: true, ...stated });

export function model(definitions: Definition[], stated: StatedSettings = {}, extra: Partial<Model> = {}): Model {
  const { longs, dates, pythonNames, schemaSuffix, typePrefix } = settings(stated);
  const conventions = { longs, dates, pythonNames, schemaSuffix, typePrefix };
  return { ...MODEL, conventions, definitions: sortedBy(definitions, ({ id }) => id), ...extra };
}
