import type { Default } from "../../declarations/schema.ts";
import type { Field } from "../../model/schema.ts";
import { expandAliases, nonNull } from "../../model/traverse.ts";
import { applyOptionals } from "../read/fields.ts";
import { absentFor } from "../read/literal-defaults.ts";
import type { Reader } from "../read/reader.ts";

export interface PresenceFacts {
  default: Default | undefined;
  isNullable: boolean;
  /** `@Required` */
  isRequired?: boolean;
  /** `@EncodeDefault`, where it is written. */
  encodesDefault?: boolean | undefined;
  /** A serializer, not Kotlin's literal syntax, decides the JSON of its values. */
  isCustom?: boolean;
}

/** Sets what Kotlin does with the field's key when it is absent, null or at its default. */
export function setPresence(reader: Reader, field: Field, facts: PresenceFacts): void {
  const { json, settings, definitions } = reader.resolution;
  const literal = facts.isRequired ? undefined : facts.default;
  const dropsNull = facts.isNullable && !json.explicitNulls;
  if (dropsNull || (literal && !(facts.encodesDefault ?? json.encodeDefaults))) field.mayOmit = true;

  if (!literal) {
    if (dropsNull) field.absent = { kind: "null" };
    if (facts.isNullable && !facts.default) applyOptionals(field, settings);
  } else if (literal.kind === "null") field.absent = { kind: "null" };
  else {
    field.absent = { kind: "unknown" };
    // Where nulls are dropped, an absent key may stand for null as well as for the default.
    if (literal.kind !== "unknown" && !facts.isCustom && !dropsNull) {
      reader.later(() => {
        field.absent = absentFor(literal, field.type, reader.resolution);
      });
    }
  }

  if (!json.coerceInputValues || !(literal || dropsNull)) return;
  reader.later(() => {
    const type = nonNull(expandAliases(field.type, definitions));
    const isEnum = type.kind === "ref" && definitions.get(type.id)?.kind === "enum" && !facts.isCustom;
    if (isEnum || !facts.isNullable) field.coerced = true;
  });
}
