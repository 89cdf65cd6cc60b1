/** What `setup.ts` generated for a case. */
import { pathToFileURL } from "node:url";
import type { JobResult } from "../../zodable-generator/src/jobs/job.ts";
import { withDefaults } from "../../zodable-generator/src/settings/defaults.ts";
import { identityOf } from "../../zodable-generator/src/settings/identity.ts";
import type { Case } from "./cases.ts";
import { generated } from "./jobs.ts";
import { readJson } from "./workspace.ts";

export function resultOf(one: Case): JobResult {
  return readJson(generated(one, "result.json"));
}

export function isBuilt(one: Case): boolean {
  return resultOf(one).status === "done";
}

export function pythonModuleOf({ settings }: Case): string {
  return identityOf(withDefaults(settings)).pythonModule;
}

type Export = string | { import?: Export; default?: Export };

/** Imports a subpath of the npm package, such as `.` or `./json`. Undefined if the package has none of that name. */
export async function importSubpath<T>(one: Case, subpath: string): Promise<T | undefined> {
  let entry = readJson<{ exports: Record<string, Export> }>(generated(one, "npm/package.json")).exports[subpath];
  while (typeof entry === "object") entry = entry.import ?? entry.default;
  return entry === undefined ? undefined : import(pathToFileURL(generated(one, "npm", entry)).href);
}

interface JsonFunctions {
  parseJson(text: string): unknown;
  stringifyJson(value: unknown): string;
}

/** The package's own, if it has them. */
export async function jsonFunctionsOf(one: Case): Promise<JsonFunctions> {
  return (
    (await importSubpath<JsonFunctions>(one, "./json")) ?? { parseJson: JSON.parse, stringifyJson: JSON.stringify }
  );
}
