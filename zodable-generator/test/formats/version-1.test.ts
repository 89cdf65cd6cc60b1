// Users have committed files like those in `version-1`, so every later Zodable must open them whole. Never edit them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Declarations } from "../../src/declarations/schema.ts";
import { snapshotOf } from "../../src/diff/snapshot.ts";
import { Model } from "../../src/model/schema.ts";
import { frozen, useScratchFolder, write, zodable } from "../support/terminal.ts";

useScratchFolder();

const read = (name) => readFileSync(frozen(name), "utf8");

test("a version 1 model opens whole, and is written back byte for byte", async () => {
  const text = read("zodable.json");
  expect(snapshotOf(Model.parse(JSON.parse(text)))).toBe(text);
  expect(await zodable(["diff", frozen("zodable.json"), frozen("zodable.json")])).toEqual({
    code: 0,
    out: "No changes.\n",
    err: "",
  });
});

test("version 1 declarations open whole, and still mean the same JSON", async () => {
  const declarations = JSON.parse(read("declarations.json"));
  expect(Declarations.parse(declarations)).toEqual(declarations);

  const model = JSON.parse(read("zodable.json"));
  write("old.json", {
    ...model,
    imports: undefined,
    definitions: model.definitions.filter(({ id }) => id.startsWith("shop.")),
  });
  write("zodable.config.json", { enablePython: true });
  expect(await zodable(["generate", frozen("declarations.json"), "--dump", "new.json"])).toMatchObject({ code: 0 });
  expect(await zodable(["diff", "old.json", "new.json"])).toMatchObject({ code: 0, err: "" });
});
