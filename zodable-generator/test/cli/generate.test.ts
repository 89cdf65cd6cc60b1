import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { replaceFolders } from "../../src/cli/output.ts";
import { frozen, useScratchFolder, write, zodable } from "../support/terminal.ts";

useScratchFolder();

const read = (path) => readFileSync(path, "utf8");
const shop = () => JSON.parse(read(frozen("declarations.json")));
const generate = (...args) => zodable(["generate", frozen("declarations.json"), ...args]);

const serializable = { name: "kotlinx.serialization.Serializable" };
const invoice = (property, ...others) => ({
  ...shop(),
  types: [
    ...others,
    {
      name: "billing.Invoice",
      package: "billing",
      kind: "class",
      annotations: [{ name: "dev.zodable.Zodable" }, serializable],
      properties: [
        { name: "a", storage: "field", inConstructor: true, location: { file: "Invoice.kt", line: 7 }, ...property },
      ],
    },
  ],
});

test("writes the enabled packages and the model to commit", async () => {
  write("zodable.config.json", { $schema: "any", packageName: "@acme/shop", enablePython: true });
  const { code, out } = await zodable(
    ["generate", "-", "--dump", "api/zodable.json", "--json"],
    JSON.stringify(shop()),
  );
  expect(code).toBe(0);
  expect(JSON.parse(out)).toEqual({
    status: "done",
    diagnostics: [],
    written: ["build/zodable", "build/pydantable", "build/zodable-model", "api/zodable.json"],
  });
  expect(JSON.parse(read("build/zodable/package.json")).name).toBe("@acme/shop");
  expect(existsSync("build/pydantable/acme_shop/py.typed")).toBe(true);
  expect(read("api/zodable.json")).toContain('"id": "shop.Order"');
});

test("a second run leaves nothing stale, and keeps node_modules and a link", async () => {
  write("elsewhere/.zodable", "");
  mkdirSync("build");
  symlinkSync("../elsewhere", "build/zodable-model");
  await generate("--config", write("python.json", { enablePython: true }));
  write("build/zodable/stale.js", "");
  write("build/zodable/node_modules/zod/index.js", "kept");
  await generate();
  expect(readdirSync("build")).toEqual(["zodable", "zodable-model"]);
  expect(existsSync("build/zodable/stale.js")).toBe(false);
  expect(read("build/zodable/node_modules/zod/index.js")).toBe("kept");
  expect(lstatSync("build/zodable-model").isSymbolicLink()).toBe(true);
  expect(existsSync("elsewhere/model.json")).toBe(true);
});

test("never replaces or removes a folder that it did not write", async () => {
  write("build/pydantable/mine.py", "mine");
  expect((await generate()).code).toBe(0);
  const before = read("build/zodable/package.json");
  expect(
    await generate("--config", write("python.json", { enablePython: true, packageVersion: "9.0.0" })),
  ).toMatchObject({
    code: 2,
    err: "error: This command did not write build/pydantable, and will not replace it. Move it away, or choose another --out.\n",
  });
  expect([read("build/pydantable/mine.py"), read("build/zodable/package.json")]).toEqual(["mine", before]);
});

test("a write that fails leaves every folder as it was", () => {
  const files = (text) => [{ path: "a", text }];
  replaceFolders([{ path: "out/one", files: files("old") }]);
  const impossible = [...files(""), { path: "a/b", text: "" }];
  expect(() =>
    replaceFolders([
      { path: "out/one", files: files("new") },
      { path: "out/two", files: impossible },
    ]),
  ).toThrow("Cannot write to out");
  expect([readdirSync("out"), read("out/one/a")]).toEqual([["one"], "old"]);
});

test("an error in the models is a finding, and leaves the last good package", async () => {
  await generate();
  const before = read("build/zodable/index.js");
  const { code, err } = await zodable(["generate", write("bad.json", invoice({ type: { name: "java.lang.Thread" } }))]);
  expect([code, read("build/zodable/index.js")]).toEqual([1, before]);
  expect(err).toMatch(/^Invoice\.kt:7: error: .*Thread/);
});

test("imports the types of a dependency's module", async () => {
  await generate("--out", "shop", "--config", write("shop.json", { packageName: "shop-api" }));
  const status = { ...shop().types.find(({ name }) => name === "shop.Status"), compiled: true };
  write("declarations.json", invoice({ type: { name: "shop.Status" } }, status));
  expect(await zodable(["generate", "--module", "shop/zodable-model/module.json"])).toMatchObject({ code: 0, err: "" });
  expect(read("build/zodable/index.js")).toContain('from "shop-api"');
});

test("asks for the probe, and takes its answer", async () => {
  const annotations = [{ ...serializable, arguments: { with: { class: "billing.AsText" } } }];
  write("declarations.json", invoice({ type: { name: "java.math.BigDecimal" }, annotations }));
  expect((await zodable(["generate", "--probe-request", "request.json"])).code).toBe(1);
  expect(JSON.parse(read("request.json")).serializers).toEqual(["billing.AsText"]);
  const serializers = { "billing.AsText": { shape: { kind: "STRING", serialName: "AsText" } } };
  write("answer.json", { format: "zodable-serializers", version: 1, serializers, classes: {}, structures: {} });
  expect((await zodable(["generate", "--serializers", "answer.json", "--dump", "zodable.json"])).code).toBe(0);
  expect(read("zodable.json")).toContain('"key": "a", "type": { "kind": "string" }');
});

test("names every wrong setting", async () => {
  write("zodable.config.json", { longs: "BIG", enablePyton: true, json: { explicitNull: false }, publishing: {} });
  expect((await generate()).err.split("\n")).toEqual([
    "error: zodable.config.json has wrong settings:",
    '  longs: Invalid option: expected one of "NUMBER"|"BIGINT".',
    '  json.explicitNull is not a setting. Did you mean "explicitNulls"?',
    '  enablePyton is not a setting. Did you mean "enablePython"?',
    "  publishing is a setting of the Gradle plugin only. Remove it.",
    "",
  ]);
  write("zodable.config.json", '{\n  // mine\n  "longs": "BIGINT"\n}');
  expect(await generate()).toMatchObject({
    code: 2,
    err: "error: zodable.config.json:2: not valid JSON at column 3: JSON has no comments.\n",
  });
});
