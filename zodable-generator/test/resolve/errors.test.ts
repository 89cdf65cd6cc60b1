import { describe, expect, test } from "vitest";
import {
  annotation,
  declared,
  messagesOf,
  modelOf,
  property,
  resolveTypes,
  root,
  serializable,
  type,
} from "../support/declarations.ts";

const sealed = (name: string, ...subtypes: string[]) =>
  root(name, [], { kind: "interface", modifiers: ["sealed"], subtypes: subtypes.map((each) => `shop.${each}`) });
const tagged = (value: string) => ({ annotations: [serializable, annotation("SerialName", { value })] });

describe("a shape that cannot be known", () => {
  test("every problem is reported in one run, at its property", () => {
    const job = root("Job", [
      property("worker", "java.lang.Thread"),
      property("onDone", "kotlin.Function0<Unit>"),
      { ...property("ghost", "String"), type: { name: "Missing", kind: "unresolved" } },
      property("note", "String", { annotations: [annotation("ZodIgnore", { filter: "java" })] }),
    ]);
    expect(resolveTypes([job]).status).toBe("failed");
    expect(messagesOf([job])).toMatchInlineSnapshot(`
      [
        "e: Job.kt:2 Job.worker has type java.lang.Thread, which has no known JSON shape. Say what it travels as with wire("java.lang.Thread", "kotlin.String") or the like in the zodable block, give the property a @ZodType, or leave it out with @ZodIgnore.",
        "e: Job.kt:3 Job.onDone has type kotlin.Function0, which has no known JSON shape. A function cannot travel as JSON: leave the property out with @Transient or @ZodIgnore.",
        "e: Job.kt:4 Job.ghost has type Missing, which cannot be resolved. Check the import and the dependency.",
        "e: Job.kt:5 @ZodIgnore on Job.note has the unknown filter "java". Use one of *, ts, typescript, zod, py, python, pydantic.",
      ]
    `);
  });

  test("inside a dependency it is shown at the nearest property in source", () => {
    const library = declared("lib.Task", [property("worker", "java.lang.Thread")], { compiled: true, annotations: [] });
    const [message] = messagesOf([root("Job", [property("id", "Int"), property("task", "lib.Task")]), library]);
    expect(message).toMatch(/^e: Job.kt:3 Task.worker has type java.lang.Thread/);
  });

  test("Any is any JSON, with a warning", () => {
    expect(messagesOf([root("Bag", [property("extra", "Map<String, Any?>")])])).toMatchInlineSnapshot(`
      [
        "w: Bag.kt:2 Bag.extra holds Any?, so any JSON is accepted there. Use JsonElement to say so, or a type with a shape.",
      ]
    `);
  });

  test("an open type needs the instance", () => {
    const event = declared("Event", [], { kind: "interface", annotations: [] });
    expect(messagesOf([root("Log", [property("event", "Event")]), event])).toMatchInlineSnapshot(`
      [
        "e: Log.kt:2 Log.event has the open type shop.Event, whose subclasses are registered in a SerializersModule. Make it sealed, or name your Json with json { instance = "…" }.",
      ]
    `);
  });

  test("an open type that is itself exported is assumed to have the module's subclasses", () => {
    const event = root("Event", [], { kind: "interface", annotations: [], subtypes: ["shop.Click"] });
    const types = [root("Log", [property("event", "Event")]), event, declared("Click")];
    expect(messagesOf(types)).toEqual([expect.stringMatching(/^w: Log.kt:2 .* Those in this module are assumed\./)]);
    expect(modelOf(types).definitions).toContainEqual(
      expect.objectContaining({
        name: "PolymorphicEvent",
        members: [{ tag: "shop.Click", type: { kind: "ref", id: "shop.Click" } }],
      }),
    );
  });

  test("a structured key needs the setting", () => {
    expect(
      messagesOf([root("Board", [property("cells", "Map<Square, Int>")]), declared("Square")]),
    ).toMatchInlineSnapshot(`
      [
        "e: Board.kt:2 Board.cells holds a map whose key is an object or a list, which JSON cannot have as a key. Use a primitive, an enum or a value class, or set json { allowStructuredMapKeys = true } if your Json does.",
      ]
    `);
  });

  test("a structured key is found through type parameters", () => {
    const parameters = [{ name: "K" }];
    const types = [
      root("Board", [property("cells", "Outer<Square>")]),
      declared("Outer", [property("tally", "Tally<K>")], { parameters }),
      declared("Tally", [property("counts", "Map<K, Int>")], { parameters }),
      declared("Square"),
    ];
    expect(messagesOf(types)).toMatchInlineSnapshot(`
      [
        "e: Board.kt:1 shop.Board gives shop.Outer an object or a list for K, which is the key of a map there. Use a primitive, an enum or a value class, or declare a class that names the key's type.",
      ]
    `);
  });
});

