import type { Definition, Field, ObjectDefinition } from "../../model/schema.ts";
import { definitionOf, mapChildren, memberKey, referencesOf } from "../../model/traverse.ts";
import type { Reference, WireType } from "../../model/types.ts";
import { groupBy } from "../../support/order.ts";
import type { Modules } from "../read/modules.ts";
import type { Resolution } from "../resolution.ts";
import { isAnnotated } from "../source/annotations.ts";
import { declaredAs } from "../source/inheritance.ts";
import { simpleName } from "../source/qualified-names.ts";
import { addCopy, withFields } from "./copies.ts";

const DIRECTIONS = [
  { direction: "request", suffix: "Request", lacks: "readOnly" },
  { direction: "response", suffix: "Response", lacks: "writeOnly" },
] as const;

type Direction = (typeof DIRECTIONS)[number];

/** Gives each type with a read-only or write-only property, and each that holds such a type, a form for each way. */
export function addDirections(resolution: Resolution, modules: Modules): void {
  const objects = [...resolution.definitions.values()].filter((definition) => definition.kind === "object");
  for (const object of objects) markAccess(object, resolution);
  const marked = objects.filter(({ fields }) => fields.some(({ access }) => access));
  if (marked.length === 0) return;
  const affected = withHolders(marked, resolution);
  for (const direction of DIRECTIONS) addForms(direction, affected, resolution, modules);
  // The type itself stands for both ways, so it must take a response in which the server leaves such a key out.
  for (const field of marked.flatMap(({ fields }) => fields)) {
    if (field.access === "writeOnly" && field.mayOmit) field.absent ??= { kind: "unknown" };
  }
}

function markAccess(object: ObjectDefinition, { origins, source, diagnostics, locations }: Resolution): void {
  const origin = origins.get(object.id);
  if (!origin) return;
  const declared = declaredAs(origin, source);
  for (const field of object.fields) {
    const property = field.tag ? undefined : declared(field.name);
    const isReadOnly = isAnnotated(property, "dev.zodable.ZodReadOnly");
    const isWriteOnly = isAnnotated(property, "dev.zodable.ZodWriteOnly");
    if (isReadOnly || isWriteOnly) field.access = isReadOnly ? "readOnly" : "writeOnly";
    if (!property || !isReadOnly || !isWriteOnly) continue;
    diagnostics.error(
      locations[memberKey(object.id, field.name)],
      `${simpleName(property.owner.name)}.${field.name} is both @ZodReadOnly and @ZodWriteOnly. Keep one, or use @ZodIgnore.`,
    );
  }
}

/** A user's own text cannot be copied, so it ends the search. */
function withHolders(marked: Definition[], { definitions }: Resolution): Set<string> {
  const isCopyable = ({ overrides }: Definition): boolean => !overrides;
  const uses = [...definitions.values()]
    .filter(isCopyable)
    .flatMap((holder) => [...referencesOf(holder)].map((held) => ({ holder: holder.id, held })));
  const holders = groupBy(uses, ({ held }) => held);
  const affected = new Set(marked.filter(isCopyable).map(({ id }) => id));
  for (const id of affected) for (const { holder } of holders.get(id) ?? []) affected.add(holder);
  return affected;
}

function addForms(way: Direction, affected: Set<string>, resolution: Resolution, modules: Modules): void {
  const { definitions, locations } = resolution;
  const wanted = new Set(
    [...affected].filter((id) => {
      const { external, direction = way.direction } = definitionOf(definitions, id);
      return !external && direction === way.direction;
    }),
  );
  const formId = (id: string): string => {
    if (!affected.has(id)) return id;
    wanted.add(id);
    return `${id}#${way.suffix}`;
  };
  for (const id of wanted) {
    const original = definitionOf(definitions, id);
    const site = { label: simpleName(id), location: locations[id], owner: undefined };
    if (original.external && modules.tryImport(formId(id), site)) continue;
    const copy = { ...formOf(original, way, formId), id: formId(id), direction: way.direction };
    addCopy(resolution, id, copy, { kind: "derived", base: id, suffix: way.suffix });
  }
}

function formOf(original: Definition, { lacks }: Direction, formId: (id: string) => string): Definition {
  const reference = ({ id, arguments: given }: Reference): Reference => ({
    kind: "ref",
    id: formId(id),
    arguments: given?.map(turn),
  });
  const turn = (type: WireType): WireType => (type.kind === "ref" ? reference(type) : mapChildren(type, turn));
  const turnField = (field: Field): Field => {
    const isAlwaysWritten = field.access === "readOnly" && !field.mayOmit && field.absent?.kind === "unknown";
    return { ...field, type: turn(field.type), access: undefined, absent: isAlwaysWritten ? undefined : field.absent };
  };
  switch (original.kind) {
    case "object": {
      const fields = original.fields.filter(({ access }) => access !== lacks).map(turnField);
      return { ...withFields(original, fields), untagged: original.untagged && formId(original.untagged) };
    }
    case "union":
      return { ...original, members: original.members.map((member) => ({ ...member, type: reference(member.type) })) };
    case "alias":
      return { ...original, type: turn(original.type) };
    case "enum":
      return original;
  }
}
