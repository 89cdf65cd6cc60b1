// What Jackson writes and reads is judged by Jackson itself, in the conformance cases. These are the diagnostics.
import { expect, test } from "vitest";
import type { Annotation } from "../../../src/declarations/schema.ts";
import {
  annotation,
  fieldsIn,
  messagesOf,
  modelOf,
  property,
  resolveTypes,
  root,
  type,
} from "../../support/declarations.ts";

const JACKSON = { serializer: "JACKSON" } as const;
const json = (name: string, given?: Annotation["arguments"]) =>
  annotation(`com.fasterxml.jackson.annotation.${name}`, given);
const serializedBy = (name: string) =>
  annotation("tools.jackson.databind.annotation.JsonSerialize", { using: { class: name } });
const marked = (...annotations: Annotation[]) => ({ annotations });

test("an annotation that changes the shape in an unknown way is an error", () => {
  const order = root(
    "Order",
    [
      property("extras", "Map<String, Int>", marked(json("JsonAnyGetter"))),
      property("at", "java.time.LocalDate", marked(json("JsonFormat", { pattern: "dd.MM.yyyy" }))),
      property("total", "Double", marked(serializedBy("shop.Cents"))),
      property("year", "java.time.Year"),
      property("wait", "kotlin.time.Duration"),
      property("self", "Order?", marked(json("JsonUnwrapped"))),
    ],
    marked(json("JsonIdentityInfo"), json("JsonPropertyOrder")),
  );
  expect(messagesOf([order], JACKSON)).toMatchInlineSnapshot(`
    [
      "e: Order.kt:1 @JsonIdentityInfo on Order changes the JSON in a way that Zodable cannot follow. Say what the class travels as with wire("shop.Order", "kotlin.String") or the like in the zodable block, or give it a @ZodOverrideSchema.",
      "e: Order.kt:2 @JsonAnyGetter on Order.extras changes the JSON in a way that Zodable cannot follow. Give the property a @ZodType, or leave it out with @ZodIgnore.",
      "e: Order.kt:3 @JsonFormat on Order.at changes the JSON in a way that Zodable cannot follow. Give the property a @ZodType, or leave it out with @ZodIgnore.",
      "e: Order.kt:4 @JsonSerialize on Order.total changes the JSON in a way that Zodable cannot follow. Say what it writes with wire("shop.Cents", "kotlin.String") or the like in the zodable block, or give the property a @ZodType.",
      "e: Order.kt:5 Order.year has type java.time.Year, which is a string to Jackson 2 and a number to Jackson 3. Say what it travels as with wire("java.time.Year", "kotlin.String") or the like in the zodable block.",
      "e: Order.kt:6 Order.wait has type kotlin.time.Duration, which Jackson writes properly only with a serializer of your own. Say what it travels as with wire("kotlin.time.Duration", "kotlin.String") or the like in the zodable block.",
      "e: Order.kt:7 @JsonUnwrapped on Order.self needs a class with properties that has no tag and does not hold itself. Remove it.",
    ]
  `);
});

test("wire, @ZodType and @ZodIgnore each settle such a property", () => {
  const order = root("Order", [
    property("total", "Double", marked(serializedBy("shop.Cents"))),
    property(
      "raw",
      "String",
      marked(json("JsonRawValue"), annotation("ZodType", { value: "z.unknown()", filter: "ts" })),
    ),
    property("extras", "Map<String, Int>", marked(json("JsonAnyGetter"), annotation("ZodIgnore"))),
    property("year", "java.time.Year"),
  ]);
  const wire = { "shop.Cents": "Long", "java.time.Year": "Int" };
  const { total, year } = fieldsIn(modelOf([order], { ...JACKSON, wire }), "Order");
  expect([total.type.format, year.type.format]).toEqual(["int64", "int32"]);
});

