import { describe, expect, test } from "vitest";
import {
  annotation,
  declared,
  fieldsIn,
  messagesOf,
  modelOf,
  moduleOf,
  namesIn,
  property,
  root,
  serializable,
  type,
} from "../../support/declarations.ts";

const viewed = (...views) => ({ annotations: [serializable, ...views.map((view) => annotation("ZodView", view))] });
const address = declared("Address", [property("street", "String"), property("zip", "String?")]);
const user = (...views) =>
  root(
    "User",
    [
      property("id", "Long"),
      property("role", "String", { default: { kind: "string", value: "guest" } }),
      property("addresses", "List<Address>"),
      property("boss", "User?"),
    ],
    viewed(...views),
  );
const find = (model, name) => model.definitions.find((each) => each.name === name);
const nameOf = (model, { id }) => model.definitions.find((each) => each.id === id).name;

describe("@ZodView", () => {
  test("a deep path copies the classes on its way, and leaves the originals alone", () => {
    const model = modelOf([
      address,
      user({ name: "Signup", omit: ["id", "boss.boss"], required: ["addresses.*.zip"] }),
    ]);
    expect(namesIn(model)).toEqual(["Address", "User", "Signup", "SignupAddresses", "SignupBoss"]);
    expect(Object.keys(fieldsIn(model, "Signup"))).toEqual(["role", "addresses", "boss"]);
    expect(Object.keys(fieldsIn(model, "SignupBoss"))).toEqual(["id", "role", "addresses"]);
    expect(fieldsIn(model, "SignupAddresses").zip).toEqual({ name: "zip", key: "zip", type: { kind: "string" } });
    expect(fieldsIn(model, "Address").zip.type.kind).toBe("nullable");
  });

  test("a partial view fills in nothing, but for what it requires", () => {
    const { id, role, boss } = fieldsIn(
      modelOf([address, user({ name: "Patch", partial: true, required: ["id"] })]),
      "Patch",
    );
    expect([id.absent, role.absent, boss.absent]).toEqual([undefined, { kind: "unknown" }, { kind: "unknown" }]);
    expect(boss.optionals).toBeUndefined();
  });

  test("a partial view fills in nothing in nested classes, which keep their required keys", () => {
    const model = modelOf([address, user({ name: "Patch", partial: true })]);
    expect(nameOf(model, fieldsIn(model, "Patch").boss.type.inner)).toBe("UserWithoutDefaults");
    const { id, role, addresses } = fieldsIn(model, "UserWithoutDefaults");
    expect([id.absent, role.absent]).toEqual([undefined, { kind: "unknown" }]);
    expect(nameOf(model, addresses.type.element)).toBe("AddressWithoutDefaults");
  });

  test("an omitted key is dropped where unknown ones are kept", () => {
    const model = modelOf([address, user({ name: "Card", pick: ["role", "addresses.*.zip"] })], {
      unknownKeys: "KEEP",
    });
    expect(find(model, "Card").droppedKeys).toEqual(["id", "boss"]);
    expect(find(model, "CardAddresses").droppedKeys).toEqual(["street"]);
  });

  test("paths lead through type arguments, and a generic class keeps its parameters", () => {
    const page = root("Page", [property("items", "List<T>"), property("total", "Int")], {
      parameters: [{ name: "T" }],
      ...viewed({ name: "Slice", omit: ["total"] }),
    });
    const book = root(
      "Book",
      [property("page", "Page<Address>")],
      viewed({ name: "Zips", pick: ["page.items.*.zip"] }),
    );
    const model = modelOf([address, page, book]);
    expect(find(model, "Slice").parameters).toEqual(["T"]);
    expect(find(model, "ZipsPage").parameters).toBeUndefined();
    expect(nameOf(model, fieldsIn(model, "ZipsPage").items.type.element)).toBe("ZipsPageItems");
  });

  test("on a sealed type it applies to each member, which keeps its tag", () => {
    const pet = root("Pet", [], {
      kind: "interface",
      modifiers: ["sealed"],
      subtypes: ["shop.Cat", "shop.Dog"],
      ...viewed({ name: "NewPet", omit: ["id", "lives"] }),
    });
    const leaf = (name, other) =>
      declared(name, [property("id", "Int"), property(other, "Int")], { supertypes: [type("Pet")] });
    const model = modelOf([pet, leaf("Cat", "lives"), leaf("Dog", "tricks")]);
    expect(find(model, "NewPet").members.map((member) => nameOf(model, member.type))).toEqual([
      "NewPetCat",
      "NewPetDog",
    ]);
    expect(Object.keys(fieldsIn(model, "NewPetCat"))).toEqual(["type"]);
    expect(Object.keys(fieldsIn(model, "NewPetDog"))).toEqual(["type", "tricks"]);
  });

  test("every wrong path is reported, with the nearest right one", () => {
    const views = [
      { name: "A", pick: ["adresses.*.zipp", "addresses.zip", "id.value", "boss.*.id", ""] },
      { name: "B", omit: ["id", "addresses.*"], required: ["id", "role"], optional: ["role"] },
      { name: "C" },
      { name: "C" },
    ];
    const color = root("Color", [], { kind: "enum", ...viewed({ name: "Shade" }) });
    expect(messagesOf([address, color, user(...views)])).toMatchInlineSnapshot(`
      [
        "e: Color.kt:1 @ZodView("Shade") on Color needs properties to choose from, and Color does not travel with any. Remove it.",
        "e: User.kt:1 @ZodView("A") on User has "adresses.*.zipp" in pick, which is no path in User. Did you mean "addresses.*.zip"?",
        "e: User.kt:1 @ZodView("A") on User has "addresses.zip" in pick, which is no path in User. Did you mean "addresses.*.zip"?",
        "e: User.kt:1 @ZodView("A") on User has "id.value" in pick, which is no path in User. Did you mean "id"?",
        "e: User.kt:1 @ZodView("A") on User has "boss.*.id" in pick, which is no path in User. Did you mean "boss.id"?",
        "e: User.kt:1 @ZodView("A") on User has "" in pick, which is no path in User. Did you mean "id"?",
        "e: User.kt:1 @ZodView("B") on User has "addresses.*" in omit, which ends in *, but only a property can be absent. End the path with a property.",
        "e: User.kt:1 @ZodView("B") on User has "id" in required, which it also leaves out. Remove one of the two.",
        "e: User.kt:1 @ZodView("B") on User has "role" in optional, which it also requires. Remove one of the two.",
        "e: User.kt:1 @ZodView("C") on User is declared twice. Give each view its own name.",
      ]
    `);
  });
});

