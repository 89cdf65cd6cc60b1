/** Literal defaults, as the Python values that validating their JSON would give. */
import { expandAliases, nonNull } from "../../model/traverse.ts";
import type { Scalar, WireType } from "../../model/types.ts";
import { sequence } from "../code.ts";
import type { Context } from "./context.ts";
import { FORMATS } from "./formats.ts";
import { memberNames } from "./names.ts";
import type { Scope } from "./scope.ts";
import { call, type Python, quote, scalar } from "./syntax.ts";

export function defaultOf(json: string, declared: WireType, scope: Scope, context: Context): Python {
  const type = nonNull(expandAliases(declared, context.outline.index));
  const field = (...options: Python[]): Python => call(scope.pydantic("Field"), options);
  if (json === "[]" || json === "{}") {
    const factory = sequence(["default_factory=", scope.builtin(json === "[]" ? "list" : "dict")]);
    return type.kind === "list" || type.kind === "map" ? field(factory) : field(factory, "validate_default=True");
  }
  const value = JSON.parse(json) as Scalar;
  // The text of a number has all its digits.
  const written = typeof value === "number" ? json : scalar(value);
  const known = pythonValue(value, written, type, declared, scope, context);
  return known ?? field(`default=${written}`, "validate_default=True");
}

function pythonValue(
  value: Scalar,
  written: string,
  type: WireType,
  declared: WireType,
  scope: Scope,
  context: Context,
): Python | undefined {
  switch (type.kind) {
    case "boolean":
    case "literal":
    case "json":
      return written;
    case "string":
      return type.format && FORMATS[type.format].parsed ? undefined : written;
    case "integer":
      return type.quoted ? String(BigInt(String(value))) : written;
    case "float": {
      const isWhole = /^-?[0-9]+$/.test(written);
      if (type.format === "decimal")
        return call(scope.from("decimal", "Decimal"), [isWhole ? written : quote(written)]);
      return isWhole ? `${written}.0` : written;
    }
    case "ref": {
      const definition = context.definition(type.id);
      const isNamedHere = nonNull(declared) === type;
      if (definition.kind !== "enum" || definition.overrides?.python !== undefined || !isNamedHere) return undefined;
      const entry = definition.entries.find((candidate) => candidate.value === value);
      return entry && sequence([context.reference(type.id), `.${memberNames(definition).get(entry)}`]);
    }
    default:
      return undefined;
  }
}
