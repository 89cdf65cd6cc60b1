import {
  alias,
  boolean,
  enumeration,
  field,
  int,
  list,
  map,
  nullable,
  object,
  parameter,
  ref,
  string,
  tag,
  union,
} from "../../support/models.ts";
import { member, or, orUnknown, ruled, type Shape, text } from "./shape.ts";

const KEYS = [
  ...[
    "class",
    "None",
    "self",
    "cls",
    "model_config",
    "modelDump",
    "model_validate_x",
    "schema",
    "copy",
    "Config",
    "mro",
  ],
  ...["_id", "id", "__v", "__dict__", "_", "", "3d", "a b", "a-b", "a_b", "aB", "ﬁ", "fi", "😀", "größe", 'q"\\\n'],
  ...["int", "str", "list", "dict", "Int32", "Annotated", "Field", "tag", "UNSET", "住所", "T", "data"],
];
const TYPES = [
  "Field",
  "BaseModel",
  "Literal",
  "Model",
  "list",
  "str",
  "Unset",
  "Int32",
  "Annotated",
  "None",
  "T",
  "dicts",
];
const ODD_TYPES = ["two words", "two_words", "__Hidden", "3D", "ﬁle", "file", "rebuild", "Enum", "TypedDict"];
const ENTRIES = [
  "None",
  "mro",
  "name",
  "value",
  "title",
  "lower",
  "_hidden_",
  "__x",
  "3",
  "a b",
  "a_b",
  "classmethod",
  "ﬁ",
  "fi",
];
const DOC = 'Ends in """ \\N \0 \f \u202e \r"\n  indented \\';

const typeOf = (key: string) => (key === "住所" ? ref("住所") : key === "T" ? parameter("T") : list(int));
const sample = (key: string) => (key === "住所" ? {} : [1]);

function names(name: string, pythonNames: "WIRE" | "SNAKE_CASE"): Shape {
  const others = [...TYPES, ...ODD_TYPES];
  return {
    name,
    stated: { pythonNames },
    definitions: [
      object("住所", [], { doc: DOC }),
      object("Keys", [tag("k"), ...KEYS.map((key) => field(key, typeOf(key), or(key === "住所" ? "{}" : "[]")))], {
        parameters: ["T"],
      }),
      alias("AllKeys", ref("Keys", list(int))),
      object("Crossed", [field("a", int, { key: "b" }), field("b", string, { key: "a", doc: DOC })]),
      object("Shadows", [
        field("list", list(int)),
        field("dict", map(string, boolean)),
        field("str", string),
        field("date", text("localDate")),
      ]),
      ...others.map((type) =>
        object(type, [
          tag(type),
          field("theItems", list(ruled(string, { kind: "size", max: 2 })), orUnknown),
          field("n", int),
          field("next", nullable(ref("Any"))),
        ]),
      ),
      union(
        "Any",
        others.map((type) => member(type, type)),
        { doc: DOC },
      ),
      enumeration(
        "Entries",
        ENTRIES.map((entry) => ({ name: entry, value: entry, aliases: [`${entry}!`], doc: DOC })),
        { caseInsensitive: true },
      ),
      alias("AllEntries", list(ref("Entries"))),
    ],
    verdicts: {
      AllKeys: {
        accepted: [JSON.stringify({ type: "k", ...Object.fromEntries(KEYS.map((key) => [key, sample(key)])) })],
        refused: KEYS.map((key) => JSON.stringify({ type: "k", [key]: 1 })),
      },
      Crossed: { accepted: ['{"b":1,"a":"x"}'], refused: ['{"a":1,"b":"x"}'] },
      Shadows: { accepted: ['{"list":[1],"dict":{"a":true},"str":"s","date":"2031-03-04"}'], refused: [] },
      Any: {
        accepted: others.map((type) => JSON.stringify({ type, theItems: ["a"], n: 1, next: null })),
        refused: ['{"type":"list","next":null}'],
      },
      AllEntries: { accepted: [JSON.stringify(ENTRIES), ['["LOWER!"]', '["lower"]']], refused: ['["None_"]'] },
    },
  };
}

export const snakeNames = names("snake_names", "SNAKE_CASE");
export const wireNames = names("wire_names", "WIRE");
