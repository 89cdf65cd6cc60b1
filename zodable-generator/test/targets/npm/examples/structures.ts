import {
  alias,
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
} from "../../../support/models.ts";
import { filled, json, member, optional } from "./example.ts";

const T = parameter("T");
const generic = { parameters: ["T"] };

export const keys = {
  definitions: [
    enumeration("Speed", ["LOW", "HIGH"]),
    object("Corner", [filled("x", int, "1")]),
    object("Optionals", [
      field("nullish", nullable(int), { optionals: "NULLISH" }),
      field("nullable", nullable(int), { optionals: "NULLABLE" }),
      field("optional", nullable(int), { optionals: "OPTIONAL" }),
      filled("corner", ref("Corner"), "{}"),
    ]),
    object("Fan", [
      filled("speed", ref("Speed"), '"HIGH"', { coerced: true }),
      optional("spare", nullable(ref("Speed")), { coerced: true }),
      filled("blades", int, "3", { coerced: true, aliases: ["wings"] }),
    ]),
    object("Strict", [field("a", int), field("hidden", int, { ignoredIn: "typescript" })], {
      unknownKeys: "reject",
      droppedKeys: ["secret"],
    }),
    object("Loose", [field("a", int)], { unknownKeys: "keep", droppedKeys: ["secret"] }),
    object("Bag", [], { unknownKeys: "keep" }),
    object("Empty", []),
    object("Odd", [
      optional("constructor", string),
      optional("toString", int),
      ...["a b", "+", "...", "[x]", "a?", "a\\", "", "3d"].map((key) => optional(key, int)),
    ]),
  ],
  payloads: {
    OptionalsSchema: [
      [['{"nullable":null}', '{"nullable":null,"corner":{"x":1}}']],
      ["{}", '{"nullable":1,"optional":null}'],
    ],
    FanSchema: [
      [
        ['{"speed":"TURBO","spare":"TURBO","wings":null}', '{"speed":"HIGH","blades":3}'],
        ['{"speed":null,"spare":null,"wings":5}', '{"speed":"HIGH","spare":null,"blades":5}'],
      ],
      ['{"speed":1}', '{"wings":"many"}', "[]"],
    ],
    StrictSchema: [[['{"a":1,"secret":[],"hidden":"x"}', '{"a":1}']], ['{"a":1,"b":2}']],
    LooseSchema: [[['{"a":1,"b":2,"secret":3}', '{"a":1,"b":2}']], ["{}"]],
    BagSchema: [['{"a":[1]}'], ["[]"]],
    EmptySchema: [[['{"a":1}', "{}"]], ["[]", "null"]],
    OddSchema: [
      ["{}", '{"constructor":"a","toString":1,"a b":1,"+":2,"...":3,"[x]":4,"a?":5,"a\\\\":6,"":7,"3d":8}'],
      ['{"constructor":1}', '{"+":"a"}', '{"a?":"a"}'],
    ],
  },
};

export const enums = {
  definitions: [
    enumeration("Level", ["INFO", { name: "WARNING", value: "Heads-Up", aliases: ["warn"] }], {
      caseInsensitive: true,
    }),
    enumeration("Mixed", [
      { name: "A", value: 1 },
      { name: "B", value: "b" },
      { name: "C", value: 1 },
      { name: "D", value: null },
    ]),
    enumeration("Open", [{ name: "A", value: "A", aliases: ["a"] }], { open: true }),
    enumeration("Odd", ["__proto__", "1", "", "constructor"]),
    enumeration("None", []),
    alias("Levels", map(ref("Open"), nullable(ref("Level")))),
  ],
  payloads: {
    LevelSchema: [
      [
        ['"iNfO"', '"INFO"'],
        ['"WARN"', '"Heads-Up"'],
      ],
      ['"warning"', '"constructor"', "1"],
    ],
    MixedSchema: [["1", '"b"', "null"], ['"1"']],
    OpenSchema: [
      [['"a"', '"A"'], '"later"', '"toString"'],
      ["1", "null"],
    ],
    OddSchema: [
      ['"__proto__"', '"1"', '""', '"constructor"'],
      ["1", '"toString"'],
    ],
    NoneSchema: [[], ['""']],
    LevelsSchema: [['{"A":null,"B":"INFO"}'], ['{"A":"x"}']],
  },
};

const seats = [member("stool", ref("Stool")), member("rug", ref("Rug"))];
const bare = [member("stool", ref("Legs")), member("count", ref("Count"))];
const tagged = (style, extra) => ({ tagging: { style }, ...extra });