test("a key that Jackson does not keep to is reported, with the annotations that fix it", () => {
  const onGetter = (value: string) => ({ ...json("JsonProperty", { value }), site: "getter" as const });
  const point = root("Point", [
    property("xCoord", "Int"),
    property("yCoord", "Int", marked(onGetter("yCoord"))),
    property("_id", "Int", { inConstructor: false }),
    property("layer", "Int", { visibility: "internal" }),
    property("size", "Int", marked(onGetter("out"), { ...json("JsonProperty", { value: "in" }), site: "parameter" })),
  ]);
  expect(messagesOf([point], JACKSON)).toMatchInlineSnapshot(`
    [
      "w: Point.kt:2 Jackson 2 and 3 do not agree on the key of Point.xCoord, and may not read back what they write. Fix the key with @param:JsonProperty("xCoord") and @get:JsonProperty("xCoord").",
      "w: Point.kt:4 Jackson 2 and 3 do not agree on the key of Point._id, and may not read back what they write. Fix the key with @get:JsonProperty("_id").",
      "e: Point.kt:5 Point.layer is internal, so Jackson writes its key with the module's name appended. Make it public, or leave it out with @get:JsonIgnore.",
      "e: Point.kt:6 Point.size has the two keys "out" and "in". Give it one key, and the other with @JsonAlias.",
    ]
  `);
});

test("type information that cannot be followed, or that Jackson would not write, is an error", () => {
  const typeInfo = (use: string, include: string) =>
    marked(json("JsonTypeInfo", { use: { entry: use }, include: { entry: include } }));
  const types = [
    root("Custom", [], typeInfo("CUSTOM", "PROPERTY")),
    root("Pet", [], {
      kind: "interface",
      modifiers: ["sealed"],
      subtypes: ["shop.Cat", "shop.Fish"],
      ...typeInfo("NAME", "EXISTING_PROPERTY"),
    }),
    root("Cat", [], { supertypes: [type("Pet")] }),
    root("Fish", [], { kind: "enum", supertypes: [type("Pet")] }),
  ];
  expect(messagesOf(types, JACKSON)).toMatchInlineSnapshot(`
    [
      "e: Custom.kt:1 @JsonTypeInfo on Custom has Id.CUSTOM and As.PROPERTY, which Zodable cannot follow. Use a name or a class as the id, in a property or a wrapper.",
      "e: Cat.kt:1 Cat has no property with the key "@type", so Jackson writes no tag. Add one, or use As.PROPERTY.",
      "e: Fish.kt:1 Fish does not travel as an object, so it has no place for the tag "@type". Wrap it in a data class.",
    ]
  `);
});

test("an enum with @JsonValue is read by the probe", () => {
  const level = root("Level", [property("code", "Int", marked(json("JsonValue")))], {
    kind: "enum",
    entries: [{ name: "LOW" }],
  });
  expect(resolveTypes([level], JACKSON, { canProbe: true })).toMatchObject({ request: { classes: ["shop.Level"] } });
  expect(messagesOf([level], JACKSON)).toMatchInlineSnapshot(`
    [
      "e: Level.kt:1 The @JsonValue of Level can be read only from classes compiled for the JVM. Put @JsonProperty on each entry instead, or say what it travels as with wire("shop.Level", "kotlin.String").",
    ]
  `);
});

test("an enum's own toString is a warning", () => {
  const level = root("Level", [property("toString", "String", { storage: "method" })], {
    kind: "enum",
    entries: [{ name: "LOW" }],
  });
  expect(messagesOf([level], JACKSON)).toMatchInlineSnapshot(`
    [
      "w: Level.kt:1 Level overrides toString(), which Jackson 3 writes and Jackson 2 does not; the packages use the entries' names. Put @JsonValue on toString(), or @JsonProperty on each entry.",
    ]
  `);
});

test("a write-only key is optional in the type itself and required in its request", () => {
  const access = (entry: string) => marked(json("JsonProperty", { access: { entry } }));
  const model = modelOf(
    [
      root("User", [
        property("id", "Long?", access("READ_ONLY")),
        property("password", "String", access("WRITE_ONLY")),
      ]),
    ],
    JACKSON,
  );
  const presence = (name: string) =>
    Object.values(fieldsIn(model, name)).map(({ key, absent }) => key + (absent ? "?" : ""));
  expect(["User", "UserRequest", "UserResponse"].map(presence)).toEqual([["id?", "password?"], ["password"], ["id"]]);
});
