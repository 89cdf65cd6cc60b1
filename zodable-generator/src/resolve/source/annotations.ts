import type { Annotation, ArgumentValue } from "../../declarations/schema.ts";

export interface Annotated {
  annotations?: Annotation[] | undefined;
}

export function annotationOf(target: Annotated | undefined, name: string): Annotation | undefined {
  return target?.annotations?.find((annotation) => annotation.name === name);
}

export function annotationsOf(target: Annotated | undefined, name: string): Annotation[] {
  return target?.annotations?.filter((annotation) => annotation.name === name) ?? [];
}

export function isAnnotated(target: Annotated | undefined, name: string): boolean {
  return annotationOf(target, name) !== undefined;
}

/** An argument as a list, whether it was written as one or as a single value. */
export function valuesOf(annotation: Annotation | undefined, name: string): ArgumentValue[] {
  const value = annotation?.arguments?.[name];
  return value === undefined ? [] : Array.isArray(value) ? value : [value];
}

export function textsOf(annotation: Annotation | undefined, name = "value"): string[] {
  return valuesOf(annotation, name).filter((value) => typeof value === "string");
}

export function textOf(annotation: Annotation | undefined, name = "value"): string | undefined {
  return textsOf(annotation, name)[0];
}

export function booleanOf(annotation: Annotation | undefined, name = "value"): boolean | undefined {
  return valuesOf(annotation, name).find((value) => typeof value === "boolean");
}

/** As decimal text. */
export function numberOf(annotation: Annotation | undefined, name = "value"): string | undefined {
  const [value] = valuesOf(annotation, name);
  return typeof value === "object" && "number" in value ? value.number : undefined;
}

export function nestedAnnotationsOf(annotation: Annotation | undefined, name = "value"): Annotation[] {
  return valuesOf(annotation, name).flatMap((value) =>
    typeof value === "object" && "annotation" in value ? value.annotation : [],
  );
}

export function classesOf(annotation: Annotation | undefined, name = "value"): string[] {
  return valuesOf(annotation, name).flatMap((value) =>
    typeof value === "object" && "class" in value ? value.class : [],
  );
}

/** The simple name of an enum argument. */
export function entryOf(annotation: Annotation | undefined, name = "value"): string | undefined {
  const [value] = valuesOf(annotation, name);
  return typeof value === "object" && "entry" in value
    ? value.entry.slice(value.entry.lastIndexOf(".") + 1)
    : undefined;
}

export interface Documentation {
  doc?: string | undefined;
  deprecated?: string | undefined;
}

export function documentationOf(target: Annotated & { doc?: string | undefined }): Documentation {
  const mark = annotationOf(target, "kotlin.Deprecated") ?? annotationOf(target, "java.lang.Deprecated");
  return { doc: target.doc || undefined, deprecated: mark && (textOf(mark, "message") ?? "") };
}