describe("keys and tags", () => {
  test("a property under the tag's key", () => {
    expect(messagesOf([sealed("Prop", "Vase"), declared("Vase", [property("type", "String")])])).toMatchInlineSnapshot(`
      [
        "e: Vase.kt:2 Vase.type has the key "type", which also holds the class's tag. Give the property another key, or the sealed type another discriminator.",
      ]
    `);
  });

  test("two members under one tag", () => {
    const types = [
      sealed("Seat", "Bench", "Stool"),
      declared("Bench", [], tagged("seat")),
      declared("Stool", [], tagged("seat")),
    ];
    expect(messagesOf(types)).toMatchInlineSnapshot(`
      [
        "e: Stool.kt:1 shop.Bench and shop.Stool share the tag "seat" in Seat. Give each a tag of its own.",
      ]
    `);
  });

  test("two properties that a naming strategy joins", () => {
    const user = root("User", [property("userId", "Int"), property("userID", "Int")]);
    expect(messagesOf([user], { json: { namingStrategy: "SNAKE_CASE" } })).toMatchInlineSnapshot(`
      [
        "e: User.kt:3 User.userID has the key "user_id", as userId has. Give one of them another key.",
      ]
    `);
  });

  test("members with no place for a tag", () => {
    const types = [
      sealed("Cell", "Count", "Mark"),
      declared("Count", [property("value", "Int")], { modifiers: ["value"] }),
      declared("Mark", [], { kind: "enum", entries: [{ name: "X" }] }),
    ];
    expect(messagesOf(types)).toMatchInlineSnapshot(`
      [
        "e: Count.kt:1 Count is a member of Cell but does not travel as an object, so it has no place for a tag, and Kotlin cannot read it back. Wrap it in a data class, or set json { useArrayPolymorphism = true } if your Json does.",
        "w: Mark.kt:1 Mark is a member of Cell but does not travel as an object, so it has no place for a tag. Kotlin refuses it there, and so do the packages. Wrap it in a data class, or set json { useArrayPolymorphism = true } if your Json does.",
      ]
    `);
  });
});

describe("limits", () => {
  test("an endlessly expanding generic is an error", () => {
    const endless = root("Nest", [property("inner", "Nest<List<T>>?")], { parameters: [{ name: "T" }] });
    expect(messagesOf([endless], { enablePython: false })).toMatchInlineSnapshot(`
      [
        "e: Nest.kt:1 shop.Nest refers to itself with ever larger type arguments, so it has no finite schema. Pass its type parameter on unchanged, or give the property a @ZodType.",
      ]
    `);
  });

  test("a @ZodType ends the expansion", () => {
    const annotations = [annotation("ZodType", { value: "z.json()", filter: "ts" })];
    const nest = root("Nest", [property("inner", "Nest<List<T>>?", { annotations })], { parameters: [{ name: "T" }] });
    expect(messagesOf([nest], { enablePython: false })).toEqual([]);
  });

  test("a generic that swaps its parameters is finite", () => {
    const swap = root("Swap", [property("next", "Swap<B, A>?")], { parameters: [{ name: "A" }, { name: "B" }] });
    expect(messagesOf([swap])).toEqual([]);
  });

  test.each([[[]], [["value" as const]]])("a chain of 5,000 types with modifiers %j resolves", (modifiers) => {
    const chain = Array.from({ length: 5000 }, (_, index) =>
      declared(`Link${index}`, [property("next", index < 4999 ? `List<Link${index + 1}>` : "Int")], { modifiers }),
    );
    const { definitions } = modelOf([root("Chain", [property("first", "Link0")]), ...chain], { enablePython: false });
    expect(definitions).toHaveLength(5001);
  });

  test("a type that nests too deep is refused", () => {
    const deep = root("Deep", [property("value", `${"List<".repeat(70)}Int${">".repeat(70)}`)]);
    expect(messagesOf([deep])).toMatchInlineSnapshot(`
      [
        "e: Deep.kt:2 The type of Deep.value nests deeper than 64 levels. Put an inner part in a class.",
      ]
    `);
  });

  test("a module with too many types is refused", () => {
    const many = Array.from({ length: 50_001 }, (_, index) => root(`Type${index}`));
    expect(() => resolveTypes(many)).toThrow(
      "The module reaches more than 50000 types. Split it into several modules.",
    );
  });

  test("wire lines that lead in a circle are an error", () => {
    const wire = { "shop.Egg": "shop.Hen", "shop.Hen": "shop.Egg" };
    expect(messagesOf([root("Egg"), root("Hen")], { wire })).toMatchInlineSnapshot(`
      [
        "e: Egg.kt:1 shop.Egg travels as itself and so has no shape. Check the wire(...) lines for shop.Egg and shop.Hen.",
        "e: Hen.kt:1 shop.Hen travels as itself and so has no shape. Check the wire(...) lines for shop.Egg and shop.Hen.",
      ]
    `);
  });

  test("aliases that name each other in a damaged file end in an error", () => {
    const alias = (name: string, target: string) => root(name, [], { kind: "typealias", aliased: type(target) });
    expect(resolveTypes([alias("Egg", "Hen"), alias("Hen", "Egg")]).status).toBe("failed");
  });
});

test("a module without roots says so", () => {
  expect(messagesOf([declared("Unused")])).toMatchInlineSnapshot(`
    [
      "i: Zodable found no @Zodable classes in this module, so its packages are empty.",
    ]
  `);
});
