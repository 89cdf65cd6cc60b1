import { describe, expect, test } from "vitest";
import { diff } from "../../src/diff/diff.ts";
import { annotation, declared, modelOf, property, root, serializable } from "../support/declarations.ts";
import {
  alias,
  boolean,
  double,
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
  string,
  tag,
  union,
} from "../support/models.ts";

const located = (given, extra) => ({ model: Array.isArray(given) ? model(given, {}, extra) : given, locations: {} });

/** Each change as its sentence, then its verdicts with their examples. */
const changes = (before, after, extra = { languages: ["typescript"] }) =>
  diff(located(before, extra), located(after, extra)).map(({ subject, summary, verdicts }) => {
    const effects = verdicts.map(({ kind, example }) => kind.split("-").at(-1) + (example ? ` ${example}` : ""));
    return `${subject} ${summary}: ${effects.join(", ")}`;
  });

const user = (fields, extra) => [object("User", fields, extra)];
const ruled = (type, ...rules) => ({ ...type, rules });
const byDefault = (json, extra) => ({ absent: { kind: "value", json }, mayOmit: true, ...extra });
const optional = { absent: { kind: "null" }, mayOmit: true };
const tolerant = { ignoresUnknownKeys: true };

describe("a value's type", () => {
  test.each([
    [int, long, 'changes from Int to Long: readers {"a":9223372036854775807}'],
    [long, int, 'changes from Long to Int: writers {"a":9223372036854775807}'],
    [int, double, 'changes from Int to Double: readers {"a":1.5}'],
    [long, double, 'changes from Long to Double: readers {"a":1.5}, meaning'],
    [int, string, 'changes from Int to String: readers {"a":"a"}, writers {"a":1}'],
    [string, { kind: "string", format: "uuid" }, 'changes from String to String (uuid): writers {"a":"a"}'],
    [string, { kind: "json" }, 'changes from String to JsonElement: readers {"a":1}'],
    [string, nullable(string), 'becomes nullable: readers {"a":null}'],
    [nullable(string), string, 'is no longer nullable: writers {"a":null}'],
    [
      string,
      ruled(string, { kind: "size", max: 3 }),
      'gains the rule "must have a size of at most 3": writers {"a":"aaaa"}',
    ],
    [
      ruled(string, { kind: "pattern", regex: "[a-z]+" }),
      string,
      'loses the rule "must match [a-z]+": readers {"a":""}',
    ],
    [
      list(int),
      ruled(list(int), { kind: "unique" }),
      'gains the rule "must not repeat an element": writers {"a":[1,1]}',
    ],
    [
      ruled(int, { kind: "minimum", value: "0", exclusive: true }),
      ruled(int, { kind: "minimum", value: "1" }),
      'loses the rule "must be above 0" and gains the rule "must be at least 1": safe',
    ],
    [
      ruled(int, { kind: "maximum", value: "9" }, { kind: "minimum", value: "0" }),
      ruled(long, { kind: "maximum", value: "9" }, { kind: "minimum", value: "0" }),
      "changes from Int to Long: safe",
    ],
    [
      { kind: "custom", typescript: "A" },
      { kind: "custom", typescript: "B" },
      "changes its hand-written schema: readers, writers",
    ],
    [int, { kind: "custom", typescript: "B", fallback: int }, "changes its hand-written schema: source"],
  ])("%j to %j", (before, after, change) => {
    expect(changes(user([field("a", before)]), user([field("a", after)]))).toEqual([`User.a ${change}`]);
  });

  test("is followed into lists and maps", () => {
    expect(
      changes(user([field("a", map(int, list(boolean)))]), user([field("a", map(string, list(nullable(boolean))))])),
    ).toEqual([
      'User.a.keys changes from Int to String: readers {"a":{"a":[]}}',
      'User.a[][] becomes nullable: readers {"a":{"a":[null]}}',
    ]);
  });

  test("is the same whatever its rule says to the user", () => {
    const rule = { kind: "size", min: 1 };
    expect(
      changes(
        user([field("a", ruled(string, rule))]),
        user([field("a", ruled(string, { ...rule, message: "Empty" }))]),
      ),
    ).toEqual([]);
  });
});

