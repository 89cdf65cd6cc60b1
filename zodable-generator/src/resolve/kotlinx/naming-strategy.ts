import type { JsonSettings } from "../../settings/schema.ts";

/** `JsonNamingStrategy`: a run of capitals is one word, but its last one begins the next word if a letter follows. */
export function applyNamingStrategy(name: string, strategy: JsonSettings["namingStrategy"]): string {
  if (strategy === "NONE") return name;
  const delimiter = strategy === "SNAKE_CASE" ? "_" : "-";
  return name.replace(/\p{Uppercase}+/gu, (run: string, offset: number) => {
    const lead = offset > 0 && name[offset - 1] !== delimiter ? delimiter : "";
    const lower = Array.from(run, (letter) => letter.toLowerCase().charAt(0)).join("");
    const startsWord = run.length > 1 && /\p{L}/u.test(name.charAt(offset + run.length));
    return lead + (startsWord ? lower.slice(0, -1) + delimiter + lower.slice(-1) : lower);
  });
}
