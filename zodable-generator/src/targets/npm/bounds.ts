import type { Rule } from "../../model/types.ts";

export type Bound = Extract<Rule, { kind: "minimum" | "maximum" }>;

export function isWhole(decimal: string): boolean {
  return !/\.\d*[1-9]/.test(decimal);
}

export function numberLiteral(decimal: string): string {
  return String(Number(decimal));
}

/** The same bound on integers, with a whole value. */
export function wholeBound(bound: Bound): Bound {
  const [digits = ""] = bound.value.split(".");
  const truncated = BigInt(/\d/.test(digits) ? digits : 0);
  if (isWhole(bound.value)) return { ...bound, value: `${truncated}` };
  const floor = bound.value.startsWith("-") ? truncated - 1n : truncated;
  return { kind: bound.kind, value: `${bound.kind === "minimum" ? floor + 1n : floor}`, message: bound.message };
}

/** The helper that judges a bound by its decimal digits. */
export function boundHelper({ kind, exclusive }: Bound): string {
  if (kind === "minimum") return exclusive ? "above" : "atLeast";
  return exclusive ? "below" : "atMost";
}
