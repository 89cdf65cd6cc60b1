import type { Member, ObjectDefinition, UnionDefinition } from "../../../model/schema.ts";
import { definitionOf } from "../../../model/traverse.ts";
import { isInherited, keyOptionsOf } from "../keys.ts";
import { demandsTag, knownKeysOf, taggedUnion } from "../members.ts";
import { isOverridden } from "../package.ts";
import { hasUnknownMember } from "../plain/declarations.ts";
import { schemaOfType } from "../plain/types.ts";
import { array, call, helper, type Js, js, key, literal } from "../syntax.ts";
import { expression, type Schema, type Scope, schema } from "./schema.ts";
import { mustWait, schemaOf } from "./types.ts";

interface Option extends Member {
  schema: Schema;
}

export function unionSchema(definition: UnionDefinition, scope: Scope): Schema {
  const { tagging } = definition;
  const options = definition.members.map((member) => ({ ...member, schema: schemaOf(member.type, scope) }));
  const isOpen = hasUnknownMember(definition);
  if (options.length === 0 && !isOpen) return schema("z.never()", "z.ZodNever");

  const types = options.map((option) => optionType(option, definition));
  if (isOpen) types.push(schemaOfType(scope.pkg.names.of(definition.id).unknown));
  const type = js`z.ZodUnion<${array(types)}>`;
  if (tagging.style === "none") return schema(untagged(options, scope), type);
  if (
    tagging.style === "property" &&
    !isOpen &&
    options.every((option) => isDiscriminable(option, tagging.key, scope))
  ) {
    const schemas = array(options.map((option) => expression(option.schema)));
    return schema(
      call("z.discriminatedUnion", literal(tagging.key), schemas),
      js`z.ZodDiscriminatedUnion<${array(types)}>`,
    );
  }
  return schema(
    taggedUnion(
      definition,
      options.map((option) => expression(option.schema)),
    ),
    type,
  );
}

function optionType({ tag = "", schema }: Option, { tagging }: UnionDefinition): Js {
  if (tagging.style === "array") return js`z.ZodTuple<[z.ZodLiteral<${literal(tag)}>, ${schema.type}], null>`;
  return tagging.style === "wrapper" ? js`z.ZodObject<{ ${key(tag)}: ${schema.type} }, z.core.$strict>` : schema.type;
}

function untagged(options: Option[], scope: Scope): Js {
  const entries = options.map((option) => {
    const member = expression(option.schema);
    const known = knownKeysOf(option.type, scope.pkg);
    const plain = plainObjectOf(option, scope);
    const isShape = plain && known?.length === scope.pkg.keys(plain).length;
    return !known || isShape ? member : js`[${member}, ${array(known.map(literal))}]`;
  });
  return helper("untagged", array(entries));
}

/** `z.discriminatedUnion` takes plain objects that demand their tag. In Zod 3.25 it trips over a key such as `constructor`. */
function isDiscriminable(member: Member, tagKey: string, scope: Scope): boolean {
  const definition = plainObjectOf(member, scope);
  if (!definition || !demandsTag(definition, tagKey, scope.pkg)) return false;
  return !definition.fields.some((field) => isInherited(field.key));
}

function plainObjectOf({ type }: Member, scope: Scope): ObjectDefinition | undefined {
  const definition = definitionOf(scope.pkg.index, type.id);
  if (definition.kind !== "object" || isOverridden(definition) || mustWait(type, scope)) return undefined;
  return keyOptionsOf(definition, scope.pkg.keys(definition)) ? undefined : definition;
}
