import { describe, expect, test } from "vitest";
import { EXAMPLES, installAll } from "./examples/all.ts";
import { workspace } from "./workspace.ts";

const newest = installAll(workspace("zod"));
const oldest = installAll(workspace("zod3"));
const { compile } = newest.load("zod/v4");
const { type } = newest.load("arktype");

const withZod = (schema) => (value) => {
  const { data, error } = schema.safeParse(value);
  return { data, issues: error?.issues };
};

const withArkType = (schema) => (value) => {
  const result = schema(value);
  return result instanceof type.errors ? { issues: result.issues } : { data: result };
};

const VALIDATORS = {
  "the newest Zod, as ESM": (name, schema) => withZod(newest.load(name)[schema]),
  "the newest Zod, compiled": (name, schema) => withZod(compile(newest.load(name)[schema])),
  "the oldest Zod, as CommonJS": (name, schema) => withZod(oldest.require(name)[schema]),
  ArkType: (name, schema) => withArkType(newest.load(`${name}/arktype`)[schema]),
};

describe.each(Object.keys(VALIDATORS))("%s", (validator) => {
  const cases = EXAMPLES.filter(([, { isZodOnly }]) => !isZodOnly || validator !== "ArkType").flatMap(
    ([name, example]) =>
      Object.entries(example.payloads).map(([schema, payloads]) => [name, schema, payloads, example.settings]),
  );

  test.each(cases)("%s: %s", (name, schema, [takes, refuses], { longs }) => {
    const plain = { parseJson: JSON.parse, stringifyJson: JSON.stringify };
    const { parseJson, stringifyJson } = longs === "BIGINT" ? newest.load(`${name}/json`) : plain;
    const validate = VALIDATORS[validator](name, schema);
    for (const [text, expected = text] of takes.map((entry) => [entry].flat())) {
      const input = parseJson(text);
      const { data, issues } = validate(input);
      expect(issues, text).toBeUndefined();
      expect(parseJson(stringifyJson(data)), text).toEqual(parseJson(expected));
      expect(input, "the input stays as it was").toEqual(parseJson(text));
    }
    for (const [text, path, message] of refuses.map((entry) => [entry].flat())) {
      const { issues } = validate(parseJson(text));
      expect(issues, text).toBeDefined();
      if (path)
        expect(
          issues.map((issue) => [...issue.path]),
          text,
        ).toEqual([path]);
      if (message) expect(issues[0].message, text).toBe(message);
    }
  });
});
