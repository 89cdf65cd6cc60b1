/** Exact arithmetic on decimal text. */
import { compareNumber, splitNumber } from "lossless-json";

/** No bound comes near this many digits, and a power of ten beyond it is slow to build. */
const MAX_EXPONENT = 2000;

/** Takes `+1`, `.5` and `1.` too, which a decimal in a string may be. */
function tidy(text: string): string {
  return text.replace(/^\+/, "").replace(/^(-?)\./, "$10.");
}

export function compareDecimals(a: string, b: string): number {
  return compareNumber(tidy(a), tidy(b));
}

/** The value is `units` times ten to the `power`. */
function partsOf(text: string): { units: bigint; power: number } {
  const { sign, digits, exponent } = splitNumber(tidy(text));
  return { units: BigInt(sign + digits), power: exponent - digits.length + 1 };
}

export function fractionDigits(text: string): number {
  const { digits, exponent } = splitNumber(tidy(text));
  return Math.max(0, digits.length - 1 - exponent);
}

export function isMultiple(text: string, divisor: string): boolean {
  const value = partsOf(text);
  const step = partsOf(divisor);
  if (value.units === 0n) return true;
  if (step.units === 0n || value.power < step.power) return false;
  return (value.units * 10n ** BigInt(Math.min(value.power - step.power, MAX_EXPONENT))) % step.units === 0n;
}

/** The value times ten to the `scale`, which is at least its `fractionDigits`. */
export function scaled(text: string, scale: number): bigint {
  const { units, power } = partsOf(text);
  return units * 10n ** BigInt(Math.min(power + scale, MAX_EXPONENT));
}

export function unscaled(units: bigint, scale: number): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, "0");
  const point = digits.length - scale;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return `${units < 0n ? "-" : ""}${digits.slice(0, point)}${fraction && `.${fraction}`}`;
}
