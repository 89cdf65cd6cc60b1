import { spawnSync } from "node:child_process";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { Definition } from "../../../src/model/schema.ts";
import type { StatedSettings } from "../../../src/settings/schema.ts";
import { integerPattern } from "../../../src/targets/schema/integer-pattern.ts";
import { schema } from "../../../src/targets/schema/target.ts";
import {
  alias,
  enumeration,
  field,
  int,
  list,
  long,
  map,
  model,
  nullable,
  object,
  parameter,
  ref,
  settings,
  string,
  tag,
  union,
} from "../../support/models.ts";
import { ROOT, scratchFolder, writeFiles } from "../pip/tools.ts";
import { member, or } from "../shapes/shape.ts";
import { SHAPES } from "../shapes/shapes.ts";

const T = parameter("T");
const emit = (definitions: Definition[], stated: StatedSettings) =>
  schema.emit(model(definitions, stated), settings(stated));
const defs = (definitions: Definition[]) => JSON.parse(emit(definitions, { enableJsonSchema: true })[0].text).$defs;
const folder = scratchFolder();

test("each document is written only if it is enabled", () => {
  const paths = (stated: StatedSettings) => emit([], stated).map(({ path }) => path);
  expect(paths({ enableJsonSchema: true })).toEqual(["schema.json"]);
  expect(paths({ enableOpenApi: true })).toEqual(["openapi.json"]);
});

test("a generic type has an open entry, and one for each use", () => {
  const page = object("Page", [field("items", list(T)), field("next", nullable(ref("Page", T)))], {
    parameters: ["T"],
  });
  const uses = object("PageOfString", [field("a", ref("Page", string)), field("b", ref("Page", list(nullable(int))))]);
  const entries = defs([page, uses]);
  expect(Object.keys(entries)).toEqual(["Page", "PageOfListOfNullableInt32", "PageOfString", "PageOfString_"]);
  expect(entries.Page.properties.items).toEqual({ type: "array", items: {} });
  expect(entries.PageOfString_.properties).toEqual({
    items: { type: "array", items: { type: "string" } },
    next: { anyOf: [{ $ref: "#/$defs/PageOfString_" }, { type: "null" }] },
  });
});

test("generics that double their argument at each step come to an end", () => {
  const steps = Array.from({ length: 20 }, (_, index) =>
    alias(`Step${index}`, index === 0 ? list(T) : ref(`Step${index - 1}`, { ...map(T, T), flat: true }), {
      parameters: ["T"],
    }),
  );
  expect(Math.max(...Object.keys(defs(steps)).map((name) => name.length))).toBeLessThanOrEqual(400);
});

test("a name that OpenAPI does not allow is respelled, and kept as the title", () => {
  const entries = defs([object("a b", []), object("a_b", []), object("Café", []), object("住", [])]);
  expect(Object.entries(entries).map(([name, { title }]) => [name, title])).toEqual([
    ["Cafe", "Café"],
    ["a_b", undefined],
    ["a_b_", "a b"],
    ["u4f4f", "住"],
  ]);
});

test("bounds and defaults keep every digit", () => {
  const [{ text }] = emit([object("Meter", [field("ticks", long, or("9007199254740993"))])], {
    enableJsonSchema: true,
    longs: "BIGINT",
  });
  expect(text).toContain('"maximum": 9223372036854775807');
  expect(text).toContain('"default": 9007199254740993');
  expect(defs([alias("Count", long)]).Count.maximum).toBe(Number.MAX_SAFE_INTEGER);
});

test("OpenAPI has discriminators, access, docs and the package's identity", () => {
  const definitions = [
    object("Cat", [
      tag("cat"),
      field("id", int, { access: "readOnly" }),
      field("pin", string, { access: "writeOnly", doc: "Secret.", deprecated: "Gone." }),
    ]),
    object("Dog", [tag("dog")]),
    union("Pet", [member("cat", "Cat"), member("dog", "Dog")]),
    enumeration("Size", [{ name: "S", value: "s", doc: "Small." }, "M"], { doc: "How big." }),
  ];
  const { info, components } = JSON.parse(
    emit(definitions, { enableOpenApi: true, metadata: { license: "MIT" } })[0].text,
  );
  expect(info).toEqual({ title: "acme-api", version: "1.0.0", license: { name: "MIT", identifier: "MIT" } });
  expect(components.schemas.Pet.discriminator).toEqual({
    propertyName: "type",
    mapping: { cat: "#/components/schemas/Cat", dog: "#/components/schemas/Dog" },
  });
  expect(components.schemas.Cat.properties).toMatchObject({
    id: { format: "int32", readOnly: true },
    pin: { description: "Secret.\n\nDeprecated: Gone.", deprecated: true, writeOnly: true },
  });
  expect(components.schemas.Size).toEqual({
    description: "How big.\n\n- `s`: Small.",
    type: "string",
    enum: ["s", "M"],
  });
});

test("Redocly's linter passes, and warns only of components that no path uses", () => {
  const files = SHAPES.map(({ name, definitions }) => ({
    path: `${name}.json`,
    text: emit(definitions, { enableOpenApi: true, metadata: { license: "MIT" } })[0].text,
  }));
  writeFiles(folder, files);
  const args = ["lint", "--format", "stylish", "--skip-rule", "no-unused-components", ...files.map(({ path }) => path)];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(ROOT, "node_modules/@redocly/cli/bin/cli.js"), ...args],
    {
      cwd: folder,
      env: { ...process.env, REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true", NO_COLOR: "1" },
      encoding: "utf8",
    },
  );
  expect({ status, stdout }, stderr).toEqual({ status: 0, stdout: "" });
});

test("the pattern of a range matches its integers and no others", () => {
  const integer = fc.oneof(fc.bigInt(-1200n, 1200n), fc.bigInt(-(2n ** 64n), 2n ** 64n));
  const end = fc.option(integer, { nil: undefined });
  const property = fc.property(end, end, integer, (min, max, other) => {
    const pattern = new RegExp(`^(?:${integerPattern(min, max)})$`, "u");
    for (const value of [min, max, other, 0n].flatMap((near) =>
      near === undefined ? [] : [near - 1n, near, near + 1n],
    )) {
      expect(pattern.test(String(value)), `${value}`).toBe(value >= (min ?? value) && value <= (max ?? value));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});
