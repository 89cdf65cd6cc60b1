import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { isSafe } from "../../src/diff/change.ts";
import { diff } from "../../src/diff/diff.ts";
import { asText } from "../../src/diff/report.ts";
import { npmTarget } from "../../src/targets/npm/target.ts";
import { model, ref, settings } from "../support/models.ts";
import { payloads } from "./random/data.ts";
import { mutate, randomDefinitions } from "./random/models.ts";
import { randomFrom } from "./random/random.ts";

// Set DIFF_CASES for a longer run, which also prints how many of each kind it met.
const CASES = Number(process.env.DIFF_CASES ?? 400);
const ROOTS = ["Root", "Root", "Inner", "Twin", "Shape", "Color", "Id"];
const require = createRequire(import.meta.url);

/** The generated package, loaded from memory. */
function zodOf(version) {
  const files = new Map(npmTarget.emit(version, settings()).map(({ path, text }) => [`./${path}`, text]));
  const load = (path) => {
    if (!files.has(path)) return require(path);
    const module = { exports: {} };
    new Function("module", "exports", "require", files.get(path))(module, module.exports, load);
    return module.exports;
  };
  const schemas = load("./index.cjs");
  return (name, value) => schemas[`${name}Schema`]?.safeParse(value, { jitless: true });
}

/** Whether two readings differ in a key that both have. An enum's case is only spelling. */
function disagree(a, b) {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b)
    return String(a).toLowerCase() !== String(b).toLowerCase();
  return Object.keys(a).some((key) => key in b && disagree(a[key], b[key]));
}

test("no change that the generated Zod schemas show to break is called safe", () => {
  const seen = { readers: 0, writers: 0, safe: 0, examples: 0, unshown: 0 };
  for (let seed = 1; seed <= CASES; seed++) {
    const random = randomFrom(seed);
    const definitions = randomDefinitions(random);
    if (random.chance(0.3)) mutate(random, definitions);
    const before = model(structuredClone(definitions), {}, { languages: ["typescript"] });
    do mutate(random, definitions);
    while (random.chance(0.25));
    const after = model(definitions, {}, { languages: ["typescript"] });

    const changes = diff({ model: before, locations: {} }, { model: after, locations: {} });
    const verdicts = changes.flatMap(({ type, verdicts }) => verdicts.map((verdict) => ({ type, ...verdict })));
    const [oldZod, newZod] = [zodOf(before), zodOf(after)];
    const fail = (what, value) => expect.fail(`Case ${seed}: ${what} ${JSON.stringify(value)}\n${asText(changes)}`);
    const flows = {
      readers: { make: payloads(random, after, "server"), writer: newZod, reader: oldZod },
      writers: { make: payloads(random, before, "client"), writer: oldZod, reader: newZod },
    };

    for (const [flow, { make, writer, reader }] of Object.entries(flows)) {
      const breaks = verdicts.filter(({ kind }) => kind === `breaks-old-${flow}`);
      let isBroken = false;
      for (const name of Array(8).fill(ROOTS).flat()) {
        const value = make(ref(name));
        const written = writer(name, value);
        const read = written.success && reader(name, value);
        if (!read) continue;
        isBroken ||= !read.success;
        if (!read.success && breaks.length === 0) fail(`old ${flow} break on the ${name}`, value);
        if (changes.every(isSafe) && disagree(written.data, read.data))
          fail(`the versions differ on the ${name}`, value);
      }
      if (isBroken) seen[flow]++;
      for (const { type, example } of breaks.filter((verdict) => verdict.type !== "Box")) {
        seen[example ? "examples" : "unshown"]++;
        // Kotlin takes a huge Long, and a null under OPTIONAL, which Zod refuses in any version.
        const isKotlinOnly =
          /\d{16}/.test(example) || (/null/.test(example) && /OPTIONAL/.test(JSON.stringify(before)));
        if (!example || isKotlinOnly) continue;
        if (oldZod(type, JSON.parse(example)).success !== (flow === "writers"))
          fail("old Zod contradicts the example", example);
      }
    }
    if (changes.length > 0 && changes.every(isSafe)) seen.safe++;
  }
  if (process.env.DIFF_CASES) console.log(seen);
  expect(Math.min(seen.readers, seen.writers)).toBeGreaterThan(CASES / 5);
  expect(seen.safe).toBeGreaterThan(CASES / 20);
  expect(seen.unshown).toBeLessThan(seen.examples / 20);
});
