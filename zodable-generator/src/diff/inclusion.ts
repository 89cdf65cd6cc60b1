/** Whether one type takes every value of another, looking no deeper than the type itself. In doubt it does not. */
import { FLOAT32_MAX, INTEGER_RANGES } from "../model/numbers.ts";
import type { Rule, TextFormat, WireType } from "../model/types.ts";
import { matchesWhole } from "../values/check-rules.ts";
import type { TypeOf } from "../values/check-scalars.ts";
import { compareDecimals, fractionDigits, isMultiple, scaled } from "../values/decimals.ts";
import { sizesOf } from "../values/scalar-samples.ts";

type NumberType = TypeOf<"integer" | "float">;
type Bound = Extract<Rule, { kind: "minimum" | "maximum" }>;

const WIDER_FORMATS: Partial<Record<TextFormat, TextFormat[]>> = {
  instant: ["offsetDateTime", "zonedDateTime"],
  offsetDateTime: ["zonedDateTime"],
  utcOffset: ["timeZone"],
  duration: ["javaDuration"],
  datePeriod: ["dateTimePeriod"],
};

export function rulesOf(type: WireType): Rule[] {
  return ("rules" in type && type.rules) || [];
}

export function includes(reader: WireType, writer: WireType): boolean {
  return (
    includesShape(reader, writer) && [...rulesOf(reader), ...rangeOf(reader)].every((rule) => implies(writer, rule))
  );
}

function includesShape(reader: WireType, writer: WireType): boolean {
  switch (reader.kind) {
    case "string":
      if (writer.kind === "integer") return !!writer.quoted && (!reader.format || reader.format === "decimal");
      if (writer.kind !== "string") return false;
      if (!reader.format || reader.format === writer.format) return true;
      return !!writer.format && !!WIDER_FORMATS[writer.format]?.includes(reader.format);
    case "integer":
      return writer.kind === "integer" && writer.quoted === reader.quoted;
    case "float":
      return writer.kind === "float" || (writer.kind === "integer" && !writer.quoted);
    case "list":
      return writer.kind === "list";
    case "map":
      return writer.kind === "map" && writer.flat === reader.flat;
    default:
      return false;
  }
}

/** A number format's limits, as rules. */
function rangeOf(type: WireType): Bound[] {
  const between = (min: unknown, max: unknown): Bound[] => [
    { kind: "minimum", value: String(min) },
    { kind: "maximum", value: String(max) },
  ];
  if (type.kind === "float" && type.format !== "decimal") {
    const limit = type.format === "float32" ? FLOAT32_MAX : Number.MAX_VALUE;
    return between(-limit, limit);
  }
  const range = type.kind === "integer" ? INTEGER_RANGES[type.format] : undefined;
  return range ? between(range.min, range.max) : [];
}

function implies(type: WireType, rule: Rule): boolean {
  const own = [...rulesOf(type), ...rangeOf(type)];
  switch (rule.kind) {
    case "size": {
      const { min, max } = sizesOf(own);
      const refusesEmpty = own.some((other) => other.kind === "pattern" && !matchesWhole(other.regex, ""));
      return Math.max(min, refusesEmpty ? 1 : 0) >= (rule.min ?? 0) && max <= (rule.max ?? Infinity);
    }
    case "unique":
      return own.some(({ kind }) => kind === "unique") || sizesOf(own).max <= 1;
    case "pattern":
      return own.some((other) => other.kind === "pattern" && other.regex === rule.regex);
    case "multipleOf":
      if (type.kind === "integer" && isMultiple("1", rule.value)) return true;
      return own.some((other) => other.kind === "multipleOf" && isMultiple(other.value, rule.value));
    default:
      return own.some(
        (other) => other.kind === rule.kind && isWithin(type.kind === "integer" ? whole(other) : other, rule),
      );
  }
}

function isWithin(inner: Bound, outer: Bound): boolean {
  const margin = compareDecimals(inner.value, outer.value) * (outer.kind === "minimum" ? 1 : -1);
  return margin > 0 || (margin === 0 && (!!inner.exclusive || !outer.exclusive));
}

/** The same bound for integers, as the last one that it allows. */
function whole(bound: Bound): Bound {
  const scale = fractionDigits(bound.value);
  const truncated = scaled(bound.value, scale) / 10n ** BigInt(scale);
  const allowed = isWithin({ kind: bound.kind, value: String(truncated) }, bound);
  return { kind: bound.kind, value: String(allowed ? truncated : truncated + (bound.kind === "minimum" ? 1n : -1n)) };
}

const EXACT_UP_TO = { float32: 2 ** 24, float64: 2 ** 53 };

/** Whether the reader takes some of the writer's numbers but keeps fewer of their digits. */
export function rounds(reader: WireType, writer: WireType): boolean {
  if (reader.kind !== "float" || reader.format === "decimal" || !includesShape(reader, writer)) return false;
  const { kind, format } = writer as NumberType;
  if (kind === "float") return format !== reader.format && format !== "float32";
  const limit = EXACT_UP_TO[reader.format];
  return (
    !implies(writer, { kind: "minimum", value: `-${limit}` }) ||
    !implies(writer, { kind: "maximum", value: `${limit}` })
  );
}
