import { type DefinitionIndex, expandAliases, nonNull } from "../../model/traverse.ts";
import type { MapType, WireType } from "../../model/types.ts";
import type { Site } from "../resolution.ts";
import type { Reader } from "./reader.ts";

/** Whether a value of the type is an object or an array, which cannot be a key in JSON. */
export function isStructured(key: WireType, index: DefinitionIndex): boolean {
  const type = nonNull(expandAliases(key, index));
  if (type.kind === "ref") return index.get(type.id)?.kind !== "enum";
  return type.kind === "list" || type.kind === "map" || (type.kind === "json" && !type.primitive);
}

export function mapOf(reader: Reader, key: WireType, value: WireType, site: Site): MapType {
  // A JsonPrimitive key is written and read as its text.
  const map: MapType = { kind: "map", key: key.kind === "json" && key.primitive ? { kind: "string" } : key, value };
  if (key.kind === "string") return map;
  reader.later(() => {
    if (!isStructured(key, reader.resolution.definitions)) return;
    if (reader.dialect.allowsStructuredKeys) map.flat = true;
    else {
      reader.error(
        site,
        `${site.label} holds a map whose key is an object or a list, which JSON cannot have as a key. ` +
          "Use a primitive, an enum or a value class, or set json { allowStructuredMapKeys = true } if your Json does.",
      );
    }
  });
  return map;
}
