import type { Annotation, ArgumentValue } from "../../declarations/schema.ts";
import { textOf } from "../source/annotations.ts";

const INT_MAX = "2147483647";

/** The arguments that a template may name though they were not written, by the annotation's simple name. */
const DEFAULTS = new Map<string, Record<string, ArgumentValue>>([
  ["Size", { min: "0", max: INT_MAX }],
  ["Length", { min: "0", max: INT_MAX }],
  ["Range", { min: "0", max: "9223372036854775807" }],
  ["DecimalMin", { inclusive: true }],
  ["DecimalMax", { inclusive: true }],
  ["Email", { regexp: ".*" }],
]);

/**
 * An annotation's message with `{min}` and the like filled in. Undefined if it needs the server: for a key in a resource
 * bundle, or for an expression.
 */
export function messageOf(annotation: Annotation, simpleName: string): string | undefined {
  const values = new Map(Object.entries({ ...DEFAULTS.get(simpleName), ...annotation.arguments }));
  let needsServer = false;
  const message = textOf(annotation, "message")?.replace(
    /\\([\\{}$])|(\$?)\{([^{}]*)}/g,
    (_, escaped: string | undefined, dollar: string, name: string) => {
      if (escaped) return escaped;
      const value = values.get(name);
      const text = typeof value !== "object" ? value?.toString() : "number" in value ? value.number : undefined;
      needsServer ||= text === undefined;
      return dollar + text;
    },
  );
  return needsServer ? undefined : message || undefined;
}
