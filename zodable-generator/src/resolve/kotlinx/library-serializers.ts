import type { WireType } from "../../model/types.ts";
import type { Shape } from "../../probe/schema.ts";
import { SIMPLE_TYPES } from "../read/standard-types.ts";

const QUOTED_LONG: WireType = { kind: "integer", format: "int64", quoted: true };

/** What the serializers that ship with kotlinx write, where their descriptors say only "a string". */
export function libraryType(serializer: string): WireType | undefined {
  if (serializer === "kotlinx.serialization.builtins.LongAsStringSerializer") return QUOTED_LONG;
  const [, calendarType] = /^kotlinx\.datetime\.serializers\.(\w+?)(?:Iso8601)?Serializer$/.exec(serializer) ?? [];
  return calendarType === undefined ? undefined : SIMPLE_TYPES.get(`kotlinx.datetime.${calendarType}`);
}

/** A descriptor of one of the libraries' own types, known by its serial name. */
export function libraryShape({ kind, serialName, serializer }: Shape): WireType | undefined {
  if (serialName.startsWith("kotlinx.serialization.json.Json")) return SIMPLE_TYPES.get(serialName);
  if (serialName === "kotlinx.serialization.LongAsStringSerializer") return QUOTED_LONG;
  // Users reuse these names for formats of their own.
  if (serializer || !/^kotlinx?\./.test(serialName)) return undefined;
  const type = SIMPLE_TYPES.get(serialName.replace(/\/ISO$/, ""));
  return type?.kind === "string" && kind !== "STRING" && kind !== "CHAR" ? undefined : type;
}
