// Random models, and random edits of them. `Root` reaches the rest.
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
  tag,
  union,
} from "../../support/models.ts";

const RULES = {
  string: [
    { kind: "size", min: 1 },
    { kind: "size", max: 2 },
    { kind: "size", min: 2, max: 4 },
    { kind: "pattern", regex: "[a-z]*" },
    { kind: "pattern", regex: "\\w+" },
  ],
  integer: [
    { kind: "minimum", value: "0" },
    { kind: "minimum", value: "0", exclusive: true },
    { kind: "maximum", value: "10" },
    { kind: "multipleOf", value: "2" },
    { kind: "multipleOf", value: "4" },
  ],
  float: [
    { kind: "minimum", value: "0" },
    { kind: "minimum", value: "0.5", exclusive: true },
    { kind: "maximum", value: "10" },
  ],
  list: [{ kind: "size", min: 1 }, { kind: "size", max: 1 }, { kind: "unique" }],
};

const SCALARS = [
  ...[string, string, boolean, int, int, long, double, { kind: "json" }, { kind: "float", format: "float32" }],
  ...["int8", "uint8"].map((format) => ({ kind: "integer", format })),
  ...["uuid", "instant", "offsetDateTime"].map((format) => ({ kind: "string", format })),
];

const DEFAULTS = { string: ['"ab"', '"cd"'], integer: ["4", "8"], float: ["1.5", "2"], boolean: ["true", "false"] };

function withRule(random, type) {
  const rules = !type.format?.match(/uuid|instant|Time/) && RULES[type.kind];
  return rules ? { ...type, rules: random.chance(0.7) ? [random.pick(rules)] : undefined } : type;
}

function typeFor(random, names, depth = 0) {
  const inner = () => typeFor(random, names, depth + 1);
  const scalar = () => random.pick(SCALARS);
  const named = () => ref(random.pick(names));
  const composed = [
    () => list(inner()),
    () => nullable(inner()),
    () => map(random.pick([string, int, boolean, ref("Color")]), inner()),
    () => ref("Box", inner()),
  ];
  const type = random.pick([scalar, scalar, named, named, ...(depth < 2 ? composed : [])])();
  return random.chance(0.3) ? withRule(random, type) : type;
}

function presenceFor(random, type) {
  const values = !type.format?.match(/uuid|instant|Time/) && DEFAULTS[type.kind];
  const mayOmit = random.chance(0.7) || undefined;
  return random.pick([
    {},
    { absent: { kind: "unknown" }, mayOmit },
    ...(values ? values.map((json) => ({ absent: { kind: "value", json }, mayOmit })) : []),
    ...(type.kind === "nullable"
      ? [
          { absent: { kind: "null" }, mayOmit },
          { optionals: "NULLISH" },
          { optionals: "NULLABLE" },
          { optionals: "OPTIONAL", absent: { kind: "null" }, mayOmit: true },
        ]
      : []),
  ]);
}

const LEAVES = ["Color", "Id"];
const usable = ({ name }) => (name === "Root" ? [...LEAVES, "Inner", "Twin", "Shape"] : LEAVES);

function fieldFor(random, name, names) {
  const type = typeFor(random, names);
  return field(name, type, presenceFor(random, type));
}

export function randomDefinitions(random) {
  const policy = {
    unknownKeys: random.pick([undefined, undefined, "reject"]),
    ignoresUnknownKeys: random.chance(0.5) || undefined,
  };
  const open = random.chance(0.3) || undefined;
  const tagging = random.pick([
    { style: "property", key: "type" },
    { style: "property", key: "type" },
    { style: "array" },
    { style: "none" },
  ]);
  const fields = (name, keys) => keys.map((key) => fieldFor(random, key, usable({ name })));
  const leaf = (name, keys) => object(name, [...(tagging.key ? [tag(name)] : []), ...fields(name, keys)], policy);
  const inner = fields("Inner", ["a", "b"]);
  const children = (name) => field("children", list(ref(name)));
  const member = (name) => ({ tag: tagging.style === "none" ? undefined : name, type: ref(name) });
  return [
    enumeration("Color", ["RED", "BLUE"], { open }),
    alias("Id", random.pick([int, string])),
    object("Box", [field("value", parameter("T"))], { parameters: ["T"], ...policy }),
    object("Inner", [...inner, children("Inner")], policy),
    object("Twin", [...inner, children("Twin")], policy),
    leaf("Circle", ["r"]),
    leaf("Square", ["s"]),
    leaf("Line", ["t"]),
    union("Shape", [member("Circle"), member("Square")], {
      tagging,
      open: tagging.style === "none" ? undefined : open,
    }),
    object("Root", fields("Root", ["a", "b", "c"]), policy),
  ].map((definition) => JSON.parse(JSON.stringify(definition)));
}

