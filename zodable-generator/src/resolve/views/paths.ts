import { closest } from "fastest-levenshtein";
import type { Definition } from "../../model/schema.ts";
import { type DefinitionIndex, expandAliases, nonNull, substitute } from "../../model/traverse.ts";
import type { Reference, WireType } from "../../model/types.ts";
import { suggest } from "../../support/suggest.ts";
import { MAX_NESTING } from "../limits.ts";

export const EVERY_ELEMENT = "*";

/** The object or union that a type names, unless a user's own text stands in for it. */
export function openType(
  type: WireType,
  index: DefinitionIndex,
): { definition: Definition; use: Reference } | undefined {
  const use = nonNull(expandAliases(type, index));
  const definition = use.kind === "ref" ? index.get(use.id) : undefined;
  const isOpen = (definition?.kind === "object" || definition?.kind === "union") && !definition.overrides;
  return use.kind === "ref" && definition && isOpen ? { definition, use } : undefined;
}

/** Each step that leads on from a type, and where to. A union has the steps of all its members. */
function stepsFrom(type: WireType, index: DefinitionIndex): [step: string, next: WireType][] {
  const core = nonNull(expandAliases(type, index));
  if (core.kind === "list") return [[EVERY_ELEMENT, core.element]];
  if (core.kind === "map") return [[EVERY_ELEMENT, core.value]];
  const opened = openType(core, index);
  if (!opened) return [];
  const { definition, use } = opened;
  if (definition.kind === "union") {
    return definition.members.flatMap((member) => stepsFrom(substitute(member.type, definition, use), index));
  }
  const fields = definition.kind === "object" ? definition.fields.filter(({ tag }) => !tag) : [];
  return fields.map((field) => [field.name, substitute(field.type, definition, use)]);
}

/** Undefined if the path leads somewhere. Otherwise the remedy, which names the nearest path that does. */
export function remedyFor(path: string, root: WireType, index: DefinitionIndex): string | undefined {
  const steps = path.split(".");
  if (steps.length > MAX_NESTING) return `Use at most ${MAX_NESTING} steps.`;
  const walked: string[] = [];
  let types = [root];
  const choices = (): [string, WireType][] => types.flatMap((type) => stepsFrom(type, index));
  const take = (step: string): void => {
    const reached = choices().flatMap(([name, next]) => (name === step ? [next] : []));
    types = [...new Map(reached.map((type) => [JSON.stringify(type), type])).values()];
    walked.push(step);
  };
  for (const step of steps) {
    const names = (): string[] => choices().map(([name]) => name);
    // A forgotten `*` is put in, so that the suggestion is the whole path.
    while (
      step !== EVERY_ELEMENT &&
      walked.length < MAX_NESTING &&
      names().length > 0 &&
      names().every((name) => name === EVERY_ELEMENT)
    ) {
      take(EVERY_ELEMENT);
    }
    if (names().length === 0) break;
    if (step !== EVERY_ELEMENT || names().includes(step)) take(closest(step, names()));
  }
  const found = walked.join(".");
  return found === path && found ? undefined : suggest(path, found ? [found] : [], "Name one of its properties.");
}
