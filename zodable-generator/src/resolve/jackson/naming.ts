import type { Reader } from "../read/reader.ts";
import type { Site } from "../resolution.ts";
import { type Annotated, classesOf } from "../source/annotations.ts";
import { simpleName } from "../source/qualified-names.ts";
import { jackson } from "./annotations.ts";

export type Naming = (name: string) => string;

const unchanged: Naming = (name) => name;

/** A run of capitals is one word with what follows it, and one leading underscore goes. */
const snake: Naming = (name) =>
  name
    .replace(/^_/, "")
    .replace(/(?<=[^_\p{Uppercase}])(?=\p{Uppercase})/gu, "_")
    .toLowerCase();

/** Here the last capital of a run begins the next word, if anything follows. */
const separated =
  (separator: string): Naming =>
  (name) =>
    name
      .replace(/(?<=\P{Uppercase})(?=\p{Uppercase})|(?<=\p{Uppercase})(?=\p{Uppercase}\P{Uppercase})/gu, separator)
      .toLowerCase();

const STRATEGIES = new Map<string, Naming>([
  ["PropertyNamingStrategy", unchanged],
  ["LowerCamelCaseStrategy", unchanged],
  ["UpperCamelCaseStrategy", (name) => name.charAt(0).toUpperCase() + name.slice(1)],
  ["SnakeCaseStrategy", snake],
  ["UpperSnakeCaseStrategy", (name) => snake(name).toUpperCase()],
  ["LowerCaseStrategy", (name) => name.toLowerCase()],
  ["KebabCaseStrategy", separated("-")],
  ["LowerDotCaseStrategy", separated(".")],
]);

const GLOBAL = { NONE: unchanged, SNAKE_CASE: snake, KEBAB_CASE: separated("-") };

/** The class's `@JsonNaming`, or else the global strategy. */
export function namingOf(reader: Reader, annotated: Annotated, site: Site): Naming {
  const annotation = jackson(annotated, "JsonNaming");
  if (!annotation) return GLOBAL[reader.resolution.json.namingStrategy];
  const [name] = classesOf(annotation);
  if (!name) return unchanged;
  const naming = /^(com\.fasterxml|tools)\.jackson\./.test(name) ? STRATEGIES.get(simpleName(name)) : undefined;
  if (naming) return naming;
  reader.error(
    site,
    `${site.label} has the naming strategy ${name}, which Zodable cannot follow. Use a built-in one, or @JsonProperty.`,
  );
  return unchanged;
}
