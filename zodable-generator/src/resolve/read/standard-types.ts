import type { IntegerFormat, TextFormat, WireType } from "../../model/types.ts";

export const ANY_JSON: WireType = { kind: "json" };

/** Stands where an error was reported, so that the run can go on and find the others. */
export const UNKNOWN: WireType = { kind: "custom" };

export const integer = (format: IntegerFormat): WireType => ({ kind: "integer", format });
export const text = (format: TextFormat): WireType => ({ kind: "string", format });

const PRIMITIVES: Record<string, WireType> = {
  Boolean: { kind: "boolean" },
  Char: text("char"),
  Byte: integer("int8"),
  Short: integer("int16"),
  Int: integer("int32"),
  Long: integer("int64"),
  UByte: integer("uint8"),
  UShort: integer("uint16"),
  UInt: integer("uint32"),
  ULong: integer("uint64"),
  Float: { kind: "float", format: "float32" },
  Double: { kind: "float", format: "float64" },
};

const within = (prefix: string, types: Record<string, WireType>): [string, WireType][] =>
  Object.entries(types).map(([name, type]) => [`${prefix}.${name}`, type]);

const CALENDAR: Record<string, WireType> = {
  Instant: text("instant"),
  LocalDate: text("localDate"),
  LocalDateTime: text("localDateTime"),
  LocalTime: text("localTime"),
  YearMonth: text("yearMonth"),
};

/** Types without arguments that every dialect knows. */
export const SIMPLE_TYPES: ReadonlyMap<string, WireType> = new Map([
  ...within("kotlin", PRIMITIVES),
  ...Object.entries(PRIMITIVES).map(([name, element]): [string, WireType] => [
    `kotlin.${name}Array`,
    { kind: "list", element },
  ]),
  ...within("kotlin", {
    String: { kind: "string" },
    CharSequence: { kind: "string" },
    Number: { kind: "float", format: "float64" },
    Nothing: { kind: "never" },
    "time.Instant": text("instant"),
    "time.Duration": text("duration"),
    "uuid.Uuid": text("uuid"),
  }),
  ...within("kotlinx.datetime", {
    ...CALENDAR,
    UtcOffset: text("utcOffset"),
    TimeZone: text("timeZone"),
    FixedOffsetTimeZone: text("timeZone"),
    DatePeriod: text("datePeriod"),
    DateTimePeriod: text("dateTimePeriod"),
  }),
  ...within("java.time", {
    ...CALENDAR,
    OffsetDateTime: text("offsetDateTime"),
    OffsetTime: text("offsetTime"),
    ZonedDateTime: text("zonedDateTime"),
    ZoneId: text("timeZone"),
    ZoneOffset: text("utcOffset"),
    MonthDay: text("monthDay"),
    Year: integer("int32"),
    Duration: text("javaDuration"),
    Period: text("datePeriod"),
  }),
  ...within("kotlinx.serialization.json", {
    JsonElement: ANY_JSON,
    JsonPrimitive: { kind: "json", primitive: true },
    JsonNull: { kind: "literal", value: null },
    JsonObject: { kind: "map", key: { kind: "string" }, value: ANY_JSON },
    JsonArray: { kind: "list", element: ANY_JSON },
  }),
  ["java.util.UUID", text("uuid")],
  ["dev.kaccelero.models.UUID", text("uuid")],
]);

const named = (prefix: string, names: string): string[] => names.split(" ").map((name) => `${prefix}.${name}`);

export const LIST_TYPES: ReadonlySet<string> = new Set([
  "kotlin.Array",
  ...named("kotlin.collections", "List MutableList ArrayList ArrayDeque Collection MutableCollection Iterable"),
  ...named("kotlin.collections", "MutableIterable Set MutableSet HashSet LinkedHashSet"),
  ...named("java.util", "List ArrayList LinkedList Collection Set HashSet LinkedHashSet SortedSet TreeSet EnumSet"),
]);

export const MAP_TYPES: ReadonlySet<string> = new Set([
  ...named("kotlin.collections", "Map MutableMap HashMap LinkedHashMap"),
  ...named("java.util", "Map HashMap LinkedHashMap SortedMap TreeMap EnumMap"),
]);

/** The library's classes that travel as objects, with the keys that hold their type arguments. */
export const TUPLE_TYPES: ReadonlyMap<string, string[]> = new Map([
  ["kotlin.Unit", []],
  ["kotlin.Pair", ["first", "second"]],
  ["kotlin.Triple", ["first", "second", "third"]],
]);

export function isStandardType(name: string): boolean {
  return SIMPLE_TYPES.has(name) || LIST_TYPES.has(name) || MAP_TYPES.has(name) || TUPLE_TYPES.has(name);
}
