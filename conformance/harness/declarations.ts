/** Runs KSP over the cases. Those that need the same options share a run, since starting one takes long. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Declarations } from "../../zodable-generator/src/declarations/schema.ts";
import { ALL_CASES, type Case } from "./cases.ts";
import { BUILD, classpath, readJson, readText, runJava, writeText } from "./workspace.ts";

const FOLDER = join(BUILD, "ksp");

interface Run {
  projectDir: string;
  output: string;
  options: Record<string, string>;
  cases: Case[];
}

/** By the case's name: what KSP reports of its own sources, and of all compiled code. */
export async function readDeclarations(): Promise<Map<string, Declarations>> {
  const runs = runsFor(ALL_CASES);
  const stamp = join(FOLDER, "inputs.sha256");
  const inputs = fingerprint(runs);
  if (!existsSync(stamp) || readText(stamp) !== inputs) {
    await runKsp(runs);
    writeText(stamp, inputs);
  }
  return new Map(
    runs.flatMap(({ output, cases }) => {
      const all = readJson<Declarations>(join(output, "resources/zodable/declarations.json"));
      return cases.map(({ name }) => {
        const types = all.types.filter(({ location }) => !location || location.file.startsWith(`cases/${name}/`));
        return [name, { ...all, types }] as const;
      });
    }),
  );
}

function runsFor(cases: Case[]): Run[] {
  const runs = new Map<string, Run>();
  for (const one of cases) {
    const options = optionsOf(one);
    const key = JSON.stringify(options);
    const folder = join(FOLDER, String(runs.size));
    const run = runs.get(key) ?? {
      projectDir: join(folder, "project"),
      output: join(folder, "output"),
      options,
      cases: [],
    };
    run.cases.push(one);
    runs.set(key, run);
  }
  return [...runs.values()];
}

/** As the Gradle plugin passes them. */
function optionsOf({ settings: { include = [], wire = {} } }: Case): Record<string, string> {
  const reached = Object.values(wire).flatMap((type) => type.match(/\w+(?:\.\w+)+/g) ?? []);
  return { "zodable.include": include.join(), "zodable.reach": reached.join() };
}

async function runKsp(runs: Run[]): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  // A copy leaves out each case's `library`, which KSP must see only as classes.
  for (const { projectDir, cases } of runs) {
    for (const one of cases) {
      for (const [file, text] of sourcesOf(one)) writeText(join(projectDir, "cases", one.name, file), text);
    }
  }
  const jobs = runs.map(({ projectDir, output, options }) => ({
    projectDir,
    output,
    options,
    classpath: classpath("compile"),
  }));
  await runJava("ksp", "dev.zodable.ksp.runner.MainKt", [writeText(join(FOLDER, "jobs.json"), JSON.stringify(jobs))]);
}

function sourcesOf({ folder }: Case): [file: string, text: string][] {
  const files = readdirSync(folder).filter((file) => /\.(?:kt|java)$/.test(file));
  return files.map((file) => [file, readText(join(folder, file))]);
}

function fingerprint(runs: Run[]): string {
  const hash = createHash("sha256");
  for (const { options, cases } of runs)
    hash.update(JSON.stringify([options, cases.map((one) => [one.name, sourcesOf(one)])]));
  for (const entry of [...classpath("ksp"), ...classpath("compile")]) {
    const isFolder = statSync(entry).isDirectory();
    const files = isFolder ? readdirSync(entry, { recursive: true }).map((file) => join(entry, String(file))) : [entry];
    for (const file of files.filter((path) => statSync(path).isFile())) hash.update(readFileSync(file));
  }
  return hash.digest("hex");
}
