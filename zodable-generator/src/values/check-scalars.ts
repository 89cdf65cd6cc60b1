import { FLOAT32_MAX, INTEGER_RANGES, type IntegerRange } from "../model/numbers.ts";
import type { EnumDefinition, EnumEntry } from "../model/schema.ts";
import { TEXT_PATTERNS } from "../model/text-formats.ts";
import type { IntegerFormat, WireType } from "../model/types.ts";
import { checkRules, matchesWhole } from "./check-rules.ts";
import { compareDecimals, fractionDigits } from "./decimals.ts";
import { fromScalar, isJsonNumber, type Json, sameJson } from "./json.ts";
import { expected, type Problem } from "./problem.ts";
import type { Viewpoint } from "./viewpoint.ts";

export type TypeOf<Kind extends WireType["kind"]> = Extract<WireType, { kind: Kind }>;

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function checkString(value: Json, { format, rules }: TypeOf<"string">): Problem[] {
  if (typeof value !== "string") return expected("a string", value);
  if (format && !matchesWhole(TEXT_PATTERNS[format], value)) {
    return expected(`a string in the ${format} format`, value, "format");
  }
  return checkRules(value, rules);
}

/** `safeOnly` narrows it to what a JavaScript number holds. */
export function rangeOf(format: IntegerFormat, safeOnly: boolean): IntegerRange | undefined {
  const range = INTEGER_RANGES[format];
  if (!safeOnly) return range;
  return { min: range && range.min > -SAFE ? range.min : -SAFE, max: range && range.max < SAFE ? range.max : SAFE };
}

export function checkInteger(value: Json, type: TypeOf<"integer">, viewpoint: Viewpoint, safeOnly: boolean): Problem[] {
  const digits = type.quoted ? quotedDigits(value) : wholeDigits(value, viewpoint);
  if (digits === undefined) return expected(type.quoted ? "an integer in a string" : "an integer", value);
  const range = rangeOf(type.format, safeOnly && !type.quoted);
  if (range && (compareDecimals(digits, String(range.min)) < 0 || compareDecimals(digits, String(range.max)) > 0)) {
    return expected(`an integer from ${range.min} to ${range.max}`, value, "range");
  }
  return checkRules(value, type.rules);
}

function quotedDigits(value: Json): string | undefined {
  return typeof value === "string" && /^-?\d+$/.test(value) ? value : undefined;
}

/** JavaScript cannot tell `1.0` from `1`. Kotlin refuses it but reads `1e2`; Python refuses both. */
function wholeDigits(value: Json, viewpoint: Viewpoint): string | undefined {
  if (!isJsonNumber(value)) return undefined;
  if (!/[.eE]/.test(value.value)) return value.value;
  if (viewpoint === "python" || (viewpoint !== "typescript" && value.value.includes("."))) return undefined;
  return fractionDigits(value.value) === 0 ? value.value : undefined;
}

export function checkFloat(value: Json, { format, rules }: TypeOf<"float">): Problem[] {
  if (!isJsonNumber(value)) return expected("a number", value);
  const limit = format === "float32" ? FLOAT32_MAX : Number.MAX_VALUE;
  if (format !== "decimal" && Math.abs(Number(value.value)) > limit) {
    return expected(`a number within ±${limit}`, value, "range");
  }
  return checkRules(value, rules);
}

/** The entry that a value is read as. An entry's own value wins over another's alias. */
export function entryFor({ entries, caseInsensitive }: EnumDefinition, value: Json): EnumEntry | undefined {
  if (typeof value !== "string") return entries.find((entry) => sameJson(fromScalar(entry.value), value));
  const fold = (text: string): string => (caseInsensitive ? text.toLowerCase() : text);
  const wanted = fold(value);
  return (
    entries.find((entry) => typeof entry.value === "string" && fold(entry.value) === wanted) ??
    entries.find((entry) => entry.aliases?.some((alias) => fold(alias) === wanted))
  );
}
