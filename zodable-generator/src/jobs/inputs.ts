import type { Locations, Model } from "../model/schema.ts";
import { withDefaults } from "../settings/defaults.ts";
import type { Settings } from "../settings/schema.ts";
import { MODEL } from "../support/formats.ts";
import { parseStored } from "../support/stored.ts";
import type { Files } from "./job.ts";

// The host and earlier jobs wrote these files, so their contents are trusted: checking them is slow in an interpreter.

export function readSettings(files: Files, path: string): Settings {
  return withDefaults(JSON.parse(files.read(path)));
}

export function readModel(files: Files, path: string): Model {
  return parseStored<Model>(files.read(path), MODEL, path);
}

export function readLocations(files: Files, path: string): Locations {
  return JSON.parse(files.read(path));
}
