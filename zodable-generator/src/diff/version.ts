import type { Locations, Model } from "../model/schema.ts";
import type { DefinitionIndex } from "../model/traverse.ts";
import { Checker } from "../values/checker.ts";
import { Samples } from "../values/samples.ts";

export interface LocatedModel {
  model: Model;
  locations: Locations;
}

/** One side of a comparison. */
export interface Version extends LocatedModel {
  index: DefinitionIndex;
  kotlin: Checker;
  packages: Checker;
  samples: Samples;
  hasPython: boolean;
}

export function versionOf({ model, locations }: LocatedModel): Version {
  const packages = new Checker(model, "packages");
  return {
    model,
    locations,
    index: packages.index,
    kotlin: new Checker(model, "kotlin"),
    packages,
    samples: new Samples(packages),
    hasPython: model.languages?.includes("python") ?? true,
  };
}
