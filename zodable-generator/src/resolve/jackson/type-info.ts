/** `@JsonTypeInfo`, `@JsonSubTypes` and `@JsonTypeName`. */
import type { Declaration } from "../../declarations/schema.ts";
import type { Tagging } from "../../model/schema.ts";
import { classesOf, entryOf, nestedAnnotationsOf, textOf, textsOf } from "../source/annotations.ts";
import { simpleName } from "../source/qualified-names.ts";
import { hasModifier, isAbstract, type Source } from "../source/source.ts";
import { jackson, lineOf, unbundled } from "./annotations.ts";

export interface TypeInfo {
  /** The class that has the annotation. */
  base: Declaration;
  /** The entries of `JsonTypeInfo.Id` and `JsonTypeInfo.As`. */
  id: string;
  include: string;
  /** Undefined if Zodable cannot follow them. */
  tagging: Tagging | undefined;
}

const DEFAULT_KEYS = new Map([
  ["NAME", "@type"],
  ["SIMPLE_NAME", "@type"],
  ["CLASS", "@class"],
  ["MINIMAL_CLASS", "@c"],
]);

/** Answers questions about polymorphic classes. */
export class Hierarchies {
  /** For each class with `@JsonSubTypes`, the classes that it lists and the names that it gives them. */
  private readonly listings = new Map<string, Map<string, string | undefined>>();
  private readonly infos = new Map<string, TypeInfo | undefined>();

  constructor(private readonly source: Source) {}

  infoOf(declaration: Declaration): TypeInfo | undefined {
    if (!this.infos.has(declaration.name)) this.infos.set(declaration.name, this.readInfo(declaration));
    return this.infos.get(declaration.name);
  }

  /** The classes with instances that Jackson knows for a type, which may be one of them. */
  leavesOf(root: Declaration): Declaration[] {
    const { source } = this;
    const info = this.infoOf(root);
    const listers = lineOf(root, source);
    const isListed = ({ name }: Declaration): boolean => listers.some((lister) => this.listingOf(lister).has(name));
    const found = new Set([root]);
    for (const current of found) {
      const hasList = lineOf(current, source).some((each) => this.listingOf(each).size > 0);
      // Without any list, the mapper registers the subtypes or finds them by class name.
      const takesAll =
        hasModifier(current, "sealed") || (info !== undefined && (!hasList || info.id.endsWith("CLASS")));
      const below = source.leavesOf(current, () => current === root);
      const direct = takesAll ? (current.subtypes ?? []) : [];
      for (const name of [
        ...this.listingOf(current).keys(),
        ...direct,
        ...below.filter(isListed).map((each) => each.name),
      ]) {
        const subtype = source.find(name);
        if (subtype && lineOf(subtype, source).includes(root)) found.add(subtype);
      }
    }
    return [...found].filter((declaration) => !isAbstract(declaration));
  }

  tagOf(leaf: Declaration, { id, base }: TypeInfo): string {
    const prefix = leaf.package ? `${leaf.package}.` : "";
    const nested = leaf.name.slice(prefix.length).replaceAll(".", "$");
    if (id === "CLASS") return prefix + nested;
    if (id === "MINIMAL_CLASS") {
      return (prefix + nested).slice(prefix.startsWith(`${base.package}.`) ? base.package.length : 0);
    }
    const own = textOf(jackson({ annotations: unbundled(leaf, this.source) }, "JsonTypeName"));
    const listed = lineOf(leaf, this.source).map((lister) => this.listingOf(lister).get(leaf.name));
    return own || listed.find(Boolean) || (id === "SIMPLE_NAME" ? simpleName(leaf.name) : nested);
  }

  private readInfo(declaration: Declaration): TypeInfo | undefined {
    for (const base of lineOf(declaration, this.source)) {
      const annotation = jackson({ annotations: unbundled(base, this.source) }, "JsonTypeInfo");
      if (!annotation) continue;
      const id = entryOf(annotation, "use") ?? "NONE";
      const include = entryOf(annotation, "include") ?? "PROPERTY";
      return id === "NONE"
        ? undefined
        : { base, id, include, tagging: taggingOf(id, include, textOf(annotation, "property")) };
    }
    return undefined;
  }

  private listingOf(lister: Declaration): Map<string, string | undefined> {
    let listing = this.listings.get(lister.name);
    if (!listing) {
      const types = nestedAnnotationsOf(jackson({ annotations: unbundled(lister, this.source) }, "JsonSubTypes"));
      listing = new Map();
      for (const type of types) {
        const [name = ""] = classesOf(type);
        listing.set(name, listing.get(name) || textOf(type, "name") || textsOf(type, "names")[0]);
      }
      this.listings.set(lister.name, listing);
    }
    return listing;
  }
}

function taggingOf(id: string, include: string, property: string | undefined): Tagging | undefined {
  if (id === "DEDUCTION") return { style: "none" };
  const key = DEFAULT_KEYS.get(id);
  if (!key) return undefined;
  if (include === "PROPERTY" || include === "EXISTING_PROPERTY") return { style: "property", key: property || key };
  return include === "WRAPPER_OBJECT"
    ? { style: "wrapper" }
    : include === "WRAPPER_ARRAY"
      ? { style: "array" }
      : undefined;
}
