/** The entry of `dist/engine.cjs`, the script that build tools carry. `jobs/job.ts` says how to call it. */
import type { Files } from "../jobs/job.ts";
import { runJob as run } from "../jobs/run.ts";

export function runJob(jobJson: string, read: Files["read"], write: Files["write"]): string {
  return JSON.stringify(run(JSON.parse(jobJson), { read, write }));
}

// Other engines have no `process`, so Node's modules are asked for only here.
if (typeof process !== "undefined") {
  const fs: typeof import("node:fs") = require("node:fs");
  const path: typeof import("node:path") = require("node:path");
  const read = (file: string): string => fs.readFileSync(file, "utf8");
  const write = (file: string, text: string): void => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  };
  const [jobFile = "job.json", resultFile = "result.json"] = process.argv.slice(2);
  write(resultFile, runJob(read(jobFile), read, write));
}
