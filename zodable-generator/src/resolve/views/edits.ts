import { EVERY_ELEMENT } from "./paths.ts";

export const OPERATIONS = ["pick", "omit", "required", "optional"] as const;
export type Operation = (typeof OPERATIONS)[number];

/** What a view does at one place, and by step at the places below it. */
export interface Edits {
  operations: Set<Operation>;
  below: Map<string, Edits>;
  /** A `pick` leads through here, so the steps that no `pick` takes are left out. */
  isNarrowed: boolean;
}

export function noEdits(): Edits {
  return { operations: new Set(), below: new Map(), isNarrowed: false };
}

export function addEdit(root: Edits, operation: Operation, path: string): void {
  let edits = root;
  for (const step of path.split(".")) {
    if (operation === "pick") edits.isNarrowed = true;
    const next = edits.below.get(step) ?? noEdits();
    edits.below.set(step, next);
    edits = next;
  }
  edits.operations.add(operation);
}

/** Whether the view keeps the step from this place. Picking a whole place wins over picking within it. */
export function keeps(edits: Edits, step: string): boolean {
  const next = edits.below.get(step);
  if (next?.operations.has("omit")) return false;
  return !edits.isNarrowed || edits.operations.has("pick") || !!next?.isNarrowed || !!next?.operations.has("pick");
}

/** What is wrong with an edit beside the others, as a cause and a remedy. */
export function conflictOf(root: Edits, operation: Operation, path: string): string | undefined {
  const steps = path.split(".");
  if (steps.at(-1) === EVERY_ELEMENT && (operation === "omit" || operation === "optional")) {
    return "which ends in *, but only a property can be absent. End the path with a property.";
  }
  if (operation === "omit") return undefined;
  let edits = root;
  for (const step of steps) {
    if (!keeps(edits, step)) return "which it also leaves out. Remove one of the two.";
    edits = edits.below.get(step) ?? noEdits();
  }
  const isBoth = operation === "optional" && edits.operations.has("required");
  return isBoth ? "which it also requires. Remove one of the two." : undefined;
}
