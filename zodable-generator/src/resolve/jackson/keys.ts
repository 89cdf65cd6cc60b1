import type { Annotation } from "../../declarations/schema.ts";
import type { Reader } from "../read/reader.ts";
import type { Site } from "../resolution.ts";
import { textOf, textsOf } from "../source/annotations.ts";
import { simpleName } from "../source/qualified-names.ts";
import { type Accessor, decapitalized } from "./accessors.ts";
import { isJackson, jackson } from "./annotations.ts";
import type { Naming } from "./naming.ts";

/** The annotations that make a member a property, and may give its key. */
export function namingAnnotations({ property }: Accessor): Annotation[] {
  const names = ["JsonProperty", "JsonGetter", "JsonSetter"];
  return property.annotations?.filter((each) => isJackson(each) && names.includes(simpleName(each.name))) ?? [];
}

function explicitKeys(accessor: Accessor): string[] {
  return [...new Set(namingAnnotations(accessor).flatMap((annotation) => textOf(annotation) || []))];
}

export function keyOf(accessor: Accessor, naming: Naming): string {
  return explicitKeys(accessor)[0] ?? naming(accessor.property.name);
}

/** The further keys of a property that Jackson writes. Reports a key that Jackson does not keep to. */
export function aliasesOf(reader: Reader, accessor: Accessor, naming: Naming, site: Site): string[] | undefined {
  const { property } = accessor;
  const key = keyOf(accessor, naming);
  const aliases = textsOf(jackson(property, "JsonAlias"));
  const [first, second] = explicitKeys(accessor);
  if (second) {
    reader.error(
      site,
      `${site.label} has the two keys ${JSON.stringify(first)} and ${JSON.stringify(second)}. Give it one key, and the other with @JsonAlias.`,
    );
  }
  const isNamedOnGetter = namingAnnotations(accessor).some((each) => each.site === "getter" && textOf(each));
  const { stem } = accessor;
  if (stem === undefined || isNamedOnGetter || !accessor.isVisible) return aliases.length > 0 ? aliases : undefined;

  const sites =
    accessor.owner.java || property.storage === "method"
      ? ["@"]
      : property.inConstructor
        ? ["@param:", "@get:"]
        : ["@get:"];
  const pin = sites.map((prefix) => `${prefix}JsonProperty(${JSON.stringify(key)})`).join(" and ");
  if (property.visibility === "internal") {
    reader.error(
      site,
      `${site.label} is internal, so Jackson writes its key with the module's name appended. Make it public, or leave it out with @get:JsonIgnore.`,
    );
  } else if (!/^[A-Z](?!\p{Lu})[^-]*$/u.test(stem) || decapitalized(stem) !== property.name) {
    const inJackson2 = naming(stem.replace(/-.*/, "").replace(/^\p{Lu}+/u, (run) => run.toLowerCase()));
    aliases.push(...new Set([inJackson2, naming(decapitalized(stem))].filter((other) => other !== key)));
    reader.warning(
      site,
      `Jackson 2 and 3 do not agree on the key of ${site.label}, and may not read back what they write. Fix the key with ${pin}.`,
    );
  }
  return aliases.length > 0 ? aliases : undefined;
}
