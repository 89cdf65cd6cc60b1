import { FLOAT32_MAX, INTEGER_RANGES } from "../../../model/numbers.ts";
import type { IntegerFormat, WireType } from "../../../model/types.ts";

export type NumberType = Extract<WireType, { kind: "integer" | "float" }>;

export const FLOAT_MAX = FLOAT32_MAX.toExponential().replace("+", "");

/** The helpers for numbers are named after Kotlin's types. */
export const KOTLIN_NAMES: Record<NumberType["format"], string> = {
  int8: "byte",
  int16: "short",
  int32: "int",
  int64: "long",
  uint8: "uByte",
  uint16: "uShort",
  uint32: "uInt",
  uint64: "uLong",
  big: "bigInteger",
  float32: "float",
  float64: "double",
  decimal: "bigDecimal",
};

export function numberTextHelper({ format }: Pick<NumberType, "format">): string {
  return `${KOTLIN_NAMES[format]}Text`;
}

/** One helper for each kind of number. `schemaOf` gets an expression over `text`, and what the text must be. */
export function numberTextHelpers(schemaOf: (isValid: string, expected: string) => string): string {
  const integers = (Object.keys(INTEGER_RANGES) as IntegerFormat[]).map((format) => {
    const range = INTEGER_RANGES[format];
    if (!range) return declare(format, schemaOf("isIntegerText(text)", "an integer"));
    const { min, max } = range;
    return declare(format, schemaOf(`isIntegerText(text, ${min}n, ${max}n)`, `an integer from ${min} to ${max}`));
  });
  const limits = { float32: FLOAT_MAX, float64: "Number.MAX_VALUE", decimal: "Infinity" } as const;
  const floats = (["float32", "float64", "decimal"] as const).map((format) =>
    declare(format, schemaOf(`isFloatText(text, ${limits[format]})`, "a finite number")),
  );
  return [...integers, ...floats].join("\n\n");
}

function declare(format: NumberType["format"], schema: string): string {
  return `function ${numberTextHelper({ format })}() {\n  return ${schema};\n}`;
}
