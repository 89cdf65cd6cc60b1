import { cpSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { api, sampleOf } from "../models/api.ts";
import { handWrittenPydantic, handWrittenZod } from "../models/sources.ts";
import { asFactor, inSeconds, type Row } from "../row.ts";
import { bestOf, gradle, ROOT, run, scratch, seconds, write } from "../workspace.ts";
import { generate } from "./generator.ts";

const TYPES = api(1000).flat();
const PARSED = TYPES.filter(({ name }) => name === "Order0" || name === "Team0");

// Many short rounds, so that some meet no other work on the machine.
const PARSES = 2000;
const ROUNDS = 500;

const consumer = (...parts: string[]): string => scratch("consumer", ...parts);

function tsc(...args: string[]): void {
  const options = ["--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022", "--types", "empty"];
  run(
    process.execPath,
    join(ROOT, "node_modules/typescript/bin/tsc"),
    ...options,
    "--typeRoots",
    consumer("types"),
    ...args,
  );
}

/** Installs our package as `api`, and the hand-written one, compiled by tsc, as `hand`. */
function install(): void {
  gradle(":types1000:kspKotlin");
  generate(1000);
  rmSync(consumer(), { recursive: true, force: true });
  write(consumer("package.json"), '{ "type": "module" }');
  write(consumer("types/empty/index.d.ts"), "");
  cpSync(scratch("generated/1000/npm"), consumer("node_modules/api"), { recursive: true });
  write(consumer("node_modules/hand/package.json"), '{ "type": "module", "exports": "./index.js" }');
  tsc("--declaration", "--outDir", consumer("node_modules/hand"), write(consumer("index.ts"), handWrittenZod(TYPES)));
  cpSync(scratch("generated/1000/pip/api"), consumer("api"), { recursive: true });
  write(consumer("hand.py"), handWrittenPydantic(TYPES));
}

function parsingRow(library: string, [ours = 0, theirs = 0]: number[]): Row {
  const each = (time: number): string => `${((time / PARSES / PARSED.length) * 1e6).toFixed(2)} µs`;
  return {
    measure: `Parsing with our ${library}, against hand-written schemas`,
    goal: "at most 1×",
    result: asFactor(ours, theirs),
    from: `${each(ours)} and ${each(theirs)}`,
  };
}

async function zodParsing(): Promise<Row> {
  const parsing = async (name: string): Promise<() => number> => {
    const schemas: Record<string, { parse(value: unknown): unknown }> = await import(
      pathToFileURL(consumer("node_modules", name, "index.js")).href
    );
    const cases = PARSED.map((type) => ({ schema: schemas[`${type.name}Schema`], value: sampleOf(type) }));
    return () =>
      seconds(() => {
        for (const { schema, value } of cases) {
          if (!schema) throw new Error(`${name} lacks a schema.`);
          for (let count = 0; count < PARSES; count++) schema.parse(value);
        }
      });
  };
  return parsingRow("Zod", bestOf(ROUNDS, await parsing("api"), await parsing("hand")));
}

function pydanticParsing(): Row {
  const texts = JSON.stringify(Object.fromEntries(PARSED.map((type) => [type.name, JSON.stringify(sampleOf(type))])));
  const script = join(import.meta.dirname, "parse.py");
  return parsingRow(
    "Pydantic",
    JSON.parse(run(join(ROOT, ".venv/bin/python"), script, consumer(), texts, String(PARSES), String(ROUNDS))),
  );
}

function bundle(): Row {
  const entry = write(consumer("one.js"), 'import { Team7Schema } from "api";\nconsole.log(Team7Schema);\n');
  const esbuild = join(ROOT, "zodable-generator/node_modules/.bin/esbuild");
  const options = ["--bundle", "--minify", "--format=esm", "--external:zod", `--outfile=${consumer("bundle.js")}`];
  run(esbuild, entry, ...options);
  return {
    measure: "A bundle that uses one schema of 1,000, Zod aside",
    goal: "under 2 kB",
    result: `${(statSync(consumer("bundle.js")).size / 1000).toFixed(2)} kB`,
    from: "a class four references deep",
  };
}

function typeChecking(): Row {
  const checking = (name: string): (() => number) => {
    const uses = TYPES.map((type, index) => {
      const body =
        type.kind === "class" ? "value.name + value.tags.length" : type.kind === "sealed" ? "value.type" : "value";
      return `export const use${index} = (value: api.${type.name}): string => ${body};`;
    });
    const file = write(consumer(`uses-${name}.ts`), [`import type * as api from "${name}";`, ...uses].join("\n"));
    return () => seconds(() => tsc("--noEmit", file));
  };
  const empty = write(consumer("empty.ts"), "");
  const idle = (): number => seconds(() => tsc("--noEmit", empty));
  const [ours = 0, theirs = 0, least = 0] = bestOf(9, checking("api"), checking("hand"), idle);
  return {
    measure: "`tsc` on a consumer of all 1,000 types, against `z.infer` types",
    goal: "at most 0.5×",
    result: asFactor(ours, theirs),
    from: `${inSeconds(ours)} and ${inSeconds(theirs)}; an empty file takes ${inSeconds(least)}`,
  };
}

export async function measurePackages(): Promise<Row[]> {
  install();
  return [await zodParsing(), pydanticParsing(), bundle(), typeChecking()];
}
