/** A quick look at whether a model has the parts that code relies on, where its Zod schema is too slow to load. */
import { INTEGER_RANGES } from "./numbers.ts";
import { TEXT_PATTERNS } from "./text-formats.ts";

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === "string";
const isGiven: Test = (value) => value !== undefined;
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every((item) => test(item));
const keyOf =
  (table: object): Test =>
  (value) =>
    typeof value === "string" && Object.hasOwn(table, value);

function having(parts: Record<string, Test>): Test {
  const entries = Object.entries(parts);
  return (value) =>
    typeof value === "object" && value !== null && entries.every(([key, test]) => test(Reflect.get(value, key)));
}

function oneOf(discriminator: string, kinds: Record<string, Record<string, Test>>): Test {
  const tests = new Map(Object.entries(kinds).map(([kind, parts]) => [kind, having(parts)]));
  return (value) => tests.get((value as Record<string, string> | null)?.[discriminator] ?? "")?.(value) ?? false;
}

const type: Test = (value) => isType(value);
const types = optional(listOf(type));
const texts = optional(listOf(isText));
const bound = { value: isText };
const rules = optional(
  listOf(
    oneOf("kind", {
      size: {},
      minimum: bound,
      maximum: bound,
      multipleOf: bound,
      unique: {},
      pattern: { regex: isText },
    }),
  ),
);

const isType = oneOf("kind", {
  boolean: {},
  json: {},
  never: {},
  string: { format: optional(keyOf(TEXT_PATTERNS)), rules },
  integer: { format: keyOf(INTEGER_RANGES), rules },
  float: { format: keyOf({ float32: 0, float64: 0, decimal: 0 }), rules },
  literal: { value: isGiven },
  parameter: { name: isText },
  list: { element: type, rules },
  map: { key: type, value: type, rules },
  nullable: { inner: type },
  ref: { id: isText, arguments: types },
  custom: { arguments: types, fallback: optional(type) },
});

const isField = having({
  name: isText,
  key: isText,
  type,
  aliases: texts,
  absent: optional(oneOf("kind", { null: {}, unknown: {}, value: { json: isText } })),
  optionals: optional(keyOf({ NULLISH: 0, NULLABLE: 0, OPTIONAL: 0 })),
  requiredIf: optional(listOf(having({ key: isText, equals: isGiven }))),
});

const named = { id: isText, name: isText, parameters: texts };
const tagging = oneOf("style", { property: { key: isText }, array: {}, wrapper: {}, none: {} });

const isDefinition = oneOf("kind", {
  object: { ...named, fields: listOf(isField), droppedKeys: texts },
  enum: { ...named, entries: listOf(having({ name: isText, value: isGiven, aliases: texts })) },
  union: {
    ...named,
    tagging,
    members: listOf(having({ type: oneOf("kind", { ref: { id: isText, arguments: types } }) })),
  },
  alias: { ...named, type },
});

/** One phrase for each part that is missing or of the wrong kind. */
export function misshapenParts(model: object): string[] {
  const parts = {
    conventions: having({ longs: isText }),
    definitions: Array.isArray,
    languages: texts,
    imports: optional(listOf(having({}))),
  };
  const wrong = Object.entries(parts).filter(([key, test]) => !test(Reflect.get(model, key)));
  if (wrong.length > 0) return wrong.map(([key]) => `"${key}" is missing or not valid`);
  const definitions: ({ id?: unknown } | null)[] = Reflect.get(model, "definitions");
  return definitions.flatMap((definition, position) =>
    isDefinition(definition)
      ? []
      : [`${definition?.id ?? `definition ${position + 1}`} has a part that is missing or not valid`],
  );
}