describe("@ZodReadOnly and @ZodWriteOnly", () => {
  const [readOnly, writeOnly] = [annotation("ZodReadOnly"), annotation("ZodWriteOnly")];
  const account = root("Account", [
    property("id", "Long", { annotations: [readOnly] }),
    property("password", "String", { annotations: [writeOnly] }),
    property("parent", "Account?"),
  ]);

  test("each type that holds one gets a form for each way, through generics too", () => {
    const page = declared("Page", [property("items", "List<T>")], { parameters: [{ name: "T" }] });
    const model = modelOf([account, page, root("Team", [property("members", "Page<Account>")]), root("Plain")]);
    expect(namesIn(model)).toEqual([
      ...["Account", "AccountRequest", "AccountResponse", "Page", "Plain"],
      ...["Team", "TeamRequest", "TeamResponse"],
    ]);
    expect(Object.keys(fieldsIn(model, "AccountRequest"))).toEqual(["password", "parent"]);
    expect(Object.keys(fieldsIn(model, "AccountResponse"))).toEqual(["id", "parent"]);
    expect(nameOf(model, fieldsIn(model, "AccountResponse").parent.type.inner)).toBe("AccountResponse");
    expect(nameOf(model, fieldsIn(model, "TeamRequest").members.type.arguments[0])).toBe("AccountRequest");
    expect(find(model, "TeamRequest").direction).toBe("request");
  });

  test("a declared name keeps its place, and a one-way type gets no form for the other way", () => {
    const own = declared("AccountRequest", [property("account", "Account")], {
      annotations: [annotation("Zodable", { direction: { entry: "REQUEST" } })],
    });
    expect(namesIn(modelOf([account, own])).sort()).toEqual([
      ...["Account", "AccountRequest", "AccountRequestRequest", "AccountRequest_", "AccountResponse"],
    ]);
  });

  test("another module's forms are imported", () => {
    const modules = [moduleOf([account], { packageName: "accounts" })];
    const model = modelOf([root("Team", [property("lead", "Account")])], {}, { modules });
    expect(find(model, "AccountRequest").external).toEqual({ npmName: "accounts", name: "AccountRequest" });
  });

  test("a chain of 5,000 holders needs no stack", () => {
    const chain = Array.from({ length: 5000 }, (_, at) =>
      root(`Link${at}`, [property("next", at ? `Link${at - 1}` : "Account")]),
    );
    expect(modelOf([account, ...chain], { enableTypescript: false, enablePython: false }).definitions).toHaveLength(
      3 * 5001,
    );
  });

  test("both on one property are an error", () => {
    expect(
      messagesOf([root("Key", [property("id", "Long", { annotations: [readOnly, writeOnly] })])]),
    ).toMatchInlineSnapshot(`
      [
        "e: Key.kt:2 Key.id is both @ZodReadOnly and @ZodWriteOnly. Keep one, or use @ZodIgnore.",
      ]
    `);
  });
});
