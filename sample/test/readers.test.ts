import { execFileSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { JAVA, PYTHON, SAMPLE, SERVER } from "./programs.ts";

const run = (command: string, args: string[], input?: string) =>
  execFileSync(command, args, { cwd: SAMPLE, input, encoding: "utf8", stdio: "pipe" }).trim().split(/\r?\n/);
const inTypeScript = (json: string) => run(process.execPath, ["--import=tsx", "readers/schedule.ts"], json);
const inPython = (json: string) => run(PYTHON, ["readers/schedule.py"], json);

let written: string;

beforeAll(() => {
  written = run(JAVA, [...SERVER, "schedule"]).join("");
});

test("Kotlin leaves out the default level, which the readers must fill in", () => {
  expect(JSON.parse(written).items.map((item: { level?: string }) => item.level)).toEqual([
    undefined,
    undefined,
    "advanced",
  ]);
});

test("the TypeScript program reads what Kotlin wrote", () => {
  expect(inTypeScript(written)).toEqual([
    "Your first bowl (beginner): 2 to 8 people, 45.00 EUR",
    "An evening of glazes (beginner): 4 to 12 people, 38.50 EUR",
    "Raku firing (advanced): 3 to 6 people, 120.00 EUR",
  ]);
});

test("the Python program reads what Kotlin wrote", () => {
  expect(inPython(written)).toEqual([
    "2030-05-04 10:00 to 12:30  Your first bowl (beginner)",
    "2030-05-09 18:30 to 20:30  An evening of glazes (beginner)",
    "2030-05-18 09:00 to 15:00  Raku firing (advanced)",
  ]);
});

test("both refuse a value with the message written in Kotlin", () => {
  const damaged = written.replace('"first-bowl"', '"First Bowl"');

  expect(() => inTypeScript(damaged)).toThrow("Choose a workshop.");
  expect(() => inPython(damaged)).toThrow("Choose a workshop.");
});
