import type { Absent, Field, Language } from "./schema.ts";
import type { WireType } from "./types.ts";

/** How a package reads one key. */
export interface Presence {
  type: WireType;
  /** Undefined when the key is required. */
  absent: Absent | undefined;
}

/** Applies `optionals` to what Kotlin does. JSON Schema and ArkType follow TypeScript. */
export function presenceOf(field: Field, language: Language): Presence {
  const { type, absent, optionals } = field;
  switch (optionals) {
    case undefined:
      return { type, absent };
    case "NULLABLE":
      return { type, absent: undefined };
    case "NULLISH":
      return { type, absent: { kind: "null" } };
    case "OPTIONAL":
      return {
        type: language === "typescript" && type.kind === "nullable" ? type.inner : type,
        absent: { kind: "null" },
      };
  }
}
