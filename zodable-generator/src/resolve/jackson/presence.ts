import type { Default } from "../../declarations/schema.ts";
import type { Absent, Field } from "../../model/schema.ts";
import { expandAliases, nonNull } from "../../model/traverse.ts";
import type { WireType } from "../../model/types.ts";
import { applyOptionals } from "../read/fields.ts";
import { absentFor } from "../read/literal-defaults.ts";
import type { Reader } from "../read/reader.ts";
import type { Travel } from "./travel.ts";

export interface PresenceFacts {
  travel: Travel;
  /** What Jackson falls back on for an absent key. Undefined if it has nothing but null. */
  fallback: Default | undefined;
  isNullable: boolean;
  /** `@JsonProperty(required = true)` on a constructor's parameter. */
  isRequired: boolean;
  /** The entry of `JsonInclude.Include` in force. */
  inclusion: string;
  isReplaced: boolean;
}

const UNKNOWN: Absent = { kind: "unknown" };

/** Sets what Jackson does with an absent key, and whether it may leave the key out. */
export function setPresence(reader: Reader, field: Field, facts: PresenceFacts): void {
  const { resolution } = reader;
  const { travel, fallback, isNullable, inclusion } = facts;
  if (travel === "readOnly" || travel === "writeOnly") field.access = travel;

  reader.later(() => {
    if (travel === "readOnly") field.absent = UNKNOWN;
    else if (fallback)
      field.absent =
        facts.isReplaced && fallback.kind !== "null" ? UNKNOWN : absentFor(fallback, field.type, resolution);
    else if (isNullable && !facts.isRequired) {
      field.absent = { kind: "null" };
      applyOptionals(field, resolution.settings);
    }

    const omitsNull = isNullable && inclusion !== "ALWAYS";
    const omitsValue = mayOmitValue(inclusion, nonNull(expandAliases(field.type, resolution.definitions)));
    if (omitsNull || omitsValue || travel === "writeOnly" || travel === "unwritten") field.mayOmit = true;
    // A key that was left out must be taken, and must not be filled with a value other than the one it stands for.
    const { absent } = field;
    const isAmbiguous = absent?.kind === "value" && (omitsNull || (omitsValue && !isBlank(absent.json, inclusion)));
    if (isAmbiguous || (!absent && (omitsNull || omitsValue || travel === "unwritten"))) field.absent = UNKNOWN;
  });
}

function mayOmitValue(inclusion: string, type: WireType): boolean {
  if (inclusion !== "NON_EMPTY") return inclusion === "NON_DEFAULT" || inclusion === "CUSTOM";
  if (type.kind === "string") return !type.format || type.format === "base64" || type.format === "uuid";
  return !["integer", "float", "boolean", "ref"].includes(type.kind);
}

/** Whether it is the one value that the inclusion leaves out. */
function isBlank(json: string, inclusion: string): boolean {
  return inclusion !== "CUSTOM" && ['""', "[]", "{}", "0", "0.0", "false"].includes(json);
}
