import type { Definition } from "../../model/schema.ts";
import { literal } from "./syntax.ts";

export interface Documented {
  doc?: string | undefined;
  deprecated?: string | undefined;
}

/** An enum's text lists its documented entries, because a union of literals has no other place for them. */
export function docsOf(definition: Definition): Documented {
  if (definition.kind !== "enum") return definition;
  const entries = definition.entries.flatMap((entry) => {
    const text = descriptionOf(entry)?.replace(/\s*\n\s*/g, " ");
    return text ? [`- \`${literal(entry.value)}\`: ${text}`] : [];
  });
  return { doc: paragraphs(definition.doc, entries.join("\n")), deprecated: definition.deprecated };
}

/** The text for `.describe()`. */
export function descriptionOf({ doc, deprecated }: Documented): string | undefined {
  if (deprecated === undefined) return doc || undefined;
  return paragraphs(doc, deprecated ? `Deprecated: ${deprecated}` : "Deprecated.");
}

/** A doc comment and the line break after it, or nothing. */
export function comment({ doc, deprecated }: Documented): string {
  if (!doc && deprecated === undefined) return "";
  const text = paragraphs(doc, deprecated === undefined ? undefined : `@deprecated ${deprecated}`) ?? "";
  const lines = text.replaceAll("*/", "*\\/").split(/\r\n|[\n\r\u2028\u2029]/);
  if (lines.length === 1) return `/** ${lines[0]?.trimEnd()} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

function paragraphs(...texts: (string | undefined)[]): string | undefined {
  return texts.filter(Boolean).join("\n\n") || undefined;
}
