import { FORMAT_PATTERNS } from "../../../../src/resolve/rules/formats.ts";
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
  nullable,
  object,
  parameter,
  ref,
  string,
} from "../../../support/models.ts";
import { filled, float, integer, json, optional, text } from "./example.ts";

const FORMATS = {
  char: [
    ["é", "\n"],
    ["", "ab", "😀"],
  ],
  uuid: [["00000000-0000-0000-0000-00000000002a"], ["2a"]],
  base64: [
    ["", "Af4="],
    ["Af4", "A=f4"],
  ],
  decimal: [["-1.50", "1E+3"], ["1,5"]],
  timeZone: [["Europe/Oslo"], [""]],
  utcOffset: [["Z", "+01:00"], ["+19:00"]],
  instant: [["2031-03-04T05:06:07.123456789+02:00"], ["2031-03-04T05:06Z", "2031-02-30T05:06:07Z"]],
  offsetDateTime: [["2020-01-01T10:00+02:00"], ["2020-01-01T10:00"]],
  zonedDateTime: [["2020-01-01T10:00+01:00[Europe/Oslo]"], ["2020-01-01"]],
  localDateTime: [["2020-01-01T10:00"], ["2020-01-01T10:00:00Z"]],
  localDate: [["2032-02-29"], ["2031-02-29"]],
  localTime: [["12:30"], ["12:30:00.1234567891"]],
  offsetTime: [["12:30Z"], ["12:30"]],
  yearMonth: [["2031-03"], ["2031-13"]],
  monthDay: [["--02-29"], ["--02-30"]],
  duration: [["-PT0.5S"], ["P1Y", "PT1S\n"]],
  javaDuration: [["PT-0.5S"], ["P1W"]],
  datePeriod: [["P1Y2M3D"], ["PT1H"]],
  dateTimePeriod: [["P1MT12H"], ["P"]],
};

const quoted = (texts) => texts.map((value) => JSON.stringify(value));

export const formats = {
  definitions: Object.keys(FORMATS).map((format) => alias(format, text(format))),
  payloads: Object.fromEntries(
    Object.entries(FORMATS).map(([format, [takes, refuses]]) => [`${format}Schema`, [quoted(takes), quoted(refuses)]]),
  ),
};

export const numbers = {
  definitions: [
    alias("Byte", integer("int8")),
    alias("UInt", integer("uint32")),
    alias("Long", long),
    alias("Float", float("float32")),
    alias("Quoted", { ...long, quoted: true }),
    alias("Atom", { kind: "json", primitive: true }),
    alias("Nothing", list({ kind: "never" })),
    object("Limit", [filled("most", long, "9223372036854775807"), filled("least", long, "-1"), optional("any", json)]),
  ],
  payloads: {
    ByteSchema: [
      ["-128", "127"],
      ["128", "1.5", '"1"'],
    ],
    UIntSchema: [["4294967295"], ["-1", "4294967296"]],
    LongSchema: [["9007199254740991"], ["9007199254740992"]],
    FloatSchema: [["3.4028235E38"], ["1e39"]],
    QuotedSchema: [['"-9223372036854775808"'], ["1", '"9223372036854775808"', '"1.0"', '""']],
    AtomSchema: [
      ["null", '"a"'],
      ["[]", "{}"],
    ],
    NothingSchema: [["[]"], ["[null]"]],
    LimitSchema: [[["{}", '{"least":-1}'], '{"least":0,"any":{"a":[null]}}'], ["[]"]],
  },
};

const size = (min, max, message) => ({ kind: "size", min, max, message });
const minimum = (value, exclusive, message) => ({ kind: "minimum", value, exclusive, message });
const maximum = (value, exclusive, message) => ({ kind: "maximum", value, exclusive, message });
const known = (format, message) => ({ kind: "pattern", regex: FORMAT_PATTERNS[format], format, message });

export const rules = {
  definitions: [
    object("Form", [
      optional("name", text(undefined, size(2, 3, "Two or three"))),
      optional("code", text(undefined, { kind: "pattern", regex: "a/[/\n]|(.)\\1", message: 'A "code"' })),
      optional("mail", text(undefined, known("email", "An address"))),
      optional("site", text(undefined, known("url"), known("notBlank"))),
      optional(
        "age",
        integer("int32", minimum("0.5", true, "Older"), maximum("9", true), { kind: "multipleOf", value: "2" }),
      ),
      optional("price", float("float64", minimum("0", true), { kind: "multipleOf", value: "0.1", message: "Dimes" })),
      optional("serial", { ...long, quoted: true, rules: [maximum("9007199254740993", undefined, "Too late")] }),
      optional("sum", text("decimal", minimum("0", true))),
      optional("even", integer("int64", { kind: "multipleOf", value: "2" })),
      optional("none", integer("int8", minimum("300"))),
      optional("tags", { ...list(json), rules: [size(1, 2), { kind: "unique", message: "Twice" }] }),
      optional("index", { ...map(string, int), rules: [size(1, 1, "One")] }),
    ]),
    object("Signup", [
      field("user", string, { requiredMessage: "Who?" }),
      filled("kind", string, '"COMPANY"'),
      optional("vat", nullable(string), { requiredIf: [{ key: "kind", equals: "COMPANY", message: "VAT" }] }),
      optional("parent", ref("Signup")),
    ]),
  ],
  payloads: {
    FormSchema: [
      [
        '{"name":"😀","code":"a//","mail":"a@b.c","site":"https://example.com","age":8,"price":0.3}',
        '{"code":"😀😀","serial":"9007199254740993","sum":"1e-999999999","tags":[{"a":1},{"a":2}],"index":{"a":1}}',
      ],
      [
        ['{"name":"😀😀"}', ["name"], "Two or three"],
        ['{"name":"a"}', ["name"], "Two or three"],
        ['{"code":"a//b"}', ["code"], 'A "code"'],
        ['{"mail":"a@"}', ["mail"], "An address"],
        ['{"age":0}', ["age"], "Older"],
        ['{"price":0.35}', ["price"], "Dimes"],
        ['{"serial":"9007199254740994"}', ["serial"], "Too late"],
        ['{"tags":[{"a":1,"b":2},{"b":2,"a":1}]}', ["tags"], "Twice"],
        ['{"index":{}}', ["index"], "One"],
        ...['{"site":" "}', '{"age":3}', '{"age":10}', '{"price":0}', '{"sum":"-0.0"}', '{"even":9007199254740991}'],
        ...['{"none":127}', '{"tags":[]}', '{"name":["a","b"]}', '{"index":null}'],
      ],
    ],
    SignupSchema: [
      ['{"user":"a","kind":"PERSON"}', ['{"user":"a","vat":"1"}', '{"user":"a","kind":"COMPANY","vat":"1"}']],
      [
        ['{"vat":"1"}', ["user"], "Who?"],
        ['{"user":null,"vat":"1"}', ["user"], "Who?"],
        ['{"user":"a","vat":"1","parent":{"user":"b","vat":null}}', ["parent", "vat"], "VAT"],
      ],
    ],
  },
};

