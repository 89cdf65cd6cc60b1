import type { IntegerFormat, WireType } from "../../../model/types.ts";
import { dateHelperOf, isBigint } from "../conversions.ts";
import { type NumberType, numberTextHelper } from "../helpers/numbers.ts";
import { helper, js } from "../syntax.ts";
import { withRules } from "./rules.ts";
import { expression, opaqueType, preprocessed, type Schema, type Scope, schema } from "./schema.ts";

type Of<Kind> = Extract<WireType, { kind: Kind }>;

const STRING = schema("z.string()", "z.ZodString");

const INTEGERS: Record<IntegerFormat, Schema> = {
  int8: schema("z.int().min(-128).max(127)", "z.ZodInt"),
  int16: schema("z.int().min(-32768).max(32767)", "z.ZodInt"),
  int32: schema("z.int32()", "z.ZodInt32"),
  int64: schema("z.int()", "z.ZodInt"),
  uint8: schema("z.int().min(0).max(255)", "z.ZodInt"),
  uint16: schema("z.int().min(0).max(65535)", "z.ZodInt"),
  uint32: schema("z.uint32()", "z.ZodUInt32"),
  uint64: schema("z.int().min(0)", "z.ZodInt"),
  big: schema("z.int()", "z.ZodInt"),
};

export function stringSchema(type: Of<"string">, scope: Scope): Schema {
  const text = textSchema(type, scope);
  const asDate = dateHelperOf(type, scope.pkg.conventions);
  return asDate ? schema(helper(asDate, expression(text)), opaqueType(type, scope)) : text;
}

/** The string as it travels, whatever `dates` says. */
export function textSchema(type: Of<"string">, scope: Scope): Schema {
  return withRules(formatSchema(type), type, scope);
}

/** A number in a string. */
export function numberTextSchema(type: NumberType, scope: Scope): Schema {
  return withRules(schema(helper(numberTextHelper(type)), "z.ZodString"), { kind: "string", rules: type.rules }, scope);
}

export function integerSchema(type: Of<"integer">, scope: Scope): Schema {
  if (type.quoted) return numberTextSchema(type, scope);
  if (!isBigint(type, scope.pkg.conventions)) return withRules(INTEGERS[type.format], type, scope);
  const ranged =
    type.format === "big" ? schema("z.bigint()", "z.ZodBigInt") : schema(`z.${type.format}()`, "z.ZodBigIntFormat");
  return preprocessed("asBigint", withRules(ranged, type, scope), "number | bigint");
}

export function floatSchema(type: Of<"float">, scope: Scope): Schema {
  const number = withRules(
    schema(type.format === "float32" ? helper("float") : "z.number()", "z.ZodNumber"),
    type,
    scope,
  );
  return scope.pkg.conventions.longs === "BIGINT" ? preprocessed("asNumber", number, "number") : number;
}

export function jsonSchema(type: Of<"json">, scope: Scope): Schema {
  const isLossless = scope.pkg.conventions.longs === "BIGINT";
  if (type.primitive)
    return schema(helper(isLossless ? "losslessJsonPrimitive" : "jsonPrimitive"), opaqueType(type, scope));
  return schema(isLossless ? helper("losslessJson") : "z.json()", js`z.ZodLazy<${opaqueType(type, scope)}>`);
}

/** Zod's own formats serve only where they give Kotlin's verdict in every version. */
function formatSchema({ format }: Of<"string">): Schema {
  switch (format) {
    case undefined:
      return STRING;
    case "uuid":
      return schema("z.guid()", "z.ZodGUID");
    case "localDate":
      return schema("z.iso.date()", "z.ZodISODate");
    case "base64":
      return schema("z.base64()", "z.ZodBase64");
    default:
      return schema(helper(format), "z.ZodString");
  }
}
