import type { Definition, EnumDefinition, Member, UnionDefinition } from "../../../model/schema.ts";
import { definitionOf } from "../../../model/traverse.ts";
import { aliasesOf, valuesOf } from "../enums.ts";
import { demandsTag, knownKeysOf, taggedUnion } from "../members.ts";
import { isOverridden } from "../package.ts";
import { hasUnknownMember } from "../plain/declarations.ts";
import { array, type Js, js, literal, parenthesized } from "../syntax.ts";
import { isPlainObject, objectSchema } from "./objects.ts";
import { type ArkModule, expression, followedBy, keyword, piped, type Schema, type Scope, schema } from "./schema.ts";
import { enumerated, schemaOf } from "./types.ts";

export function definitionSchema(definition: Definition, module: ArkModule): Js {
  return expression(bodyOf({ ...module, definition, isLate: false }));
}

function bodyOf(scope: Scope): Schema {
  const { definition } = scope;
  if (isOverridden(definition)) return keyword("unknown");
  switch (definition.kind) {
    case "object":
      return objectSchema(definition, scope);
    case "enum":
      return enumSchema(definition);
    case "union":
      return unionSchema(definition, scope);
    case "alias":
      return schemaOf(definition.type, scope);
  }
}

function enumSchema(definition: EnumDefinition): Schema {
  const values = valuesOf(definition).map(literal);
  const known = definition.open ? followedBy(enumerated(values), '.or("string")') : enumerated(values);
  const aliases = aliasesOf(definition);
  if (definition.caseInsensitive) return piped("inAnyCase", expression(known), array(values), aliases);
  return aliases ? piped("withAliases", expression(known), aliases) : known;
}

function unionSchema(definition: UnionDefinition, scope: Scope): Schema {
  const { tagging, members } = definition;
  const isOpen = hasUnknownMember(definition);
  if (members.length === 0 && !isOpen) return keyword("never");
  const memberSchema = ({ type }: Member): Js => expression(schemaOf(type, scope));
  if (tagging.style === "none") {
    const pairs = members.map((member) => {
      const known = knownKeysOf(member.type, scope.pkg);
      return js`[${memberSchema(member)}${known ? js`, ${array(known.map(literal))}` : ""}]`;
    });
    return piped("untagged", array(pairs));
  }
  if (
    tagging.style === "property" &&
    !isOpen &&
    members.every((member) => isDiscriminable(member, tagging.key, scope))
  ) {
    return schema(js`type.or${parenthesized(members.map(memberSchema))}`);
  }
  return schema(taggedUnion(definition, members.map(memberSchema)));
}

function isDiscriminable({ type }: Member, tagKey: string, scope: Scope): boolean {
  const member = definitionOf(scope.pkg.index, type.id);
  if (member.kind !== "object" || isOverridden(member) || scope.order.isDeferred(scope.definition, member.id))
    return false;
  return isPlainObject(member, scope) && demandsTag(member, tagKey, scope.pkg);
}