export const bigints = {
  settings: { longs: "BIGINT" },
  definitions: [
    object("Meter", [
      filled("ticks", integer("int64", maximum("9007199254740993", undefined, "Too many")), "-9223372036854775808"),
      optional("total", integer("uint64")),
      optional("huge", integer("big")),
      optional("rate", double),
      optional("any", json),
      optional("why", string, { requiredIf: [{ key: "ticks", equals: 7 }] }),
    ]),
  ],
  payloads: {
    MeterSchema: [
      [
        ["{}", '{"ticks":-9223372036854775808}'],
        '{"ticks":9007199254740993,"total":18446744073709551615,"huge":-123456789012345678901234567890}',
        '{"ticks":1,"rate":100000000000000000000,"any":[12345678901234567890,"12345678901234567890",0.12345678901234566]}',
      ],
      [
        ['{"ticks":9007199254740994}', ["ticks"], "Too many"],
        '{"ticks":7}',
        '{"total":-1}',
        '{"ticks":1.5}',
        '{"ticks":"1"}',
      ],
    ],
  },
};

export const dates = {
  settings: { dates: "DATE" },
  definitions: [
    object("Date", [
      optional("at", text("instant")),
      optional("day", nullable(text("localDate"))),
      optional("clocks", map(text("localDate"), list(text("localDateTime")))),
    ]),
  ],
  payloads: {
    DateSchema: [
      ['{"at":"2031-03-04T05:06:07.123456789+02:00","day":"2031-03-04","clocks":{"2031-03-09":["2031-03-09T02:30"]}}'],
      ['{"at":null}', '{"at":0}', '{"at":"2031-03-04"}', '{"day":"2031-02-30"}'],
    ],
  },
};

export const maps = {
  definitions: [
    enumeration("Half", [{ name: "AM", value: "AM", aliases: ["morning"] }, "PM"]),
    enumeration("Side", ["L", "R"]),
    enumeration("Rank", [
      { name: "LOW", value: 0 },
      { name: "HIGH", value: 1 },
    ]),
    alias("Aisle", integer("int8", minimum("1"))),
    object("Point", [filled("x", int, "0")]),
    alias("Tally", map(parameter("K"), int), { parameters: ["K"] }),
    object("Maps", [
      optional("half", map(ref("Half"), int)),
      optional("side", map(nullable(ref("Side")), ref("Point"))),
      optional("rank", map(ref("Rank"), int)),
      optional("aisle", map(nullable(ref("Aisle")), int)),
      optional("long", map(long, int)),
      optional("real", map(float("float32"), int)),
      optional("flag", map(nullable(boolean), int)),
      optional("byInt", ref("Tally", int)),
      optional("bySide", ref("Tally", ref("Side"))),
      optional("flat", { ...map(ref("Point"), nullable(string)), flat: true, rules: [size(undefined, 1)] }),
    ]),
  ],
  payloads: {
    MapsSchema: [
      [
        ['{"half":{"morning":1},"side":{"null":{}}}', '{"half":{"AM":1},"side":{"null":{"x":0}}}'],
        '{"rank":{"1":1},"aisle":{"7":1,"null":2},"long":{"9223372036854775807":1},"real":{"1.0E-7":1}}',
        '{"flag":{"true":1,"null":0},"byInt":{"-1":1},"bySide":{"L":1}}',
        ['{"flat":[{},null]}', '{"flat":[{"x":0},null]}'],
      ],
      [
        ...['{"half":{"NOON":1}}', '{"side":{"M":{}}}', '{"rank":{"2":1}}', '{"aisle":{"0":1}}', '{"aisle":{"128":1}}'],
        ...['{"long":{"9223372036854775808":1}}', '{"real":{"1e39":1}}', '{"flag":{"yes":1}}', '{"byInt":{"a":1}}'],
        ...['{"bySide":{"M":1}}', '{"long":[]}', '{"flat":[{}]}', '{"flat":[{},"a",{},"b"]}', '{"flat":{}}'],
        ['{"flat":[{"x":"a"},null]}', ["flat", 0, "x"]],
      ],
    ],
  },
};
