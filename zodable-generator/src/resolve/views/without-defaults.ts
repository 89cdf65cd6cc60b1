import { presenceOf } from "../../model/presence.ts";
import type { Field } from "../../model/schema.ts";
import type { Modules } from "../read/modules.ts";
import type { Resolution } from "../resolution.ts";
import { addForms, withHolders } from "./forms.ts";

/** A key that may be absent, and then stays absent. */
export function asUnfilled(field: Field): Field {
  return { ...field, absent: { kind: "unknown" }, optionals: undefined, mayOmit: true };
}

/** Python fills in `None`, and writes it. */
function isFilled(field: Field): boolean {
  const kind = presenceOf(field, "python").absent?.kind;
  return kind === "value" || kind === "null";
}

/** Sees that nothing is filled in at any depth of these definitions, which belong to partial views. */
export function removeDefaults(ids: string[], resolution: Resolution, modules: Modules): void {
  if (ids.length === 0) return;
  const filling = [...resolution.definitions.values()].filter(
    (definition) => definition.kind === "object" && definition.fields.some(isFilled),
  );
  const affected = withHolders(filling, resolution);
  for (const id of ids) affected.delete(id);
  const change = (fields: Field[]): Field[] => fields.map((field) => (isFilled(field) ? asUnfilled(field) : field));
  addForms({ suffix: "WithoutDefaults", affected, change }, { inPlace: ids }, resolution, modules);
}
