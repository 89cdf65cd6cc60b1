import { existsSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { BUILDING_CASES } from "../harness/cases.ts";
import { attempt, generated, linesOf, probe } from "../harness/jobs.ts";

// Without a serializer, or with another library's, there is nothing to run.
const cases = BUILDING_CASES.filter(({ judges, settings }) => judges.length > 0 && settings.serializer !== "JACKSON");
const inputsOf = (one) => ({
  output: generated(one),
  settings: generated(one, "settings.json"),
  model: generated(one, "model.json"),
});

beforeAll(async () => {
  const resolved = cases.filter((one) => existsSync(generated(one, "model.json")));
  for (const one of resolved)
    expect(attempt({ command: "samples", ...inputsOf(one) }).diagnostics, one.name).toEqual([]);
  await probe(
    "RoundTripKt",
    resolved.map((one) => [generated(one, "round-trip-request.json"), generated(one, "round-trips.json")]),
  );
});

describe.each(cases)("$name", (one) => {
  test(one.mismatches.length > 0 ? "verifyZodable finds its mismatches" : "verifyZodable finds no mismatch", () => {
    const { status, diagnostics } = attempt({
      command: "verify",
      ...inputsOf(one),
      locations: generated(one, "locations.json"),
      roundTrips: generated(one, "round-trips.json"),
    });
    const lines = linesOf(diagnostics);
    const containing = (parts) => parts.map((part) => expect.stringContaining(part));
    expect(lines.filter((line) => !line.startsWith("i: "))).toEqual(containing(one.mismatches));
    if (one.unverified.length > 0 || one.isRandom) {
      expect(lines.filter((line) => line.startsWith("i: Not verified"))).toEqual(containing(one.unverified));
    }
    expect(status).toBe(one.mismatches.length > 0 ? "failed" : "done");
  });
});
