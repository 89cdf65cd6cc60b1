/** The wire types that the `longs` and `dates` settings turn into something that JSON does not have. */
import { isLong } from "../../model/numbers.ts";
import type { Conventions } from "../../model/schema.ts";
import type { TextFormat, WireType } from "../../model/types.ts";

const DATE_HELPERS: Partial<Record<TextFormat, string>> = {
  instant: "instantDate",
  localDate: "utcDate",
  localDateTime: "wallClockDate",
};

export function isBigint(type: WireType, { longs }: Conventions): boolean {
  return longs === "BIGINT" && type.kind === "integer" && !type.quoted && isLong(type.format);
}

/** The helper that makes a `Date` of the type, if it becomes one. */
export function dateHelperOf(type: WireType, { dates }: Conventions): string | undefined {
  return dates === "DATE" && type.kind === "string" && type.format ? DATE_HELPERS[type.format] : undefined;
}

export function isConverted(type: WireType, conventions: Conventions): boolean {
  return isBigint(type, conventions) || dateHelperOf(type, conventions) !== undefined;
}
