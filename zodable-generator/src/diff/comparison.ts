import type { Definition } from "../model/schema.ts";
import { definitionOf, memberKey } from "../model/traverse.ts";
import type { Json } from "../values/json.ts";
import { type Change, FLOWS, type Flow, type Verdict } from "./change.ts";
import { counterpartsOf } from "./counterparts.ts";
import { baseId } from "./directions.ts";
import { exampleFor } from "./examples.ts";
import type { Pair } from "./pairing.ts";
import type { Site } from "./site.ts";
import type { Version } from "./version.ts";

export interface Break {
  reason: string;
  /** Values at the site that may show it. */
  values?: () => Iterable<Json | undefined>;
}

/** What a change would do if its site travelled both ways. */
export interface Finding {
  summary: string;
  readers?: Break | false | undefined;
  writers?: Break | false | undefined;
  meaning?: { reason: string; flows?: readonly Flow[] } | false | undefined;
  source?: string | false | undefined;
  /** Why it is safe, if it has none of those effects. */
  safe?: string;
  /** It offers something new, so it calls for a minor version even when safe. */
  adds?: boolean;
  /** It comes from a setting, so it is listed once for all the types that it touches. */
  sweeping?: boolean;
}

export interface Found {
  change: Change;
  /** The id of the definition, and the path within it. */
  id: string;
  path: string;
  sweeping: boolean;
}

/** Two versions of a model, and the changes found between them so far. */
export class Comparison implements Pair<Version> {
  readonly before: Version;
  readonly after: Version;
  /** The old definition that each new id continues. */
  readonly counterparts: ReadonlyMap<string, Definition>;
  readonly found: Found[] = [];

  constructor(before: Version, after: Version) {
    this.before = before;
    this.after = after;
    this.counterparts = counterpartsOf({ before: before.index, after: after.index });
  }

  continues(ids: Pair<{ id: string }>): boolean {
    return this.counterparts.get(ids.after.id)?.id === ids.before.id;
  }

  report(site: Site, finding: Finding): void {
    const { id, name } = definitionOf(this.after.index, site.root.after.id);
    const verdicts = this.verdictsOf(site, finding);
    const isSafe = verdicts.length === 0;
    const places = [id, baseId(id)].flatMap((owner) =>
      site.member ? [memberKey(owner, site.member), owner] : [owner],
    );
    const location = places.map((place) => this.after.locations[place]).find((found) => found?.file);
    const change: Change = {
      type: name,
      subject: name + site.path,
      summary: finding.summary,
      verdicts: isSafe ? [{ kind: "safe", reason: whySafe(site, finding) }] : verdicts,
      bump: isSafe ? (finding.adds ? "minor" : "patch") : "major",
      location,
    };
    this.found.push({ change, id, path: site.path, sweeping: finding.sweeping ?? false });
  }

  private verdictsOf(site: Site, { meaning, source, ...breaks }: Finding): Verdict[] {
    const verdicts = site.flows.flatMap((flow): Verdict[] => {
      const found = breaks[flow];
      if (!found) return [];
      const example = exampleFor(this, site, flow, found.values?.() ?? []);
      return [{ kind: `breaks-old-${flow}`, reason: found.reason, example }];
    });
    if (meaning && (meaning.flows ?? FLOWS).some((flow) => site.flows.includes(flow))) {
      verdicts.push({ kind: "changes-meaning", reason: meaning.reason });
    }
    if (source) verdicts.push({ kind: "breaks-source", reason: source });
    return verdicts;
  }
}

function whySafe({ flows }: Site, { readers, writers, meaning, safe }: Finding): string {
  if (readers || writers || meaning)
    return `it travels only in ${flows.includes("writers") ? "requests" : "responses"}`;
  return safe ?? "each version takes what the other writes";
}
