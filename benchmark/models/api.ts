/** One property, as a person would write it in each language. Both schemas check what Kotlin checks. */
export interface Property {
  name: string;
  kotlin: string;
  zod: string;
  pydantic: string;
  sample: unknown;
}

export type ApiType =
  | { kind: "enum"; name: string; entries: string[] }
  | { kind: "sealed"; name: string; members: string[] }
  | { kind: "class"; name: string; properties: Property[]; base?: string };

const GROUP_SIZE = 10;

const COMMON: Property[] = [
  { name: "id", kotlin: "Long", zod: "z.int()", pydantic: "Long", sample: 4_000_000_001 },
  { name: "name", kotlin: "String", zod: "z.string()", pydantic: "str", sample: "Ada Lovelace" },
  { name: "count", kotlin: "Int = 1", zod: "z.int32().default(1)", pydantic: "Int = 1", sample: 12 },
  { name: "price", kotlin: "Double", zod: "z.number()", pydantic: "Double", sample: 19.5 },
  { name: "active", kotlin: "Boolean", zod: "z.boolean()", pydantic: "StrictBool", sample: true },
  { name: "note", kotlin: "String?", zod: "z.string().nullish()", pydantic: "str | None = None", sample: null },
  { name: "tags", kotlin: "List<String>", zod: "z.array(z.string())", pydantic: "list[str]", sample: ["new", "sale"] },
];

function holding(name: string, target: string, sample: unknown, base?: string): ApiType {
  const part = { name: "part", kotlin: target, zod: `${target}Schema`, pydantic: target, sample };
  return { kind: "class", name, properties: [...COMMON, part], ...(base && { base }) };
}

function sampleHolding(part: unknown): Record<string, unknown> {
  return { ...Object.fromEntries(COMMON.map(({ name, sample }) => [name, sample])), part };
}

/** An enum, a sealed type with two members, and six classes. A class has eight properties, one of them a reference. */
function group(n: number): ApiType[] {
  const payment = { type: `Card${n}`, ...sampleHolding("OPEN") };
  return [
    { kind: "enum", name: `Status${n}`, entries: ["OPEN", "PAID", "CLOSED"] },
    holding(`Card${n}`, `Status${n}`, "OPEN", `Payment${n}`),
    holding(`Cash${n}`, `Status${n}`, "OPEN", `Payment${n}`),
    { kind: "sealed", name: `Payment${n}`, members: [`Card${n}`, `Cash${n}`] },
    holding(`Line${n}`, `Payment${n}`, payment),
    holding(`Order${n}`, `Line${n}`, sampleHolding(payment)),
    holding(`Street${n}`, `Status${n}`, "PAID"),
    holding(`Address${n}`, `Street${n}`, sampleHolding("PAID")),
    holding(`User${n}`, `Address${n}`, sampleHolding(sampleHolding("PAID"))),
    holding(`Team${n}`, `User${n}`, sampleHolding(sampleHolding(sampleHolding("PAID")))),
  ];
}

/** Groups of ten types. Within a group, each type comes after those it refers to. */
export function api(size: number): ApiType[][] {
  return Array.from({ length: size / GROUP_SIZE }, (_, n) => group(n));
}

export function sampleOf(type: ApiType): unknown {
  return type.kind === "class" ? Object.fromEntries(type.properties.map(({ name, sample }) => [name, sample])) : null;
}
