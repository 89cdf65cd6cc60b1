/** Wire types as Pydantic annotations. */
import { TEXT_PATTERNS } from "../../model/text-formats.ts";
import { expandAliases } from "../../model/traverse.ts";
import type { CustomType, IntegerFormat, MapType, Reference, Scalar, WireType } from "../../model/types.ts";
import { sequence } from "../code.ts";
import type { Context } from "./context.ts";
import { FORMATS } from "./formats.ts";
import { type Checks, checksOf } from "./rules.ts";
import type { Scope } from "./scope.ts";
import { call, type Python, scalar, subscript } from "./syntax.ts";
import { pythonOf, splitDefault } from "./user-code.ts";

/** A type and its metadata, kept apart so that a field can add its own to the same `Annotated` and `Field`. */
export interface Annotation extends Checks {
  type: Python;
}

export function plain(type: Python): Annotation {
  return { type, markers: [], options: [] };
}

export function spell({ type, markers, options }: Annotation, scope: Scope): Python {
  if (markers.length === 0 && options.length === 0) return type;
  const field = options.length > 0 ? [call(scope.pydantic("Field"), options)] : [];
  return subscript(scope.typing("Annotated"), [type, ...markers, ...field]);
}

export function typeOf(type: WireType, scope: Scope, context: Context): Python {
  return spell(annotationOf(type, scope, context), scope);
}

export function annotationOf(type: WireType, scope: Scope, context: Context): Annotation {
  const rules = "rules" in type ? type.rules : undefined;
  if (type.kind === "string" && type.format && FORMATS[type.format].parsed) {
    // Rules about the text cannot be checked on the object that it is parsed into.
    if (rules?.some(({ kind }) => kind === "size" || kind === "pattern")) {
      const asText: WireType = {
        kind: "string",
        rules: [{ kind: "pattern", regex: TEXT_PATTERNS[type.format] }, ...rules],
      };
      return annotationOf(asText, scope, context);
    }
  }
  const shape = shapeOf(type, scope, context);
  const annotation = rules ? { type: shape, ...checksOf(type, rules, scope, context) } : plain(shape);
  if (type.kind !== "integer" || !type.quoted) return annotation;
  return plain(subscript(scope.support("quoted", "Quoted"), [spell(annotation, scope)]));
}

function shapeOf(type: WireType, scope: Scope, context: Context): Python {
  switch (type.kind) {
    case "boolean":
      return scope.pydantic("StrictBool");
    case "string":
      return type.format ? scope.support("formats", FORMATS[type.format].name) : scope.builtin("str");
    case "integer":
      return integer(type.format, scope);
    case "float":
      if (type.format === "decimal") return scope.support("decimals", "BigDecimal");
      return scope.support("numbers", type.format === "float32" ? "Float32" : "Float64");
    case "literal":
      return literal(type.value, scope);
    case "json":
      return type.primitive ? scope.support("values", "JsonPrimitive") : scope.pydantic("JsonValue");
    case "never":
      return scope.support("values", "Nothing");
    case "parameter":
      return context.parameter(type.name);
    case "list":
      return subscript(scope.builtin("list"), [contentOf(type.element, type.requiredMessage, scope, context)]);
    case "map":
      return mapOf(type, scope, context);
    case "nullable": {
      const inner = typeOf(type.inner, scope, context);
      if (type.inner.kind === "json" || inner === "None") return inner;
      if (type.inner.kind === "never") return "None";
      return sequence([inner, " | None"]);
    }
    case "ref":
      return referenceTo(type, scope, context);
    case "custom":
      return customType(type, scope, context);
  }
}

function integer(format: IntegerFormat, scope: Scope): Python {
  if (format === "big") return scope.pydantic("StrictInt");
  return scope.support("numbers", format.replace("int", "Int").replace("u", "U"));
}

function literal(value: Scalar, scope: Scope): Python {
  if (value === null) return "None";
  if (typeof value === "string") return subscript(scope.typing("Literal"), [scalar(value)]);
  // To Pydantic's `Literal`, true equals 1; and it takes no fraction.
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    return spell({ ...plain(scope.support("numbers", "Float64")), options: [`ge=${value}`, `le=${value}`] }, scope);
  }
  const type = subscript(scope.typing("Literal"), [scalar(value)]);
  return spell(
    { ...plain(type), markers: [scope.support("values", typeof value === "number" ? "ONLY_INT" : "ONLY_BOOL")] },
    scope,
  );
}

/** A list's element or a map's value, with the message of a rule that forbids null. */
function contentOf(type: WireType, requiredMessage: string | undefined, scope: Scope, context: Context): Python {
  const content = typeOf(type, scope, context);
  if (!requiredMessage) return content;
  const marker = call(scope.support("presence", "not_null"), [scalar(requiredMessage)]);
  return spell({ ...plain(content), markers: [marker] }, scope);
}

function mapOf(type: MapType, scope: Scope, context: Context): Python {
  const key = typeOf(type.key, scope, context);
  const value = contentOf(type.value, type.requiredMessage, scope, context);
  if (type.flat) return subscript(scope.support("flat_maps", "FlatMap"), [key, value]);
  const reader = keyReader(type.key, context);
  return subscript(scope.builtin("dict"), [reader ? subscript(scope.support("keys", reader), [key]) : key, value]);
}

/** What a key needs if its type does not take the string that JSON has. */
function keyReader(key: WireType, context: Context): "ScalarKey" | "AnyKey" | undefined {
  const type = expandAliases(key, context.outline.index);
  switch (type.kind) {
    case "boolean":
    case "float":
      return "ScalarKey";
    case "integer":
      return type.quoted ? undefined : "ScalarKey";
    case "literal":
      return typeof type.value === "string" ? undefined : "ScalarKey";
    case "ref": {
      const definition = context.definition(type.id);
      const hasScalars =
        definition.kind === "enum" && definition.entries.some(({ value }) => typeof value !== "string");
      return hasScalars ? "AnyKey" : undefined;
    }
    case "nullable":
    case "parameter":
      return "AnyKey";
    default:
      return undefined;
  }
}

function referenceTo({ id, arguments: args = [] }: Reference, scope: Scope, context: Context): Python {
  const definition = context.definition(id);
  const name = context.reference(id);
  if (definition.kind === "enum" && definition.open && definition.overrides?.python === undefined) {
    return subscript(scope.support("unknown", definition.external ? "ImportedOpen" : "Open"), [name]);
  }
  return subscript(
    name,
    args.map((argument) => typeOf(argument, scope, context)),
  );
}

function customType(type: CustomType, scope: Scope, context: Context): Python {
  const text = pythonOf(type);
  if (text === undefined) return typeOf(type.fallback ?? { kind: "json" }, scope, context);
  const args = (type.arguments ?? []).map((argument) => typeOf(argument, scope, context));
  return subscript(context.userCode(splitDefault(text)[0]), args);
}
