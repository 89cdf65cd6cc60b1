import { closest } from "fastest-levenshtein";

/** A sentence that names the nearest choice, or `otherwise` if there is none. */
export function suggest(given: string, choices: string[], otherwise: string): string {
  return choices.length > 0 ? `Did you mean ${JSON.stringify(closest(given, choices))}?` : otherwise;
}
