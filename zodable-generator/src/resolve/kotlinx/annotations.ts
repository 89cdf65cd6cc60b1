import type { Declaration } from "../../declarations/schema.ts";
import { type Annotated, annotationOf, classesOf, isAnnotated, textOf } from "../source/annotations.ts";
import { simpleName } from "../source/qualified-names.ts";

export const SERIALIZABLE = "kotlinx.serialization.Serializable";
export const CONTEXTUAL = "kotlinx.serialization.Contextual";
export const POLYMORPHIC = "kotlinx.serialization.Polymorphic";
export const JSON_NAMES = "kotlinx.serialization.json.JsonNames";

export function isSerializable(declaration: Declaration | undefined): boolean {
  return isAnnotated(declaration, SERIALIZABLE);
}

/** The `with` of a `@Serializable`. */
export function serializerOf(target: Annotated | undefined): string | undefined {
  const [name] = classesOf(annotationOf(target, SERIALIZABLE), "with");
  return name === "kotlinx.serialization.KSerializer" ? undefined : name;
}

export function serialNameOf(target: Annotated): string | undefined {
  return textOf(annotationOf(target, "kotlinx.serialization.SerialName"));
}

export function tagOf(declaration: Declaration): string {
  return serialNameOf(declaration) ?? (isSerializable(declaration) ? declaration.name : simpleName(declaration.name));
}
