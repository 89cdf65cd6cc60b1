import type { Annotation, Declaration } from "../../declarations/schema.ts";
import { type Annotated, booleanOf } from "../source/annotations.ts";
import { simpleName } from "../source/qualified-names.ts";
import type { Source } from "../source/source.ts";

/** Jackson 3 shares `annotation` with Jackson 2, and has a `databind` of its own. */
const PACKAGES = /^(?:com\.fasterxml|tools)\.jackson\.(?:databind\.)?annotation\./;

export function isJackson({ name }: Annotation): boolean {
  return PACKAGES.test(name);
}

/** The nearest annotation with this simple name, unless it is switched off as `@JsonIgnore(false)` is. */
export function jackson(target: Annotated | undefined, name: string): Annotation | undefined {
  const found = target?.annotations?.find((each) => isJackson(each) && simpleName(each.name) === name);
  return booleanOf(found) === false || booleanOf(found, "enabled") === false ? undefined : found;
}

/** Follows each bundle, which is marked `@JacksonAnnotationsInside`, with the annotations that it holds. */
export function unbundled({ annotations = [] }: Annotated, source: Source): Annotation[] {
  const all = [...annotations];
  const opened = new Set<string>();
  for (const { name, site } of all) {
    const bundle = source.findAnnotationClass(name);
    if (opened.has(name) || !jackson(bundle, "JacksonAnnotationsInside")) continue;
    opened.add(name);
    all.push(
      ...(bundle?.annotations ?? [])
        .filter((held) => isJackson(held) || source.findAnnotationClass(held.name))
        .map((held) => ({ ...held, site })),
    );
  }
  return all;
}

/** A class and its supertypes, nearest first. */
export function lineOf(declaration: Declaration, source: Source): Declaration[] {
  return [declaration, ...source.ancestorsOf(declaration).map((ancestor) => ancestor.declaration)];
}

/** A class has the annotations of its supertypes too. */
export function classAnnotations(declaration: Declaration, source: Source): Annotated {
  return { annotations: lineOf(declaration, source).flatMap((each) => unbundled(each, source)) };
}
