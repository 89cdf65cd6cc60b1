import type { Rule } from "../../model/types.ts";
import { compareDecimals, fractionDigits, scaled, unscaled } from "../../values/decimals.ts";

type Bound = Extract<Rule, { kind: "minimum" | "maximum" }>;

/** What `BigDecimal` reads, with an exponent that keeps the digits few. */
const DECIMAL = /^([+-]?)(?=\.?\d)0*(\d{0,400})(?:\.(\d{0,400}))?(?:[eE]([+-]?\d{1,3}))?$/;

/** The number without an exponent, or undefined if the text is none. */
export function plainDecimal(text: string): string | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const units = BigInt(`${sign}0${whole}${fraction}`);
  const scale = fraction.length - Number(exponent);
  return scale < 0 ? String(units * 10n ** BigInt(-scale)) : unscaled(units, scale);
}

/** The rule with a whole number that lets the same integers pass. */
export function forIntegers(rule: Rule): Rule {
  if (!("value" in rule) || !rule.value.includes(".")) return rule;
  const scale = fractionDigits(rule.value);
  const [units, one] = [scaled(rule.value, scale), 10n ** BigInt(scale)];
  if (rule.kind === "multipleOf") return { ...rule, value: String(units / greatestDivisor(units, one)) };
  const floor = units / one - (units < 0n ? 1n : 0n);
  return { ...rule, value: String(rule.kind === "minimum" ? floor + 1n : floor), exclusive: undefined };
}

function greatestDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : greatestDivisor(b, a % b);
}

/** Says why no value can keep all the rules, as in `a size of at least 5 and at most 2`. */
export function contradictionIn(rules: Rule[]): string | undefined {
  const sizes = rules.filter((rule) => rule.kind === "size");
  const min = Math.max(...sizes.map((size) => size.min ?? 0));
  const max = Math.min(...sizes.map((size) => size.max ?? Infinity));
  if (min > max) return `a size of at least ${min} and at most ${max}`;

  const bounds = (kind: Bound["kind"]): Bound[] => rules.filter((rule): rule is Bound => rule.kind === kind);
  for (const low of bounds("minimum")) {
    for (const high of bounds("maximum")) {
      const order = compareDecimals(low.value, high.value);
      if (order < 0 || (order === 0 && !low.exclusive && !high.exclusive)) continue;
      return `a number ${low.exclusive ? "above" : "of at least"} ${low.value} and ${high.exclusive ? "below" : "at most"} ${high.value}`;
    }
  }
  return undefined;
}
