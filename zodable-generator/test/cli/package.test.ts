import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import Ajv from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { frozen, useScratchFolder, write } from "../support/terminal.ts";

useScratchFolder();

const generator = fileURLToPath(new URL("../..", import.meta.url));

function exec(cwd, command, args, input) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, input, encoding: "utf8" });
  return { status, stdout, stderr };
}

test("the packed command installs without a network and works", () => {
  // A copy, so that packing does not rewrite the bundles that other tests use.
  for (const name of ["src", "scripts", "package.json", "README.md", "../LICENSE"]) {
    cpSync(join(generator, name), join("source", name), { recursive: true });
  }
  symlinkSync(join(generator, "node_modules"), "source/node_modules");
  expect(exec("source", "npm", ["pack", "--pack-destination", ".."])).toMatchObject({ status: 0 });
  const archive = readdirSync(".").find((name) => name.endsWith(".tgz"));
  write("user/package.json", { private: true });
  expect(exec("user", "npm", ["install", "--offline", "--no-audit", `../${archive}`])).toMatchObject({ status: 0 });

  const zodable = (args, input) => exec("user", "node_modules/.bin/zodable", args, input);
  const config = { $schema: "./node_modules/zodable/dist/zodable.config.schema.json", enablePython: true };
  write("user/zodable.config.json", config);
  expect(zodable(["generate", frozen("declarations.json"), "--dump", "zodable.json"])).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(zodable(["validate", "Order"], '{"id":9223372036854775807}\n{"id":1,"quantity":"2"}\n')).toEqual({
    status: 1,
    stdout:
      'standard input:2: $.quantity: expected an integer, found "2"\n2 values checked against Order: 1 invalid.\n',
    stderr: "",
  });
  expect(zodable(["diff"]).status).toBe(2);
  expect(archive).toBe(`zodable-${zodable(["--version"]).stdout.trim()}.tgz`);

  const fits = new Ajv().compile(JSON.parse(readFileSync(join("user", config.$schema), "utf8")));
  expect([config, { longs: "BIG" }, { json: { explicitNull: true } }].map((settings) => fits(settings))).toEqual([
    true,
    false,
    false,
  ]);
  const notices = readFileSync("user/node_modules/zodable/dist/THIRD-PARTY-NOTICES", "utf8");
  for (const name of ["commander", "lossless-json", "sucrase", "zod"])
    expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
});
