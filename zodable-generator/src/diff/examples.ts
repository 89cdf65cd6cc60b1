import { type Json, stringifyJson } from "../values/json.ts";
import type { Flow } from "./change.ts";
import type { Pair } from "./pairing.ts";
import type { Site } from "./site.ts";
import type { Version } from "./version.ts";

const MAX_EXAMPLE_LENGTH = 1500;
const MAX_TRIALS = 12;

/** The first of `values` that, put in its place, one version really takes and the other really refuses. */
export function exampleFor(
  versions: Pair<Version>,
  site: Site,
  flow: Flow,
  values: Iterable<Json | undefined>,
): string | undefined {
  if (!site.embeds) return undefined;
  let trials = 0;
  for (const value of values) {
    const whole = site.embeds.reduce((inner, embed) => (inner === undefined ? inner : embed(inner, flow)), value);
    const text = whole !== undefined && divides(versions, site, flow, whole) ? stringifyJson(whole) : undefined;
    if (text !== undefined && text.length <= MAX_EXAMPLE_LENGTH) return text;
    if (++trials === MAX_TRIALS) break;
  }
  return undefined;
}

function divides({ before, after }: Pair<Version>, { root }: Site, flow: Flow, value: Json): boolean {
  if (flow === "readers")
    return after.kotlin.accepts(value, root.after) && !before.packages.accepts(value, root.before);
  return (["kotlin", "packages"] as const).some(
    (reader) => before[reader].accepts(value, root.before) && !after[reader].accepts(value, root.after),
  );
}
