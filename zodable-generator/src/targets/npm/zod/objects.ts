import type { ObjectDefinition } from "../../../model/schema.ts";
import type { WireType } from "../../../model/types.ts";
import { sequence } from "../../code.ts";
import { needsParsing } from "../defaults.ts";
import { comment } from "../docs.ts";
import { defaultOf, isEnum, type Key, keyOptionsOf, requirementsOf } from "../keys.ts";
import { type Js, js, key, literal, members, object } from "../syntax.ts";
import {
  described,
  expression,
  followedBy,
  preprocessed,
  required,
  type Schema,
  type Scope,
  schema,
  valueType,
} from "./schema.ts";
import { mustWait, schemaOf } from "./types.ts";

const MODES = {
  strip: { create: "z.object", config: "" },
  reject: { create: "z.strictObject", config: ", z.core.$strict" },
  keep: { create: "z.looseObject", config: ", z.core.$loose" },
};

export function objectSchema(definition: ObjectDefinition, scope: Scope): Schema {
  const keys = scope.pkg.keys(definition);
  const requirements = requirementsOf(keys, scope.pkg);
  const values: Js[] = [];
  const types: Js[] = [];
  for (const entry of keys) {
    const name = key(entry.field.key);
    // In Zod 3.25, refining an object runs its getters.
    const isGetter = requirements.length === 0 && mustWait(entry.type, scope);
    const value = described(keySchema(entry, isGetter ? { ...scope, isLate: true } : scope), entry.field);
    values.push(isGetter ? getter(name, expression(value)) : sequence([`${name}: `, expression(value)]));
    types.push(sequence([`${comment(entry.field)}${name}: `, value.type]));
  }

  const { create, config } = MODES[definition.unknownKeys ?? "strip"];
  let result = schema(js`${create}(${object(values, true)})`, js`z.ZodObject<${members(types, true)}${config}>`);
  for (const { key, isMet, message } of requirements) {
    const options = object([`path: [${literal(key)}]`, `error: ${literal(message)}`]);
    result = followedBy(result, js`.refine((value) => ${isMet}, ${options})`);
  }
  const options = keyOptionsOf(definition, keys);
  if (!options) return result;
  const args = definition.parameters?.map((name): WireType => ({ kind: "parameter", name }));
  return preprocessed(
    "readKeys",
    result,
    valueType({ kind: "ref", id: definition.id, arguments: args }, "input", scope),
    options,
  );
}

function getter(name: string, value: Js): Js {
  return js`get ${name}() { return ${value}; }`;
}

function keySchema(entry: Key, scope: Scope): Schema {
  const { field, type, absent, isCoerced } = entry;
  if (absent && absent.kind !== "value" && type.kind === "nullable" && !isCoerced && !field.requiredMessage) {
    const inner = schemaOf(type.inner, scope);
    return followedBy(inner, ".nullish()", js`z.ZodOptional<z.ZodNullable<${inner.type}>>`);
  }
  const value = presentSchema(entry, scope);
  if (!absent) return value;
  if (absent.kind !== "value") return followedBy(value, ".optional()", js`z.ZodOptional<${value.type}>`);
  const filling = defaultOf(absent.json, type, scope.pkg);
  if (!isCoerced && needsParsing(type, scope.pkg)) {
    return followedBy(value, `.prefault(${filling})`, js`z.ZodPrefault<${value.type}>`);
  }
  return followedBy(value, `.default(${filling})`, js`z.ZodDefault<${value.type}>`);
}

function presentSchema({ field, type, absent, isCoerced }: Key, scope: Scope): Schema {
  const { pkg } = scope;
  const value = schemaOf(type, scope);
  if (!isCoerced) return required(value, type, field.requiredMessage, scope);
  const isParsed = absent?.kind === "value" && needsParsing(type, pkg);
  const filled = isParsed ? followedBy(value, `.prefault(${defaultOf(absent.json, type, pkg)})`) : value;
  const input = js`${valueType(type, "input", scope)} | null`;
  return preprocessed(
    isEnum(type, pkg) ? "coercedEnum" : "coerced",
    { ...filled, type: js`z.ZodOptional<${value.type}>` },
    input,
  );
}
