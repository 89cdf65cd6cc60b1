// Writes packages to a folder and runs the real tools on them.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import { pip } from "../../../src/targets/pip/pip.ts";
import type { OutputFile } from "../../../src/targets/target.ts";
import { model, settings } from "../../support/models.ts";
import type { Shape } from "../shapes/shape.ts";

export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
export const PYTHON = join(ROOT, ".venv", process.platform === "win32" ? "Scripts/python.exe" : "bin/python");

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "zodable-pip-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder: string, files: OutputFile[]) {
  for (const { path, text } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** The import packages end up side by side, each named after its shape. */
export function writePackages(folder: string, shapes: Shape[]) {
  for (const { name, definitions, stated, extra } of shapes) {
    const all = { ...stated, packageName: name, enablePlainTypes: true };
    writeFiles(folder, pip.emit(model(definitions, all, extra), settings(all)));
  }
}

/** What a command prints. If it fails, so does the test, with that output. */
export function run(folder: string, command: string, args: string[], input = "") {
  const env = { ...process.env, PYTHONPATH: folder, PYTHONUTF8: "1", PYTHONDONTWRITEBYTECODE: "1" };
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd: folder, env, input, encoding: "utf8" });
  if (status !== 0) throw new Error(`${[command, ...args].join(" ")} failed: ${error ?? ""}\n${stdout}${stderr}`);
  return stdout;
}
