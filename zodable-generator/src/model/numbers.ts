import type { IntegerFormat } from "./types.ts";

export interface IntegerRange {
  min: bigint;
  max: bigint;
}

const signed = (bits: bigint): IntegerRange => ({ min: -(2n ** (bits - 1n)), max: 2n ** (bits - 1n) - 1n });
const unsigned = (bits: bigint): IntegerRange => ({ min: 0n, max: 2n ** bits - 1n });

export const INTEGER_RANGES: Record<IntegerFormat, IntegerRange | undefined> = {
  int8: signed(8n),
  int16: signed(16n),
  int32: signed(32n),
  int64: signed(64n),
  uint8: unsigned(8n),
  uint16: unsigned(16n),
  uint32: unsigned(32n),
  uint64: unsigned(64n),
  big: undefined,
};

/** Whether it can pass 2^53, so that the `longs` setting applies. */
export function isLong(format: IntegerFormat): boolean {
  return format === "int64" || format === "uint64" || format === "big";
}

/** `Float.MAX_VALUE` as Kotlin writes it, which is a little above its exact value. */
export const FLOAT32_MAX = 3.4028235e38;
