import type { EnumDefinition } from "../../model/schema.ts";
import { type DefinitionIndex, definitionOf, nonNull, substitute } from "../../model/traverse.ts";
import type { WireType } from "../../model/types.ts";

/** What the text of a map's key must be. */
export type MapKey = { isNullable: boolean } & (
  | { kind: "text"; type: Extract<WireType, { kind: "string" | "integer" | "float" }> }
  | { kind: "listed"; values: string[] }
  | { kind: "enum"; definition: EnumDefinition }
  /** Only the schema of the key's type can tell, when it runs. */
  | { kind: "opaque" }
);

export function mapKeyOf(key: WireType, index: DefinitionIndex): MapKey {
  let current = key;
  let isNullable = false;
  for (;;) {
    isNullable ||= current.kind === "nullable";
    const type = nonNull(current);
    switch (type.kind) {
      case "string":
      case "integer":
      case "float":
        return { kind: "text", type, isNullable };
      case "json":
        return { kind: "text", type: { kind: "string" }, isNullable };
      case "boolean":
        return listed([true, false], isNullable);
      case "literal":
        return listed([type.value], isNullable);
      case "custom":
        if (type.typescript !== undefined) return { kind: "opaque", isNullable };
        current = type.fallback ?? { kind: "json" };
        break;
      case "ref": {
        const definition = definitionOf(index, type.id);
        if (definition.overrides?.typescript !== undefined) return { kind: "opaque", isNullable };
        if (definition.kind === "enum") return enumKey(definition, isNullable);
        if (definition.kind !== "alias") return { kind: "opaque", isNullable };
        current = substitute(definition.type, definition, type);
        break;
      }
      default:
        return { kind: "opaque", isNullable };
    }
  }
}

function enumKey(definition: EnumDefinition, isNullable: boolean): MapKey {
  const values = definition.entries.map(({ value }) => value);
  if (values.every((value) => typeof value === "string")) return { kind: "enum", definition, isNullable };
  return listed(values, isNullable);
}

function listed(values: unknown[], isNullable: boolean): MapKey {
  return { kind: "listed", values: [...new Set([...values, ...(isNullable ? [null] : [])].map(String))], isNullable };
}