describe("a key", () => {
  const a = field("a", int);
  const maybe = field("a", nullable(int), optional);
  test.each([
    ["added, optional", [], [maybe], {}, ["was added: safe"]],
    ["added, REJECT", [], [maybe], { unknownKeys: "reject" }, ['was added: readers {"a":1}']],
    ["added, required", [], [a], {}, ["was added: writers {}"]],
    [
      "added, nullable without a default",
      [],
      [field("a", nullable(int), { optionals: "NULLISH" })],
      {},
      ["was added: writers {}"],
    ],
    ["removed, optional", [maybe], [], {}, ['was removed: writers {"a":1}']],
    ["removed, ignoreUnknownKeys", [maybe], [], tolerant, ["was removed: safe"]],
    ["removed, required", [a], [], tolerant, ["was removed: readers {}"]],
    ["renamed", [a], [{ ...a, key: "b" }], {}, ['changes its key from "a" to "b": readers {"b":1}, writers {"a":1}']],
    ["renamed, optional", [maybe], [{ ...maybe, key: "b" }], tolerant, ['changes its key from "a" to "b": meaning']],
    [
      "renamed with an alias",
      [a],
      [{ ...a, key: "b", aliases: ["a"] }],
      {},
      ['changes its key from "a" to "b": readers {"b":1}'],
    ],
    ["alias dropped", [{ ...a, aliases: ["b"] }], [a], {}, ['is no longer read from "b": writers {"b":1}']],
    ["default gained", [a], [field("a", int, byDefault("1"))], {}, ["gains the default 1: readers {}"]],
    [
      "default gained, encodeDefaults",
      [a],
      [field("a", int, byDefault("1", { mayOmit: undefined }))],
      {},
      ["gains the default 1: safe"],
    ],
    ["default lost", [field("a", int, byDefault("1"))], [a], {}, ["loses its default: writers {}"]],
    [
      "default changed",
      [field("a", int, byDefault("1"))],
      [field("a", int, byDefault("2"))],
      {},
      ["changes its default from 1 to 2: meaning"],
    ],
    ["default respelled", [field("a", double, byDefault("1"))], [field("a", double, byDefault("1.0"))], {}, []],
    ["property renamed", [{ ...a, name: "z" }], [a], {}, ["was renamed from z: safe"]],
    [
      "coercion ended",
      [field("a", int, byDefault("1", { coerced: true }))],
      [field("a", int, byDefault("1"))],
      {},
      ['no longer falls back to its default: writers {"a":null}'],
    ],
  ])("%s", (_, before, after, extra, expected) => {
    expect(changes(user(before, extra), user(after, extra))).toEqual(expected.map((change) => `User.a ${change}`));
  });

  test("that two properties swap changes meaning", () => {
    const swapped = [field("a", int, { key: "b" }), field("b", int, { key: "a" })];
    expect(changes(user([a, field("b", int)]), user(swapped))).toEqual([
      'User.a takes the key "b" from b: meaning',
      'User.b takes the key "a" from a: meaning',
    ]);
  });

  test("that a condition now demands breaks writers", () => {
    const demanded = { ...maybe, requiredIf: [{ key: "on", equals: false }] };
    expect(changes(user([field("on", boolean), maybe]), user([field("on", boolean), demanded]))).toEqual([
      'User.a becomes required when "on" is false: writers {"on":false}',
    ]);
  });

  test("names a Python attribute", () => {
    expect(changes(user([{ ...a, name: "z" }]), user([a]), {})).toEqual(["User.a was renamed from z: source"]);
  });
});

