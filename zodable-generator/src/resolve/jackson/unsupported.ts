import type { Annotation } from "../../declarations/schema.ts";
import type { Reader } from "../read/reader.ts";
import type { Site } from "../resolution.ts";
import { type Annotated, classesOf } from "../source/annotations.ts";
import { simpleName } from "../source/qualified-names.ts";
import { isJackson } from "./annotations.ts";

const words = (text: string): string[] => text.split(/\s+/);

/** They leave the JSON as it is, or only let Jackson read more than it writes. */
const HARMLESS =
  words(`JacksonAnnotationsInside JsonClassDescription JsonCreator JsonEnumDefaultValue JsonManagedReference
  JsonMerge JsonPOJOBuilder JsonPropertyDescription JsonPropertyOrder JsonRootName`);

const FOLLOWED = {
  class: words(
    `JsonIgnoreProperties JsonInclude JsonIncludeProperties JsonNaming JsonSubTypes JsonTypeInfo JsonTypeName`,
  ),
  property: words(`JsonAlias JsonBackReference JsonGetter JsonIgnore JsonInclude JsonProperty JsonSetter JsonUnwrapped
    JsonValue`),
};

/** The arguments with which an annotation still leaves the shape alone. */
const HARMLESS_ARGUMENTS = new Map([
  ["JsonDeserialize", words("as contentAs keyAs builder using")],
  ["JsonSerialize", []],
  ["JsonFormat", words("timezone locale lenient")],
  ["JsonIgnoreProperties", ["ignoreUnknown"]],
]);

/** Reports Jackson's annotations that change the JSON in a way that is not followed. `followed` adds to the known. */
export function reportUnsupported(
  reader: Reader,
  target: Annotated,
  place: keyof typeof FOLLOWED,
  site: Site,
  followed: string[] = [],
): void {
  for (const annotation of target.annotations?.filter(isJackson) ?? []) {
    const name = simpleName(annotation.name);
    if ([HARMLESS, FOLLOWED[place], followed].some((names) => names.includes(name)) || isHarmless(annotation, followed))
      continue;
    const [using] = classesOf(annotation, "using");
    const remedy =
      place === "class"
        ? `Say what the class travels as with wire("${using ?? site.owner?.name}", "kotlin.String") or the like in the zodable block, or give it a @ZodOverrideSchema.`
        : using
          ? `Say what it writes with wire("${using}", "kotlin.String") or the like in the zodable block, or give the property a @ZodType.`
          : "Give the property a @ZodType, or leave it out with @ZodIgnore.";
    reader.error(site, `@${name} on ${site.label} changes the JSON in a way that Zodable cannot follow. ${remedy}`);
  }
}

/** A deserializer of the user's own is taken to read what the serializer beside it writes. */
function isHarmless({ name, arguments: given = {} }: Annotation, followed: string[]): boolean {
  const allowed = HARMLESS_ARGUMENTS.get(simpleName(name));
  const isHarmlessArgument = (argument: string): boolean =>
    allowed?.includes(argument) === true && (argument !== "using" || followed.includes("JsonSerialize"));
  return allowed !== undefined && Object.keys(given).every(isHarmlessArgument);
}