export const unions = {
  definitions: [
    object("Stool", [tag("stool"), field("legs", int)]),
    object("Rug", [tag("rug")]),
    object("Legs", [field("legs", int)]),
    alias("Count", int),
    union("Seat", seats),
    union("OpenSeat", seats, { open: true }),
    union("Nobody", []),
    union("Anybody", [], { open: true }),
    object("Sofa", [tag("sofa"), field("width", int, { aliases: ["w"] })]),
    object("Bench", [{ ...tag("bench"), absent: { kind: "value", json: '"bench"' } }]),
    union("Wide", [member("sofa", ref("Sofa")), member("bench", ref("Bench"))]),
    union("Pair", bare, tagged("array")),
    union("OpenPair", bare, tagged("array", { open: true })),
    union("Wrapped", bare, tagged("wrapper")),
    union("OpenWrapped", bare, tagged("wrapper", { open: true })),
    object("Small", [field("a", int)]),
    object("Big", [field("a", int), optional("b", int)]),
    object("Renamed", [field("a", int), optional("c", int, { aliases: ["d"] })]),
    union(
      "Any",
      ["Count", "Small", "Big", "Renamed"].map((name) => ({ type: ref(name) })),
      tagged("none"),
    ),
    alias("Counts", map(string, int)),
    union("SmallOrMap", [{ type: ref("Small") }, { type: ref("Counts") }], tagged("none")),
    object("Room", [optional("seat", nullable(ref("OpenSeat"))), optional("any", nullable(ref("Any")))]),
  ],
  payloads: {
    SeatSchema: [['{"type":"rug"}'], [['{"type":"stool","legs":"3"}', ["legs"]], '{"type":"sofa"}', "{}"]],
    OpenSeatSchema: [
      ['{"type":"sofa","width":[2]}', '{"type":"constructor"}'],
      ['{"type":"stool"}', '{"type":1}', "{}", "null"],
    ],
    NobodySchema: [[], ["{}"]],
    AnybodySchema: [['{"type":"a"}'], ["{}"]],
    WideSchema: [[['{"type":"sofa","w":2}', '{"type":"sofa","width":2}'], '{"type":"bench"}'], ["{}"]],
    PairSchema: [
      ['["stool",{"legs":3}]', '["count",1]'],
      [['["stool",{}]', [1, "legs"]], '["sofa",{}]', '["count"]', '["count",1,2]', "{}"],
    ],
    OpenPairSchema: [['["sofa",{"a":1}]'], ['["stool",{}]', '["sofa"]', "[]"]],
    WrappedSchema: [
      ['{"count":1}'],
      [['{"stool":{}}', ["stool", "legs"]], '{"sofa":1}', '{"count":1,"stool":{"legs":1}}', "{}"],
    ],
    OpenWrappedSchema: [['{"sofa":1}'], ['{"count":"a"}', '{"a":1,"b":2}']],
    AnySchema: [
      ["1", '{"a":1}', '{"a":1,"b":2}', ['{"a":1,"d":2}', '{"a":1,"c":2}']],
      ["{}", '"a"', ['{"a":1,"b":"x"}', ["b"]]],
    ],
    SmallOrMapSchema: [['{"a":1,"b":2}', ['{"a":1,"b":"x"}', '{"a":1}']], ['{"b":"x"}']],
    RoomSchema: [['{"seat":null,"any":null}'], [['{"seat":{"type":"stool"}}', ["seat", "legs"]]]],
  },
};

const nested = (depth, inner) => `${'["neg",{"of":'.repeat(depth)}${inner}${"}]".repeat(depth)}`;

