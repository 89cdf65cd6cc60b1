import { type Annotated, booleanOf, entryOf, textsOf } from "../source/annotations.ts";
import type { Accessor } from "./accessors.ts";
import { jackson } from "./annotations.ts";
import { namingAnnotations } from "./keys.ts";

/**
 * Which ways a property goes. `readOnly` and `writeOnly` are declared as such; `unwritten` is a private constructor
 * property, which is merely never written; a key that is `ignored` is skipped when read.
 */
export type Travel = "both" | "readOnly" | "writeOnly" | "unwritten" | "ignored" | "none";

const REVEALING = [
  "JsonUnwrapped",
  "JsonSerialize",
  "JsonFormat",
  "JsonView",
  "JsonRawValue",
  "JsonAnyGetter",
  "JsonAnySetter",
  "JsonManagedReference",
];

export function travelOf(accessor: Accessor, key: string, owner: Annotated): Travel {
  const { property, isVisible } = accessor;
  const named = namingAnnotations(accessor);
  const isMarked = named.length > 0 || REVEALING.some((name) => jackson(property, name));
  if (!isVisible && !isMarked && !property.inConstructor) return "none";

  const only = jackson(owner, "JsonIncludeProperties");
  if ((only && !textsOf(only).includes(key)) || jackson(property, "JsonBackReference")) return "ignored";
  const ignoring = jackson(owner, "JsonIgnoreProperties");
  if (textsOf(ignoring).includes(key)) {
    const [isWritten, isRead] = [booleanOf(ignoring, "allowGetters"), booleanOf(ignoring, "allowSetters")];
    if (!isWritten || !isRead) return isWritten ? "readOnly" : isRead ? "writeOnly" : "ignored";
  }

  // `@JsonIgnore` removes the whole property, unless another of its parts is named.
  const ignore = jackson(property, "JsonIgnore");
  if (ignore) {
    const isOnParameter = !ignore.site && property.inConstructor && !accessor.owner.java;
    if (!named.some(({ site }) => site !== ignore.site || isOnParameter)) return "ignored";
    if (ignore.site) return ignore.site === "getter" ? "writeOnly" : "readOnly";
  }
  const access = named.map((annotation) => entryOf(annotation, "access")).find(Boolean);
  if (access === "READ_ONLY" || access === "WRITE_ONLY") return access === "READ_ONLY" ? "readOnly" : "writeOnly";
  return isVisible || named.some(({ site }) => site !== "parameter") || (isMarked && named.length === 0)
    ? "both"
    : "unwritten";
}
