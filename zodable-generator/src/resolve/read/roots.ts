import type { Declaration } from "../../declarations/schema.ts";
import type { Resolution } from "../resolution.ts";
import { isAnnotated } from "../source/annotations.ts";
import { matcherOf } from "../source/qualified-names.ts";
import { hasModifier, isAbstract } from "../source/source.ts";

/** The declarations that are exported whether or not another reaches them. */
export function rootsOf({ source, settings }: Resolution): Declaration[] {
  const isExcluded = matcherOf(settings.exclude);
  const isChosen = (declaration: Declaration): boolean => {
    if (declaration.included && (settings.include.includes(declaration.name) || isModel(declaration))) return true;
    if (declaration.compiled) return false;
    return isAnnotated(declaration, "dev.zodable.Zodable") || isAnnotated(declaration, "dev.zodable.ZodView");
  };
  return source.declarations.types.filter((declaration) => isChosen(declaration) && !isExcluded(declaration.name));
}

/** A wildcard also matches serializers, services and companions, which nobody means to export. */
function isModel(declaration: Declaration): boolean {
  if (declaration.visibility === "private") return false;
  if (declaration.kind === "enum" || isAnnotated(declaration, "kotlinx.serialization.Serializable")) return true;
  if ((["data", "value", "record", "sealed"] as const).some((modifier) => hasModifier(declaration, modifier)))
    return true;
  const hasPublicData = declaration.properties?.some(({ inConstructor, visibility }) => inConstructor && !visibility);
  return (
    !isAbstract(declaration) &&
    hasPublicData === true &&
    !declaration.supertypes?.some(({ name }) => /(Serializer|Exception)$/.test(name))
  );
}
