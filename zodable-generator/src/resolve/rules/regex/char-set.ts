export type Range = readonly [first: number, last: number];

/** Code points, as sorted ranges that neither overlap nor touch. */
export type CharSet = readonly Range[];

export const LAST_CODE_POINT = 0x10ffff;
export const ANY: CharSet = [[0, LAST_CODE_POINT]];

export function codePoint(character: string): number {
  return character.codePointAt(0) ?? 0;
}

/** From a list such as `a-z_`. */
export function charSet(list: string): CharSet {
  const ranges = [...list.matchAll(/(.)(?:-(.))?/gsu)];
  return union(ranges.map(([, first = "", last = first]): Range => [codePoint(first), codePoint(last)]));
}

export function union(...sets: CharSet[]): CharSet {
  const merged: [number, number][] = [];
  for (const [first, last] of sets.flat().sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function complement(set: CharSet): CharSet {
  const gaps: Range[] = [];
  let next = 0;
  for (const [first, last] of set) {
    if (first > next) gaps.push([next, first - 1]);
    next = last + 1;
  }
  return next <= LAST_CODE_POINT ? [...gaps, [next, LAST_CODE_POINT]] : gaps;
}

export function intersection(a: CharSet, b: CharSet): CharSet {
  return complement(union(complement(a), complement(b)));
}

export function isSubset(part: CharSet, whole: CharSet): boolean {
  return intersection(part, complement(whole)).length === 0;
}

/** Adds the other case of each ASCII letter, which is all that `CASE_INSENSITIVE` alone does. */
export function withBothCases(set: CharSet): CharSet {
  const shifted = (letters: string, by: number): CharSet =>
    intersection(set, charSet(letters)).map(([first, last]) => [first + by, last + by]);
  return union(set, shifted("A-Z", 32), shifted("a-z", -32));
}
