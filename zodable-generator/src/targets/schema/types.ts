/** Wire types as JSON Schema. Users' own Zod and Python have no part in it. */
import { definitionOf, expandAliases } from "../../model/traverse.ts";
import type { MapType, Reference, Scalar, WireType } from "../../model/types.ts";
import type { Document } from "./document.ts";
import type { Schema } from "./json-text.ts";
import { anchored, digitsSchema, floatSchema, integerSchema, sizeKeywords, stringSchema } from "./scalars.ts";

const NUMBER = "-?[0-9]+(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]+)?";

export function schemaOf(type: WireType, document: Document): Schema {
  switch (type.kind) {
    case "boolean":
      return { type: "boolean" };
    case "string":
      return stringSchema(type);
    case "integer":
      return integerSchema(type, document);
    case "float":
      return floatSchema(type, document);
    case "literal":
      return type.value === null ? { type: "null" } : { type: jsonTypeOf(type.value), const: type.value };
    case "json":
      return type.primitive ? { anyOf: ["string", "number", "boolean", "null"].map((name) => ({ type: name })) } : {};
    case "never":
      return { not: {} };
    case "parameter":
      return {};
    case "list": {
      const uniqueItems = type.rules?.some(({ kind }) => kind === "unique") || undefined;
      return {
        type: "array",
        items: schemaOf(type.element, document),
        ...sizeKeywords("Items", type.rules),
        uniqueItems,
      };
    }
    case "map":
      return mapSchema(type, document);
    case "nullable":
      return orNull(schemaOf(type.inner, document));
    case "ref":
      return { $ref: pointerTo(type, document) };
    case "custom":
      return type.fallback ? schemaOf(type.fallback, document) : {};
  }
}

export function pointerTo(use: Reference, { prefix, entries }: Document): string {
  return prefix + entries.nameOf(use);
}

export function jsonTypeOf(value: Scalar): string {
  return value === null ? "null" : Number.isInteger(value) ? "integer" : typeof value;
}

export function orNull(schema: Schema): Schema {
  if (Object.keys(schema).length === 0 || schema.type === "null" || Array.isArray(schema.type)) return schema;
  const isSimple = typeof schema.type === "string" && !("const" in schema) && !("enum" in schema);
  return isSimple ? { ...schema, type: [schema.type ?? null, "null"] } : { anyOf: [schema, { type: "null" }] };
}

function mapSchema({ key, value, flat, rules }: MapType, document: Document): Schema {
  const values = schemaOf(value, document);
  // JSON Schema cannot say that items alternate.
  if (flat)
    return { type: "array", items: { anyOf: [schemaOf(key, document), values] }, ...sizeKeywords("Items", rules, 2) };
  return {
    type: "object",
    propertyNames: keySchema(key, document),
    additionalProperties: values,
    ...sizeKeywords("Properties", rules),
  };
}

/** Undefined if any string will do. */
function keySchema(key: WireType, document: Document): Schema | undefined {
  const { index } = document.entries;
  const type = expandAliases(key, index);
  switch (type.kind) {
    case "string":
      return type.format || type.rules ? stringSchema(type) : undefined;
    case "integer":
      return digitsSchema(type);
    case "float":
      return { type: "string", pattern: anchored(NUMBER) };
    case "boolean":
      return { enum: ["true", "false"] };
    case "literal":
      return { const: String(type.value) };
    case "never":
      return { not: {} };
    case "nullable": {
      const inner = keySchema(type.inner, document);
      return inner && { anyOf: [inner, { const: "null" }] };
    }
    case "custom":
      return type.fallback && keySchema(type.fallback, document);
    case "ref": {
      const definition = definitionOf(index, type.id);
      if (definition.kind !== "enum" || definition.open) return undefined;
      const values = definition.entries.map(({ value }) => value);
      return values.every((value) => typeof value === "string")
        ? schemaOf(type, document)
        : { enum: [...new Set(values.map(String))] };
    }
    default:
      return undefined;
  }
}