export const recursion = {
  definitions: [
    object("Twig", [
      filled("shoots", list(ref("Twig")), "[]"),
      optional("tip", nullable(ref("Twig")), { doc: "The end." }),
    ]),
    object("Dock", [field("boat", nullable(ref("Boat")))], { doc: "Holds a boat." }),
    object("Boat", [field("dock", nullable(ref("Dock")))]),
    union("Rule", [member("flip", ref("Flip")), member("yes", ref("Yes"))]),
    object("Flip", [tag("flip"), field("of", ref("Rule"))]),
    object("Yes", [tag("yes")]),
    object("Tree", [field("fruit", T), field("branches", list(ref("Tree", T)))], generic),
    union("Chain", [member("link", ref("Link", T)), member("yes", ref("Yes"))], generic),
    object("Link", [tag("link"), field("item", nullable(T)), field("rest", ref("Chain", T))], generic),
    object("Fixed", [field("item", T), optional("label", ref("Fixed", string))], generic),
    object("Growing", [field("item", T), optional("more", ref("Growing", list(T)))], generic),
    object("Page", [field("items", list(T))], generic),
    object("Folder", [field("children", ref("Page", ref("Folder")))]),
    alias("Nest", list(ref("Nest"))),
    alias("Index", map(string, nullable(ref("Index")))),
    alias("Many", list(ref("Value"))),
    alias("Word", string),
    union("Value", [{ type: ref("Word") }, { type: ref("Many") }], tagged("none")),
    union(
      "Sum",
      [member("abs", ref("Operand")), member("neg", ref("Operand")), member("word", ref("Word"))],
      tagged("array"),
    ),
    object("Operand", [field("of", ref("Sum"))]),
    object("Yard", [
      optional("tree", ref("Tree", int)),
      optional("chain", ref("Chain", json)),
      optional("fixed", ref("Fixed", int)),
    ]),
    alias("Wild", ref("Growing", int)),
  ],
  payloads: {
    TwigSchema: [
      [['{"tip":{"tip":null}}', '{"shoots":[],"tip":{"shoots":[],"tip":null}}']],
      [['{"shoots":[{"tip":1}]}', ["shoots", 0, "tip"]]],
    ],
    DockSchema: [['{"boat":{"dock":{"boat":null}}}'], ['{"boat":{}}']],
    RuleSchema: [['{"type":"flip","of":{"type":"yes"}}'], ['{"type":"flip","of":{"type":"flip"}}']],
    YardSchema: [
      [
        '{"tree":{"fruit":1,"branches":[{"fruit":2,"branches":[]}]},"fixed":{"item":1,"label":{"item":"a"}}}',
        '{"chain":{"type":"link","item":null,"rest":{"type":"yes"}}}',
      ],
      ['{"tree":{"fruit":1,"branches":[{"fruit":"a","branches":[]}]}}', '{"fixed":{"item":1,"label":{"item":1}}}'],
    ],
    WildSchema: [['{"item":1,"more":{"item":[1],"more":{"item":[[1]]}}}'], ['{"item":1,"more":{"item":1}}']],
    FolderSchema: [['{"children":{"items":[{"children":{"items":[]}}]}}'], ['{"children":{"items":[{}]}}']],
    NestSchema: [["[[],[[]]]"], ["[[1]]"]],
    IndexSchema: [['{"a":{"b":null}}'], ['{"a":1}']],
    ValueSchema: [['["a",["b"]]'], ['["a",[1]]']],
    SumSchema: [[nested(60, '["word","a"]')], [nested(60, '["word",1]')]],
  },
};

const AWKWARD = [
  "Object",
  "Array",
  "Record",
  "Date",
  "ReturnType",
  "Promise",
  "JsonValue",
  "class",
  "string",
  "z",
  "kotlin",
  "exports",
  "two words",
  "two_words",
  "3D",
  "Größe",
  "User",
  "UserInput",
  "T",
];

export const names = {
  settings: { schemaSuffix: "", dates: "DATE" },
  definitions: [
    ...AWKWARD.map((name) =>
      object(name, [filled("at", list({ kind: "string", format: "instant" }), "[]"), optional("any", json)]),
    ),
    object("Box", [field("item", T), field("other", ref("T"))], generic),
    object("All", [...AWKWARD.map((name) => optional(name, ref(name))), optional("box", ref("Box", int))]),
  ],
  payloads: {
    All: [['{"two words":{"at":[]},"z":{"at":[]},"box":{"item":1,"other":{"at":[]}}}'], ['{"exports":1}']],
    ...Object.fromEntries(
      ["Object", "class_", "z_", "two_words_", "_3D", "Größe"].map((name) => [name, [['{"at":[]}'], ["1"]]]),
    ),
  },
};

const HOSTILE = `Ends */ a "comment"\r\nwith \`\${a}\` \\ \u2028 </script>`;

export const docs = {
  definitions: [
    enumeration("Mode", [{ name: "ONCE", value: "*/", doc: HOSTILE, deprecated: "" }], { doc: HOSTILE }),
    object("Timer", [field("mode", ref("Mode"), { doc: "How often.", deprecated: HOSTILE })], {
      doc: "Rings.",
      deprecated: "",
    }),
  ],
  payloads: { TimerSchema: [['{"mode":"*/"}'], ["{}"]] },
};
