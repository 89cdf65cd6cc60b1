import { describe, expect, test } from "vitest";
import {
  annotation,
  declared,
  fieldsIn,
  messagesOf,
  modelOf,
  namesIn,
  property,
  root,
  serializable,
} from "../support/declarations.ts";
import { int, list, nullable, string } from "../support/models.ts";

const zodType = (value: string, filter?: string) => annotation("ZodType", filter ? { value, filter } : { value });
const zodImport = (args) => annotation("ZodImport", args);

describe("@ZodIgnore", () => {
  const job = (filter: string) =>
    root("Job", [property("worker", "java.lang.Thread", { annotations: [annotation("ZodIgnore", { filter })] })]);

  test("drops the key and never looks at the type", () => {
    expect(modelOf([job("*")]).definitions).toMatchObject([{ fields: [], droppedKeys: ["worker"] }]);
    expect(modelOf([job("zod")], { enablePython: false }).definitions).toMatchObject([{ droppedKeys: ["worker"] }]);
  });

  test("for one language, the other still needs the type", () => {
    expect(messagesOf([job("ts")])).toEqual([expect.stringContaining("has no known JSON shape")]);
    const note = property("note", "String", { annotations: [annotation("ZodIgnore", { filter: "py" })] });
    expect(fieldsIn(modelOf([root("Job", [note])]), "Job").note.ignoredIn).toBe("python");
  });
});

describe("@ZodType", () => {
  test("a filter that names the language wins, and the Kotlin type stays as the fallback", () => {
    const email = property("email", "String?", { annotations: [zodType("z.email()"), zodType("str", "pydantic")] });
    expect(fieldsIn(modelOf([root("User", [email])]), "User").email.type).toEqual(
      nullable({ kind: "custom", typescript: "z.email()", python: "str", fallback: string }),
    );
  });

  test("where it covers every package, the Kotlin type is neither checked nor exported", () => {
    const annotations = [zodType("z.string()", "ts")];
    const user = root("User", [
      property("worker", "java.lang.Thread", { annotations }),
      property("money", "Money", { annotations }),
    ]);
    const model = modelOf([user, declared("Money")], { enablePython: false });
    expect(namesIn(model)).toEqual(["User"]);
    expect(fieldsIn(model, "User").money.type).toEqual({ kind: "custom", typescript: "z.string()" });
  });
});

describe("@ZodImport", () => {
  const importing = (name: string, ...imports) =>
    root(name, [property("ids", "List<lib.Id<Int>>")], { annotations: [serializable, ...imports.map(zodImport)] });

  test("stands for the type wherever the module uses it", () => {
    const model = modelOf([importing("Order"), importing("User", { name: "Id", source: "ids" })]);
    expect(model.imports).toEqual([
      { language: "python", name: "Id", source: "ids" },
      { language: "typescript", name: "IdSchema", source: "ids" },
    ]);
    expect(fieldsIn(model, "Order").ids.type).toEqual(
      list({ kind: "custom", typescript: "IdSchema", python: "Id", arguments: [int] }),
    );
  });

  test("an invariable name is imported as it is", () => {
    const user = importing("User", { name: "Id", source: "ids", filter: "ts", isInvariable: true });
    expect(modelOf([user], { enablePython: false }).imports).toEqual([
      { language: "typescript", name: "Id", source: "ids" },
    ]);
  });

  test("one name from two packages, or a name that is none, is an error", () => {
    const types = [
      importing("Order", { name: "Id", source: "ids" }),
      importing("User", { name: "Id", source: "other" }, { name: "a b", source: "x" }),
    ];
    expect(messagesOf(types)).toMatchInlineSnapshot(`
      [
        "e: User.kt:1 @ZodImport on User takes Id from other, but another takes it from ids. Import it from one package.",
        "e: User.kt:1 @ZodImport on User imports "a b" from "x". Give a type's simple name and a package's name.",
      ]
    `);
  });
});

test("@ZodOverrideSchema replaces the definition, so its properties are not read", () => {
  const content = "export const JobSchema = z.string();";
  const job = root("Job", [property("worker", "java.lang.Thread")], {
    annotations: [annotation("ZodOverrideSchema", { content, filter: "ts" })],
  });
  expect(modelOf([job], { enablePython: false }).definitions).toMatchObject([
    { kind: "alias", overrides: { typescript: content } },
  ]);
});

test("a class without a serializer is tagged with its simple name and inherits every field", () => {
  const plain = { annotations: [] };
  const types = [
    root("Shape", [property("id", "Int", { doc: "Unique." })], {
      ...plain,
      modifiers: ["sealed"],
      subtypes: ["shop.Disc"],
    }),
    declared("Disc", [property("radius", "Int")], { ...plain, supertypes: [{ name: "shop.Shape" }] }),
  ];
  expect(Object.values(fieldsIn(modelOf(types), "Disc"))).toMatchObject([
    { key: "type", type: { kind: "literal", value: "Disc" } },
    { key: "id", doc: "Unique." },
    { key: "radius" },
  ]);
});
