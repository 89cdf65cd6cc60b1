import type { Declaration, Default } from "../../declarations/schema.ts";
import type { Body } from "../read/dialect.ts";
import { readFields } from "../read/fields.ts";
import type { Reader } from "../read/reader.ts";
import { UNKNOWN } from "../read/standard-types.ts";
import type { Site } from "../resolution.ts";
import { type Annotated, booleanOf, entryOf, isAnnotated } from "../source/annotations.ts";
import { withAnnotations } from "../source/type-uses.ts";
import type { Accessor } from "./accessors.ts";
import { jackson } from "./annotations.ts";
import { aliasesOf, keyOf, namingAnnotations } from "./keys.ts";
import { namingOf } from "./naming.ts";
import { setPresence } from "./presence.ts";
import { travelOf } from "./travel.ts";
import { followedOn } from "./types.ts";
import { reportUnsupported } from "./unsupported.ts";

/** A class as Jackson sees it. */
export interface Bean {
  declaration: Declaration;
  /** With those of its supertypes. */
  annotated: Annotated;
  accessors: Accessor[];
  site: Site;
}

export function defineClass(reader: Reader, { declaration, annotated, accessors, site }: Bean): Body {
  const naming = namingOf(reader, annotated, site);
  const all = accessors.map((accessor) => {
    const key = keyOf(accessor, naming);
    return { ...accessor, key, travel: travelOf(accessor, key, annotated) };
  });
  const members = all.filter(({ travel }) => travel !== "ignored" && travel !== "none");
  const byProperty = new Map(members.map((member) => [member.property, member]));
  const classInclusion = inclusionOf(annotated) ?? (reader.resolution.json.explicitNulls ? "ALWAYS" : "NON_NULL");

  const read = readFields(reader, declaration.name, members, site, (field, context) => {
    const { property } = context;
    const member = byProperty.get(property);
    if (!member) return;
    const followed = followedOn(reader, withAnnotations(property.type, property.annotations));
    if (!isAnnotated(property, "dev.zodable.ZodType") && !context.isReplaced) {
      reportUnsupported(reader, property, "property", context.site, followed);
    }
    field.aliases = aliasesOf(reader, member, naming, context.site);
    setPresence(reader, field, {
      travel: member.travel,
      fallback: fallbackOf(member, declaration),
      isNullable: context.isNullable || reader.resolution.source.expand(property.type).name === "java.util.Optional",
      isRequired: namingAnnotations(member).some((annotation) => booleanOf(annotation, "required")),
      inclusion: inclusionOf(property) ?? classInclusion,
      isReplaced: context.isReplaced || followed.length > 0,
    });
  });

  const keys = new Set(members.map(({ key }) => key));
  const ignored = all.filter(({ travel, key }) => travel === "ignored" && !keys.has(key)).map(({ key }) => key);
  const droppedKeys = [...(read.droppedKeys ?? []), ...ignored];
  return {
    kind: "object",
    fields: read.fields,
    droppedKeys: droppedKeys.length > 0 ? droppedKeys : undefined,
    ignoresUnknownKeys: booleanOf(jackson(annotated, "JsonIgnoreProperties"), "ignoreUnknown") || undefined,
  };
}

/** A value class, or a class with `@JsonValue`, travels as one of its properties. */
export function defineWrapper(reader: Reader, { declaration, site }: Bean, content: Accessor): Body {
  const [field] = readFields(reader, declaration.name, [{ ...content, key: "" }], site, () => {}).fields;
  if (field) return { kind: "alias", type: field.type };
  reader.error(site, `${site.label} travels as a property that has @ZodIgnore. Remove that, or map it with wire(...).`);
  return { kind: "alias", type: UNKNOWN };
}

function inclusionOf(target: Annotated): string | undefined {
  const annotation = jackson(target, "JsonInclude");
  const inclusion = annotation && (entryOf(annotation) ?? "ALWAYS");
  return inclusion === "USE_DEFAULTS" ? undefined : inclusion;
}

/** Only the class's own constructor, or a `lateinit`, needs a key. A subclass may pass anything to its parent's. */
function fallbackOf({ property, owner }: Accessor, declaration: Declaration): Default | undefined {
  if (property.lateinit || property.storage === "abstract") return undefined;
  if (property.inConstructor) return owner === declaration ? property.default : { kind: "unknown" };
  return property.default ?? { kind: "unknown" };
}
