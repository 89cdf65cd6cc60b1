import type { Annotation, Declaration, Property } from "../../declarations/schema.ts";
import type { Origin } from "../resolution.ts";
import type { Source } from "./source.ts";

export interface Declared {
  property: Property;
  /** The nearest class that declares it. */
  owner: Declaration;
  /** Its own, then those of the properties that it overrides. */
  annotations: Annotation[];
}

/** Looks up the Kotlin behind a definition's fields, by name. */
export function declaredAs(
  { declaration, properties }: Origin,
  source: Source,
): (name: string) => Declared | undefined {
  const ancestors = declaration.supertypes ? source.ancestorsOf(declaration) : [];
  const line = [declaration, ...ancestors.map((ancestor) => ancestor.declaration)];
  return (name) => {
    const property = properties.get(name);
    if (!property) return undefined;
    if (ancestors.length === 0) return { property, owner: declaration, annotations: property.annotations ?? [] };
    const own = (owner: Declaration): Property | undefined => owner.properties?.find((each) => each.name === name);
    const inherited = line.flatMap((owner) => own(owner)?.annotations ?? []);
    const annotations = [...new Set([...(property.annotations ?? []), ...inherited])];
    return { property, owner: line.find(own) ?? declaration, annotations };
  };
}