describe("variants", () => {
  const role = (entries, extra) => [enumeration("Role", entries, extra)];
  test.each([
    [["A"], ["A", "B"], {}, 'Role.B was added: readers "B"'],
    [["A"], ["A", "B"], { open: true }, "Role.B was added: safe"],
    [["A", "B"], ["A"], { open: true }, 'Role.B was removed: writers "B"'],
    [["A"], [{ name: "A", value: "a" }], {}, 'Role.A changes its value from "A" to "a": readers "a", writers "A"'],
    [["A"], [{ name: "A", value: "a" }], { caseInsensitive: true }, 'Role.A changes its value from "A" to "a": safe'],
    [
      ["A"],
      [{ name: "A", value: "a", aliases: ["A"] }],
      { open: true },
      'Role.A changes its value from "A" to "a": meaning',
    ],
  ])("entries %j to %j", (before, after, extra, change) => {
    expect(changes(role(before, extra), role(after, extra))).toEqual([change]);
  });

  const pets = (tags, extra) => [
    ...Object.entries(tags).map(([name, value]) => object(name, [tag(value)])),
    union(
      "Pet",
      Object.entries(tags).map(([name, value]) => ({ tag: value, type: ref(name) })),
      extra,
    ),
  ];
  test("members", () => {
    const [one, two] = [{ Cat: "cat" }, { Cat: "cat", Dog: "dog" }];
    expect(changes(pets(one), pets(two))).toEqual([
      'Pet gains the member Dog: readers {"type":"dog"}',
      "Dog is a new type: safe",
    ]);
    expect(changes(pets(one, { open: true }), pets(two, { open: true }))[0]).toBe("Pet gains the member Dog: safe");
    expect(changes(pets(two), pets(one))).toEqual([
      "Dog is no longer a type of this package: source",
      'Pet loses the member Dog: writers {"type":"dog"}',
    ]);
    expect(changes(pets(one), pets({ Cat: "feline" }))).toEqual([
      'Cat.type changes from "cat" to "feline": readers {"type":"feline"}, writers {"type":"cat"}',
    ]);
    expect(changes(pets(one), pets({ Feline: "cat" }))).toEqual(["Feline was renamed from Cat: source"]);
  });

  test("a key that leads a payload to another member of a union without tags", () => {
    const people = (more) => [
      object("Guest", [field("name", string), ...more], tolerant),
      object("Staff", [field("name", string), field("badge", int)], tolerant),
      union("Any", [{ type: ref("Guest") }, { type: ref("Staff") }], { tagging: { style: "none" } }),
    ];
    expect(changes(people([]), people([field("badge", nullable(string), optional)]))).toEqual([
      'Any tells its members apart by other keys: readers {"name":"a","badge":"a"}',
      "Guest.badge was added: safe",
    ]);
    expect(changes(people([]), people([field("note", nullable(string), optional)]))).toEqual([
      "Guest.note was added: safe",
    ]);
  });

  test("an enum that becomes a string", () => {
    expect(
      changes([...role(["A"]), ...user([field("a", ref("Role"))])], [...role(["A"]), ...user([field("a", string)])]),
    ).toEqual(['User.a changes from Role to String: readers {"a":"a"}']);
  });
});

describe("structure, not names", () => {
  const node = (name, type = int) => object(name, [field("value", type), field("next", nullable(ref(name)), optional)]);
  const holder = (type) => object("User", [field("a", type)]);
  const page = (name = "T") => object("Page", [field("items", list(parameter(name)))], { parameters: [name] });

  test("a moved class is safe, and a renamed one breaks source", () => {
    expect(changes(user([]), [object("User", [], { id: "other.User" })])).toEqual([
      "User moved from test.User to other.User: safe",
    ]);
    expect(changes([node("A")], [node("B")])).toEqual(["B was renamed from A: source"]);
    expect(changes([node("A"), holder(ref("A"))], [node("B", long), holder(ref("B"))])).toEqual([
      "B was renamed from A: source",
      'B.value changes from Int to Long: readers {"value":9223372036854775807}',
    ]);
  });

  test("another recursive class is compared part by part", () => {
    const both = [node("A"), node("B"), node("C", string)];
    expect(changes([...both, holder(ref("A"))], [...both, holder(ref("B"))])).toEqual([
      "User.a changes from A to B: safe",
    ]);
    expect(changes([...both, holder(ref("A"))], [...both, holder(ref("C"))])).toEqual([
      'User.a.value changes from Int to String: readers {"a":{"value":"a"}}, writers {"a":{"value":1}}',
    ]);
  });

  test("a value class has the JSON of its content", () => {
    expect(changes([holder(nullable(int))], [alias("Id", int), holder(nullable(ref("Id")))])).toEqual([
      "User.a changes from Int? to Id?: safe",
      "Id is a new type: safe",
    ]);
  });

  test("generics are compared with their arguments put in", () => {
    expect(changes([page(), holder(ref("Page", int))], [page("E"), holder(ref("Page", nullable(int)))])).toEqual([
      'User.a.items[] becomes nullable: readers {"a":{"items":[null]}}',
    ]);
    expect(
      changes([object("Page", [field("items", list(int))]), holder(ref("Page"))], [page(), holder(ref("Page", int))]),
    ).toEqual([
      "Page changes its type parameters from none to <T>: source",
      "Page.items changes from List<Int> to List<T>: safe",
      "User.a changes from Page to Page<Int>: safe",
    ]);
  });

  test("a generic that expands without end gets a verdict", () => {
    const growing = object(
      "A",
      [field("v", parameter("T")), field("a", nullable(ref("A", list(parameter("T")))), optional)],
      { parameters: ["T"] },
    );
    expect(changes([growing, holder(ref("A", int))], [growing, holder(ref("A", long))])[0]).toBe(
      'User.a.v changes from Int to Long: readers {"a":{"v":9223372036854775807}}',
    );
  });

  test("the end of a chain of 5,000 is reached", () => {
    const chain = (prefix, last) =>
      Array.from({ length: 5000 }, (_, n) =>
        object(`${prefix}${n}`, [field("x", n < 4999 ? ref(`${prefix}${n + 1}`) : last)]),
      );
    const both = [...chain("A", int), ...chain("B", long)];
    expect(changes([...both, holder(ref("A0"))], [...both, holder(ref("B0"))])).toEqual([
      expect.stringMatching(/^User\.a\.x.*….*\.x changes from Int to Long: readers$/),
    ]);
  });
});

