/** Gathers the fields, getters and methods of a class that Jackson takes for one property. */
import type { Annotation, Declaration, Property } from "../../declarations/schema.ts";
import { isAnnotated } from "../source/annotations.ts";
import { hasModifier, type Source } from "../source/source.ts";
import { applyArguments, selfUse } from "../source/type-uses.ts";
import { jackson, unbundled } from "./annotations.ts";

export interface Accessor {
  /** Under its name as a property, with the annotations of all its parts. */
  property: Property;
  owner: Declaration;
  /** What follows `get` in the name of its getter, where Jackson may derive a name of its own from that. */
  stem: string | undefined;
  /** Jackson finds it for writing without an annotation. */
  isVisible: boolean;
}

/** Inherited ones come first. */
export function accessorsOf(declaration: Declaration, source: Source): Accessor[] {
  const line = [{ declaration, use: selfUse(declaration) }, ...source.ancestorsOf(declaration)].reverse();
  const found = new Map<string, Accessor>();
  for (const { declaration: owner, use } of line) {
    for (const declared of owner.properties ?? []) {
      const type = owner === declaration ? declared.type : applyArguments(declared.type, owner, use);
      const accessor = accessorOf({ ...declared, type, annotations: unbundled(declared, source) }, owner);
      const earlier = found.get(accessor.property.name);
      found.set(accessor.property.name, earlier ? merged(accessor, earlier) : accessor);
    }
  }
  return [...found.values()];
}

function accessorOf(property: Property, owner: Declaration): Accessor {
  const { name, storage, visibility } = property;
  if (storage === "method") {
    // The Kotlin module keeps the `is` of a Kotlin getter.
    const isBoolean = property.type.name === "kotlin.Boolean";
    const stem = (owner.java && isBoolean ? /^(?:get|is)([A-Z].*)/ : /^get([A-Z].*)/).exec(name)?.[1];
    const annotations = property.annotations?.map((each): Annotation => ({ ...each, site: each.site ?? "getter" }));
    const isVisible = !visibility && (stem !== undefined || (!owner.java && name.startsWith("is")));
    return { property: { ...property, name: stem ? decapitalized(stem) : name, annotations }, owner, stem, isVisible };
  }
  if (hasModifier(owner, "record")) return { property, owner, stem: undefined, isVisible: true };
  const isField = owner.java || isAnnotated(property, "kotlin.jvm.JvmField");
  const isVisible = isField
    ? !visibility && !isAnnotated(property, "kotlin.jvm.Transient")
    : !visibility || visibility === "internal";
  return {
    property,
    owner,
    stem: isField ? undefined : name.replace(/^[a-z]/, (letter) => letter.toUpperCase()),
    isVisible,
  };
}

/** As Jackson 3 does it: `URL` stays. */
export function decapitalized(stem: string): string {
  return /^\p{Lu}{2}/u.test(stem) ? stem : stem.charAt(0).toLowerCase() + stem.slice(1);
}

/** An override, or a getter beside its field. A Kotlin override inherits Jackson's annotations only from a getter. */
function merged(later: Accessor, earlier: Accessor): Accessor {
  const isOverride = later.owner !== earlier.owner && !earlier.owner.java;
  const inherited = earlier.property.annotations?.filter(
    ({ site }) => !isOverride || site === "getter" || site === "setter",
  );
  const annotations = [...(later.property.annotations ?? []), ...(inherited ?? [])];
  const isGetterOfField = later.property.storage === "method" && earlier.property.inConstructor && !isOverride;
  const main =
    isGetterOfField || (earlier.isVisible && !later.isVisible && !jackson(later.property, "JsonProperty"))
      ? earlier
      : later;
  const doc = later.property.doc ?? earlier.property.doc;
  return { ...main, property: { ...main.property, annotations, doc }, isVisible: later.isVisible || earlier.isVisible };
}
