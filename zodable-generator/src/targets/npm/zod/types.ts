/** Wire types as Zod schemas. */
import { childrenOf, definitionOf } from "../../../model/traverse.ts";
import type { CustomType, MapType, Reference, WireType } from "../../../model/types.ts";
import { sequence } from "../../code.ts";
import { type MapKey, mapKeyOf } from "../map-keys.ts";
import { isOverridden, schemaName } from "../package.ts";
import { array, call, generic, helper, type Js, js, literal, members, property } from "../syntax.ts";
import { bareName, expressionType, importsOfCode, returnedBy } from "../user/types.ts";
import { withRules } from "./rules.ts";
import { floatSchema, integerSchema, jsonSchema, numberTextSchema, stringSchema, textSchema } from "./scalars.ts";
import { expression, followedBy, opaqueType, type Schema, type Scope, schema, valueType } from "./schema.ts";

export function schemaOf(type: WireType, scope: Scope): Schema {
  if (!scope.isLate && isDeferred(type, scope)) {
    const inner = expression(schemaOf(type, { ...scope, isLate: true }));
    return schema(js`z.lazy(() => ${inner})`, js`z.ZodLazy<${opaqueType(type, scope)}>`);
  }
  switch (type.kind) {
    case "boolean":
      return schema("z.boolean()", "z.ZodBoolean");
    case "string":
      return stringSchema(type, scope);
    case "integer":
      return integerSchema(type, scope);
    case "float":
      return floatSchema(type, scope);
    case "literal":
      if (type.value === null) return schema("z.null()", "z.ZodNull");
      return schema(`z.literal(${literal(type.value)})`, `z.ZodLiteral<${literal(type.value)}>`);
    case "json":
      return jsonSchema(type, scope);
    case "never":
      return schema("z.never()", "z.ZodNever");
    case "parameter": {
      const names = scope.pkg.names.parameter(type.name);
      return schema(names.schema, names.type);
    }
    case "nullable": {
      const inner = schemaOf(type.inner, scope);
      return followedBy(inner, ".nullable()", js`z.ZodNullable<${inner.type}>`);
    }
    case "list": {
      const element = schemaOf(type.element, scope);
      return withRules(schema(js`z.array(${expression(element)})`, js`z.ZodArray<${element.type}>`), type, scope);
    }
    case "map":
      return withRules(mapSchema(type, scope), type, scope);
    case "ref":
      return referenceSchema(type, scope);
    case "custom":
      return customSchema(type, scope);
  }
}

/** Whether anything in the type names a schema that does not exist yet when its definition is built. */
export function mustWait(type: WireType, scope: Scope): boolean {
  return isDeferred(type, scope) || childrenOf(type).some((child) => mustWait(child, scope));
}

/** `docs` are the comments of the values. */
export function stringEnum(values: string[], docs?: Map<string, string>): Schema {
  const entries = values.map((value) => js`${docs?.get(value) ?? ""}${property(value, literal(value))}`);
  return schema(js`z.enum(${array(values.map(literal))})`, js`z.ZodEnum<${members(entries)}>`);
}

function isDeferred(type: WireType, { pkg, order, definition }: Scope): boolean {
  if (type.kind === "ref") return order.isDeferred(definition, type.id);
  if (type.kind !== "custom" || type.typescript === undefined) return false;
  return pkg.user
    .references(pkg.user.expression(definition, type.typescript))
    .some((id) => order.isDeferred(definition, id));
}

function referenceSchema(type: Reference, scope: Scope): Schema {
  const { pkg } = scope;
  const target = definitionOf(pkg.index, type.id);
  const name = schemaName(pkg, target);
  if (!type.arguments?.length) return schema(name, js`typeof ${name}`);
  const args = type.arguments.map((argument) => schemaOf(argument, scope));
  const types = args.map((argument) => argument.type);
  const isForeign = target.external || isOverridden(target);
  const returned = isForeign ? returnedBy(pkg, name, types) : generic(pkg.names.of(type.id).schemaType, types);
  return schema(call(name, ...args.map(expression)), returned);
}

function customSchema(type: CustomType, scope: Scope): Schema {
  if (type.typescript === undefined) return schemaOf(type.fallback ?? { kind: "json" }, scope);
  const { pkg } = scope;
  const code = pkg.user.expression(scope.definition, type.typescript);
  const args = type.arguments?.map((argument) => schemaOf(argument, scope));
  const text: Js = code.isBare
    ? bareName(pkg, code.javascript)
    : sequence([...importsOfCode(pkg, code), code.javascript]);
  const returned = expressionType(
    pkg,
    code,
    (name) => pkg.names.parameter(name).type,
    args?.map((argument) => argument.type),
  );
  return schema(args?.length ? call(text, ...args.map(expression)) : text, returned);
}

function mapSchema(type: MapType, scope: Scope): Schema {
  const value = schemaOf(type.value, scope);
  if (type.flat)
    return schema(helper("flatMap", expression(schemaOf(type.key, scope)), expression(value)), opaqueType(type, scope));
  const key = mapKeyOf(type.key, scope.pkg.index);
  const keys = keySchema(key, type.key, scope);
  // `z.record` would demand every key of an enum.
  if (key.kind === "listed" || key.kind === "enum") {
    const head = call("z.partialRecord", expression(keys), expression(value));
    return schema(head, js`z.ZodRecord<${keys.type} & z.core.$partial, ${value.type}>`);
  }
  return schema(call("z.record", expression(keys), expression(value)), js`z.ZodRecord<${keys.type}, ${value.type}>`);
}

function keySchema(key: MapKey, type: WireType, scope: Scope): Schema {
  const orNull = (inner: Schema, types: Js): Schema =>
    key.isNullable ? followedBy(inner, '.or(z.literal("null"))', js`z.ZodType<${types}>`) : inner;
  switch (key.kind) {
    case "opaque":
      return schema(helper("mapKey", expression(schemaOf(type, scope))), "z.ZodString");
    case "listed":
      return stringEnum(key.values);
    case "enum": {
      const reference: Reference = { kind: "ref", id: key.definition.id };
      const sides = js`${valueType(reference, "output", scope)} | "null", ${valueType(reference, "input", scope)} | "null"`;
      return orNull(schemaOf(reference, scope), sides);
    }
    case "text":
      return orNull(
        key.type.kind === "string" ? textSchema(key.type, scope) : numberTextSchema(key.type, scope),
        "string, string",
      );
  }
}
