import { ROUND_TRIPS } from "../support/formats.ts";
import { parseStored } from "../support/stored.ts";
import { diagnosticsOf, reportOf } from "../verify/report.ts";
import { roundTripRequest } from "../verify/samples.ts";
import type { RoundTrips } from "../verify/schema.ts";
import { verify } from "../verify/verify.ts";
import { readLocations, readModel, readSettings } from "./inputs.ts";
import type { Files, JobOf, JobResult } from "./job.ts";

export function samplesJob(job: JobOf<"samples">, files: Files): JobResult {
  const request = roundTripRequest(readModel(files, job.model), readSettings(files, job.settings));
  files.write(`${job.output}/round-trip-request.json`, JSON.stringify(request));
  return { status: "done", diagnostics: [] };
}

export function verifyJob(job: JobOf<"verify">, files: Files): JobResult {
  const verification = verify(
    readModel(files, job.model),
    readSettings(files, job.settings),
    readLocations(files, job.locations),
    parseStored<RoundTrips>(files.read(job.roundTrips), ROUND_TRIPS, job.roundTrips),
  );
  files.write(`${job.output}/report.md`, reportOf(verification));
  return { status: verification.mismatches.length > 0 ? "failed" : "done", diagnostics: diagnosticsOf(verification) };
}
