import { identityOf } from "../settings/identity.ts";
import { InputError } from "../support/diagnostics.ts";
import { TARGETS } from "../targets/targets.ts";
import { readModel, readSettings } from "./inputs.ts";
import type { Files, JobOf, JobResult } from "./job.ts";

export function emitJob(job: JobOf<"emit">, files: Files): JobResult {
  const entry = TARGETS.find(({ name }) => name === job.target);
  if (!entry) throw new InputError(`There is no target named ${job.target}.`);
  const settings = readSettings(files, job.settings);
  for (const { path, text } of entry.target.emit(readModel(files, job.model), settings)) {
    files.write(`${job.output}/${path}`, text);
  }
  return { status: "done", diagnostics: [], identity: identityOf(settings) };
}