describe("direction", () => {
  const api = (entries, roots) => [
    enumeration("Role", entries),
    object("Inner", [field("role", ref("Role")), field("self", list(ref("Inner")))]),
    ...roots.map((direction, n) => object(`Root${n}`, [field("inner", ref("Inner"))], { direction })),
  ];
  test.each([
    [["request"], "safe", 'writers "B"'],
    [["response"], 'readers "B"', "safe"],
    [["request", "response"], 'readers "B"', 'writers "B"'],
    [["request", undefined], 'readers "B"', 'writers "B"'],
  ])("reaches what only %j reach", (roots, added, removed) => {
    expect(changes(api(["A"], roots), api(["A", "B"], roots))).toEqual([`Role.B was added: ${added}`]);
    expect(changes(api(["A", "B"], roots), api(["A"], roots))).toEqual([`Role.B was removed: ${removed}`]);
  });

  test("does not reach a class that is @Zodable itself", () => {
    const request = annotation("Zodable", { direction: { entry: "REQUEST" } });
    const types = (inner, age) => [
      declared("Signup", [property("user", "User")], { annotations: [request, serializable] }),
      inner("User", [property("age", age)]),
    ];
    const judged = (inner) => changes(modelOf(types(inner, "Int")), modelOf(types(inner, "Long")));
    expect(judged(declared)).toEqual(["User.age changes from Int to Long: safe"]);
    expect(judged(root)).toEqual(['User.age changes from Int to Long: readers {"age":9223372036854775807}']);
  });

  test("holds for inner sealed types and derived forms", () => {
    const sealed = (type) => [
      object("Cat", [tag("cat"), field("a", type)]),
      object("Cat#Untagged", [field("a", type)], { name: "CatUntagged" }),
      union("Inner", [{ tag: "cat", type: ref("Cat") }]),
      union("Outer", [{ tag: "cat", type: ref("Cat") }], { direction: "request" }),
    ];
    expect(changes(sealed(int), sealed(long))).toEqual(["Cat.a changes from Int to Long: safe"]);
  });
});

describe("settings", () => {
  test("one that touches many types is one change", () => {
    const types = (extra) => ["A", "B", "C", "D"].map((name) => object(name, [], extra));
    expect(changes(types(tolerant), types())).toEqual([
      'A no longer has its unknown keys ignored by the server, and likewise in 3 more places: writers {"unknownKey":true}',
    ]);
  });

  test("conventions break source only where they show", () => {
    const [ints, longs] = [user([field("a", int)]), user([field("a", long)])];
    expect(changes(model(ints), model(ints, { longs: "BIGINT" }))).toEqual([
      'The setting longs changes from "NUMBER" to "BIGINT": safe',
    ]);
    expect(changes(model(longs, { longs: "BIGINT" }), model(longs))).toEqual([
      'The setting longs changes from "BIGINT" to "NUMBER": writers, source',
    ]);
    expect(changes(model(ints), model(ints, { typePrefix: "Api" }))).toEqual([
      'The setting typePrefix changes from "" to "Api": source',
    ]);
  });
});
