import type { Schema } from "./json-text.ts";

export interface Documented {
  doc?: string | undefined;
  deprecated?: string | undefined;
}

export function descriptionOf({ doc, deprecated }: Documented): string | undefined {
  return [doc, deprecated && `Deprecated: ${deprecated}`].filter(Boolean).join("\n\n") || undefined;
}

export function docKeywords(documented: Documented): Schema {
  return { description: descriptionOf(documented), deprecated: documented.deprecated === undefined ? undefined : true };
}