/** Edits the definitions in place. An edit that does not apply does nothing. */
export function mutate(random, definitions) {
  const find = (name) => definitions.find(({ id }) => id === `test.${name}`);
  const owner = find(random.pick(["Root", "Root", "Root", "Inner", "Twin", "Circle"]));
  const chosen = random.pick(owner.fields.filter((candidate) => !candidate.tag && candidate.name !== "children"));
  const replace = (by) => chosen && owner.fields.splice(owner.fields.indexOf(chosen), 1, ...by());
  const retype = (change) =>
    replace(() => {
      const type = change(chosen.type);
      return [
        field(chosen.name, type, {
          key: chosen.key,
          ...(chosen.absent && random.chance(0.7) ? { absent: { kind: "unknown" }, mayOmit: chosen.mayOmit } : {}),
        }),
      ];
    });
  const deep = (change) => (type) => {
    if (type.kind === "list" && random.chance(0.6)) return { ...type, element: deep(change)(type.element) };
    if (type.kind === "map")
      return random.chance(0.6)
        ? { ...type, value: deep(change)(type.value) }
        : { ...type, key: random.pick([string, int, long]) };
    if (type.kind === "nullable" && random.chance(0.5)) return nullable(deep(change)(type.inner));
    return type.arguments ? { ...type, arguments: type.arguments.map(deep(change)) } : change(type);
  };
  const toggled = (type) => (type.kind === "nullable" ? type.inner : nullable(type));
  const free = ["d", "e", "s"].find(
    (key) =>
      random.chance(0.5) &&
      !owner.fields.some((other) => [other.name, other.key, ...(other.aliases ?? [])].includes(key)),
  );
  const [color, shape] = [find("Color"), find("Shape")];
  const toggle = (target, key, on = true) => Object.assign(target, { [key]: target[key] ? undefined : on });
  random.pick([
    () => free && owner.fields.push(fieldFor(random, free, usable(owner))),
    () => replace(() => []),
    () => free && replace(() => [{ ...chosen, key: free, aliases: random.chance(0.5) ? [chosen.key] : undefined }]),
    () => free && replace(() => [{ ...chosen, name: free }]),
    () => replace(() => [field(chosen.name, chosen.type, { key: chosen.key, ...presenceFor(random, chosen.type) })]),
    () => replace(() => [field(chosen.name, chosen.type, { key: chosen.key, ...presenceFor(random, chosen.type) })]),
    () => retype(deep(() => typeFor(random, usable(owner)))),
    () => retype(deep(() => random.pick(SCALARS))),
    () => retype(deep((type) => withRule(random, type))),
    () => retype(deep((type) => withRule(random, type))),
    () => retype(deep(toggled)),
    () =>
      retype(deep((type) => (type.id === "test.Inner" ? ref("Twin") : type.id === "test.Id" ? find("Id").type : type))),
    () => Object.assign(find("Id"), { type: withRule(random, random.pick([int, long, string])) }),
    () => Object.assign(find("Box").fields[0], { type: toggled(find("Box").fields[0].type) }),
    () =>
      Object.assign(color, {
        entries: random.pick([["RED"], ["RED", "BLUE", "GREEN"]]).map((name) => ({ name, value: name })),
      }),
    () => Object.assign(color.entries[0], { value: "red", aliases: random.chance(0.5) ? ["RED"] : undefined }),
    () => toggle(color, random.pick(["open", "caseInsensitive"])),
    () => toggle(owner, "unknownKeys", "reject"),
    () => shape.members.length === 2 && shape.members.push({ tag: shape.members[0].tag && "Line", type: ref("Line") }),
    () => shape.members.length > 1 && shape.members.pop(),
    () => {
      const [first] = shape.members;
      if (first.tag) first.tag = "round";
      if (shape.tagging.key) find("Circle").fields[0].type.value = "round";
    },
  ])();
}
