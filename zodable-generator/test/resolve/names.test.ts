import { expect, test } from "vitest";
import { annotation, declared, messagesOf, modelOf, namesIn, property, root } from "../support/declarations.ts";

const pinned = (qualified: string, name: string) =>
  declared(qualified, [], { annotations: [annotation("Zodable", { name })] });

test("types that share a name each get the shortest prefix that tells them apart", () => {
  const types = [root("shop.Login.Error"), root("shop.files.Upload.Error"), root("shop.images.Upload.Error")];
  expect(namesIn(modelOf(types))).toEqual(["LoginError", "FilesUploadError", "ImagesUploadError"]);
  expect(messagesOf(types)).toMatchInlineSnapshot(`
    [
      "w: Error.kt:1 Several types are named Error, so the packages export shop.Login.Error as LoginError, shop.files.Upload.Error as FilesUploadError, shop.images.Upload.Error as ImagesUploadError. Choose names with @Zodable(name = "…") or rename(…) in the zodable block.",
    ]
  `);
});

test("a prefix grows past a name that is declared", () => {
  const types = [root("shop.Login.Error"), root("shop.LoginError"), root("shop.Upload.Error")];
  expect(namesIn(modelOf(types))).toEqual(["ShopLoginError", "LoginError", "UploadError"]);
});

test("naming one of two frees the name for the other", () => {
  expect(namesIn(modelOf([pinned("billing.User", "Payer"), root("shop.User")]))).toEqual(["Payer", "User"]);
  const rename = { "billing.User": "Payer" };
  expect(namesIn(modelOf([root("billing.User"), root("shop.User")], { rename }))).toEqual(["Payer", "User"]);
});

test("rename wins over the annotation, and one without effect warns", () => {
  const rename = { "shop.User": "Member", "shop.Gone": "Lost" };
  expect(namesIn(modelOf([pinned("shop.User", "Customer")], { rename }))).toEqual(["Member"]);
  expect(messagesOf([root("User")], { rename })).toMatchInlineSnapshot(`
    [
      "w: rename("shop.Gone", "Lost") has no effect. Give the qualified name of an exported type, and a new name.",
    ]
  `);
});

test("two types pinned to one name are both cited", () => {
  expect(messagesOf([pinned("shop.Buyer", "User"), pinned("shop.Seller", "User")])).toMatchInlineSnapshot(`
    [
      "e: Buyer.kt:1 shop.Buyer and shop.Seller would share the exported name User. Give each its own name.",
      "e: Seller.kt:1 shop.Buyer and shop.Seller would share the exported name User. Give each its own name.",
    ]
  `);
});

test("a class in the root package has nothing to be prefixed with", () => {
  expect(messagesOf([{ ...root("User"), name: "User" }, root("shop.User")])).toMatchInlineSnapshot(`
    [
      "e: User.kt:1 User and shop.User would share the exported name User. No enclosing class or package tells them apart. Choose names with @Zodable(name = "…") or rename(…) in the zodable block.",
    ]
  `);
});

test("derived names and helpers yield to declared ones", () => {
  const types = [
    root("Nook", [property("seat", "Seat"), property("stool", "Stool"), property("ends", "Pair<Int, Int>")]),
    root("shop.Pair"),
    declared("Seat", [], { modifiers: ["sealed"], subtypes: ["shop.Stool"] }),
    declared("Stool"),
    root("StoolUntagged"),
  ];
  expect(namesIn(modelOf(types))).toEqual([
    "KotlinPair",
    "Nook",
    "Pair",
    "Seat",
    "Stool",
    "StoolUntagged_",
    "StoolUntagged",
  ]);
});
