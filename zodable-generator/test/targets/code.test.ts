import { expect, test } from "vitest";
import { brackets, code, list, mention, print } from "../../src/targets/code.ts";

const call = (name, ...args) => code`${mention(name, name)}${list(args, brackets("(", ")"))}`;
const printed = (root, width, mentioned = new Set()) => print(root, { width, indent: "  " }, mentioned);

test("collects the symbols that were printed", () => {
  const mentioned = new Set();
  expect(printed(call("f", call("g"), "1"), 80, mentioned)).toBe("f(g(), 1)");
  expect([...mentioned]).toEqual(["f", "g"]);
});

test("breaks the outer list first, and counts what follows it", () => {
  const statement = code`${call("outer", call("inner", "1", "2"), "3")};`;
  expect(printed(statement, 22)).toBe("outer(inner(1, 2), 3);");
  expect(printed(statement, 21)).toBe("outer(\n  inner(1, 2),\n  3,\n);");
});

test("indents the lines of an item, but no empty one", () => {
  expect(printed(call("f", "a\n\nb"), 80)).toBe("f(\n  a\n\n  b,\n)");
});
