/** The types that Jackson writes in its own way. */
import type { TypeUse } from "../../declarations/schema.ts";
import { nullable } from "../../model/traverse.ts";
import type { WireType } from "../../model/types.ts";
import { mapOf } from "../read/maps.ts";
import type { Reader } from "../read/reader.ts";
import { ANY_JSON, integer, SIMPLE_TYPES, text, UNKNOWN } from "../read/standard-types.ts";
import type { Site } from "../resolution.ts";
import { classesOf, entryOf, textOf } from "../source/annotations.ts";
import { jackson } from "./annotations.ts";

const STRING: WireType = { kind: "string" };

const TYPES = new Map<string, WireType>([
  ["kotlin.ByteArray", text("base64")],
  ["kotlin.CharArray", STRING],
  ["java.math.BigDecimal", { kind: "float", format: "decimal" }],
  ["java.math.BigInteger", integer("big")],
  ["java.util.Date", text("instant")],
  ["java.util.TimeZone", text("timeZone")],
  ...["net.URI", "net.URL", "util.Locale", "util.Currency"].map((name): [string, WireType] => [`java.${name}`, STRING]),
  ...["com.fasterxml", "tools"].flatMap((vendor): [string, WireType][] => [
    [`${vendor}.jackson.databind.JsonNode`, ANY_JSON],
    [`${vendor}.jackson.databind.node.ObjectNode`, { kind: "map", key: STRING, value: ANY_JSON }],
    [`${vendor}.jackson.databind.node.ArrayNode`, { kind: "list", element: ANY_JSON }],
  ]),
]);

const ISO_DATES = ["yyyy-MM-dd", "uuuu-MM-dd"];

/** Undefined leaves the type to the rules that all dialects share. */
export function jacksonTypeOf(reader: Reader, use: TypeUse, site: Site): WireType | undefined {
  const [using = ""] = classesOf(jackson(use, "JsonSerialize"), "using");
  const target = reader.wire.targetOf(using, use);
  if (target) return reader.typeOf(target, site);
  if (use.kind || reader.wire.has(use.name)) return undefined;
  const formatted = formattedType(use);
  if (formatted) return formatted.type;

  const [first = ANY_JSON, second = ANY_JSON] = /^(java\.util\.Optional|kotlin\.collections\.Map\.Entry)$/.test(
    use.name,
  )
    ? reader.types.argumentsOf(use, site)
    : [];
  if (use.name === "java.util.Optional") return nullable(first);
  if (use.name === "kotlin.collections.Map.Entry") {
    return { ...mapOf(reader, first, second, site), rules: [{ kind: "size", min: 1, max: 1 }] };
  }
  const cause = unknownCause(use.name);
  if (!cause) return TYPES.get(use.name);
  reader.error(
    site,
    `${site.label} has type ${use.name}, ${cause}. Say what it travels as with wire("${use.name}", "kotlin.String") or the like in the zodable block.`,
  );
  return UNKNOWN;
}

function unknownCause(name: string): string | undefined {
  if (name === "java.time.Year" || name === "java.time.Month")
    return "which is a string to Jackson 2 and a number to Jackson 3";
  const isForKotlinx = SIMPLE_TYPES.has(name) && /^(kotlinx|kotlin\.time|kotlin\.uuid)\./.test(name);
  return isForKotlinx ? "which Jackson writes properly only with a serializer of your own" : undefined;
}

/** The annotations of a property, beyond the usual ones, that decided its type. */
export function followedOn(reader: Reader, written: TypeUse): string[] {
  const use = reader.resolution.source.expand(written);
  const [using = ""] = classesOf(jackson(use, "JsonSerialize"), "using");
  const by = reader.wire.has(using) ? "JsonSerialize" : formattedType(use)?.by;
  return by ? [by] : [];
}

/** The forms of `@JsonFormat` and `ToStringSerializer` whose result is known. */
function formattedType(use: TypeUse): { by: string; type: WireType } | undefined {
  const ordinary = TYPES.get(use.name) ?? SIMPLE_TYPES.get(use.name);
  const format = jackson(use, "JsonFormat");
  const pattern = textOf(format, "pattern");
  const shape = entryOf(format, "shape");
  if (pattern) {
    const isIso = use.name === "java.time.LocalDate" && ISO_DATES.includes(pattern) && (shape ?? "STRING") === "STRING";
    return isIso && ordinary ? { by: "JsonFormat", type: ordinary } : undefined;
  }
  const [using = ""] = classesOf(jackson(use, "JsonSerialize"), "using");
  const by =
    shape === "STRING" ? "JsonFormat" : /\.jackson\..*\.ToStringSerializer$/.test(using) ? "JsonSerialize" : undefined;
  if (!by || !ordinary) return undefined;
  if (ordinary.kind === "integer" && !/^kotlin\.U/.test(use.name)) return { by, type: { ...ordinary, quoted: true } };
  if (ordinary.kind === "float") return { by, type: text("decimal") };
  return ordinary.kind === "string" && /^java\.(time\.|util\.UUID)/.test(use.name) ? { by, type: ordinary } : undefined;
}
