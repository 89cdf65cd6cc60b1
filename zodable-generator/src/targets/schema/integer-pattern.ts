/** A pattern for the integers in a range, for where they travel as text. An undefined end is open. */
export function integerPattern(min: bigint | undefined, max: bigint | undefined): string {
  const options: string[] = [];
  if (max === undefined || max >= 0n) options.push(...naturals(min !== undefined && min > 0n ? min : 0n, max));
  if (min === undefined || min < 0n) {
    const negatives = naturals(max !== undefined && max < 0n ? -max : 1n, min === undefined ? undefined : -min);
    if (negatives.length > 0) options.push(`-(?:${negatives.join("|")})`);
  }
  return options.length > 0 ? options.join("|") : "[^\\s\\S]";
}

function naturals(min: bigint, max: bigint | undefined): string[] {
  if (max === undefined) {
    const length = String(min).length;
    return [...naturals(min, 10n ** BigInt(length) - 1n), `[1-9][0-9]{${length},}`];
  }
  const [shortest, longest] = [String(min).length, String(max).length];
  if (min > max) return [];
  if (shortest === longest) return between(String(min), String(max));
  const whole = longest - shortest > 1 ? [`[1-9]${digits(shortest, longest - 2)}`] : [];
  return [...between(String(min), "9".repeat(shortest)), ...whole, ...between("1".padEnd(longest, "0"), String(max))];
}

/** Both have the same length. */
function between(low: string, high: string): string[] {
  if (low === high) return [low];
  const [first, last, rest] = [Number(low[0]), Number(high[0]), low.length - 1];
  const after = (digit: number, from: string, to: string): string[] => between(from, to).map((tail) => digit + tail);
  if (first === last) return after(first, low.slice(1), high.slice(1));
  const [zeros, nines] = ["0".repeat(rest), "9".repeat(rest)];
  const from = low.slice(1) === zeros ? first : first + 1;
  const to = high.slice(1) === nines ? last : last - 1;
  return [
    ...(from > first ? after(first, low.slice(1), nines) : []),
    ...(from <= to ? [`${from === to ? from : `[${from}-${to}]`}${digits(rest, rest)}`] : []),
    ...(to < last ? after(last, zeros, high.slice(1)) : []),
  ];
}

function digits(least: number, most: number): string {
  if (most === 0) return "";
  return least < most ? `[0-9]{${least},${most}}` : most === 1 ? "[0-9]" : `[0-9]{${most}}`;
}
