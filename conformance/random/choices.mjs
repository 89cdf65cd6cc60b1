import fc from "fast-check";

/** Seeded decisions. */
export function choices(seed) {
  const [draw] = fc.sample(fc.gen(), { seed, numRuns: 1, unbiased: true });
  const between = (min, max) => min + draw(fc.nat, max - min);
  return {
    pick: (items) => items[between(0, items.length - 1)],
    oneIn: (count) => between(1, count) === 1,
    some: (min, max, make) => Array.from({ length: between(min, max) }, (_, position) => make(position)),
    distinct: (items, min, max) => draw(() => fc.shuffledSubarray(items, { minLength: min, maxLength: max })),
  };
}
