import type { Definition } from "../../model/schema.ts";
import { childrenOf, mapChildren, referencesOf, substitute } from "../../model/traverse.ts";
import type { WireType } from "../../model/types.ts";
import { components } from "../../support/components.ts";
import { changeTypes } from "../change-types.ts";
import type { Resolution } from "../resolution.ts";
import { hasModifier } from "../source/source.ts";

/** Content with more parts than this reads better by name, and a chain of value classes cannot grow past it. */
const MAX_INLINED_PARTS = 12;

/** For `valueClassUnwrap`: a use of a value class becomes its content. The class itself is still exported. */
export function unwrapValueClasses({ definitions, source, settings }: Resolution): void {
  if (!settings.valueClassUnwrap) return;
  const candidates = new Map<string, Definition>();
  for (const definition of definitions.values()) {
    const isValueClass = definition.kind === "alias" && hasModifier(source.find(definition.id), "value");
    if (isValueClass && !definition.overrides) candidates.set(definition.id, definition);
  }
  if (candidates.size === 0) return;

  const contents = new Map<string, WireType>();
  const unwrap = (type: WireType): WireType => {
    const inner = mapChildren(type, unwrap);
    const content = inner.kind === "ref" ? contents.get(inner.id) : undefined;
    const definition = inner.kind === "ref" ? candidates.get(inner.id) : undefined;
    return content && definition && inner.kind === "ref" ? substitute(content, definition, inner) : inner;
  };
  const usedBy = (id: string): string[] => {
    const definition = candidates.get(id);
    return definition ? [...referencesOf(definition)].filter((other) => candidates.has(other)) : [];
  };
  for (const [id = "", ...cycle] of components(candidates.keys(), usedBy)) {
    const definition = candidates.get(id);
    if (definition?.kind !== "alias" || cycle.length > 0 || usedBy(id).includes(id)) continue;
    const content = unwrap(definition.type);
    if (partsOf(content) <= MAX_INLINED_PARTS) contents.set(id, content);
  }
  for (const definition of definitions.values()) changeTypes(definition, unwrap);
}

function partsOf(type: WireType): number {
  return childrenOf(type).reduce((sum, child) => sum + partsOf(child), 1);
}
