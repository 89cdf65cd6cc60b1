import type { Declaration } from "../../declarations/schema.ts";
import type { Reference, WireType } from "../../model/types.ts";
import type { Site } from "../resolution.ts";
import type { Reader } from "./reader.ts";
import { ANY_JSON } from "./standard-types.ts";

/** Refers to a subtype from within its base's union: a parameter that it hands to the base becomes the base's. */
export function subtypeReference(
  reader: Reader,
  subtype: Declaration,
  base: Declaration | undefined,
  site: Site,
): Reference {
  if (!subtype.parameters) return reader.reference(subtype, [], site);
  const handed = reader.resolution.source.ancestorsOf(subtype).find(({ declaration }) => declaration === base)
    ?.use.arguments;
  const typeArguments = subtype.parameters.map(({ name }): WireType => {
    const position = handed?.findIndex((argument) => argument.kind === "parameter" && argument.name === name) ?? -1;
    const parameter = base?.parameters?.[position];
    if (parameter) return { kind: "parameter", name: parameter.name };
    reader.warning(
      { ...site, location: subtype.location ?? site.location },
      `${site.label} does not fix the parameter ${name} of ${subtype.name}, so any JSON is accepted there. ` +
        "Pass the parameter on to the base type, or use a concrete type.",
    );
    return ANY_JSON;
  });
  return reader.reference(subtype, typeArguments, site);
}
