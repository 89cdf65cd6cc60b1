import type { Annotation, Declaration, TypeUse } from "../../declarations/schema.ts";
import { simpleName } from "./qualified-names.ts";

/** The use's own annotations come after the added ones, so that the first of a kind is the nearest. */
export function withAnnotations(use: TypeUse, added: Annotation[] | undefined): TypeUse {
  return added?.length ? { ...use, annotations: [...added, ...(use.annotations ?? [])] } : use;
}

/** `inner` in the place of `outer`, whose `?` and annotations it takes on. */
export function standingIn(inner: TypeUse, outer: TypeUse): TypeUse {
  return withAnnotations(outer.nullable ? { ...inner, nullable: true } : inner, outer.annotations);
}

/** A type from within a generic declaration, as a use of that declaration sees it. */
export function applyArguments(type: TypeUse, { parameters }: Declaration, use: TypeUse): TypeUse {
  if (!parameters) return type;
  const replace = (inner: TypeUse): TypeUse => {
    if (inner.kind !== "parameter")
      return inner.arguments ? { ...inner, arguments: inner.arguments.map(replace) } : inner;
    const argument = use.arguments?.[parameters.findIndex(({ name }) => name === inner.name)];
    return argument ? standingIn(argument, inner) : inner;
  };
  return replace(type);
}

/** A declaration as its own body sees it: `Page<T>`. */
export function selfUse({ name, parameters }: Declaration): TypeUse {
  return { name, arguments: parameters?.map((parameter) => ({ name: parameter.name, kind: "parameter" })) };
}

/** For messages: `List<User>?`. */
export function describeUse(use: TypeUse): string {
  const typeArguments = use.arguments ? `<${use.arguments.map(describeUse).join(", ")}>` : "";
  return `${use.kind ? use.name : simpleName(use.name)}${typeArguments}${use.nullable ? "?" : ""}`;
}

/** Parses a Kotlin type such as `kotlin.collections.List<String?>`. Undefined if the text is not one. */
export function parseTypeUse(text: string): TypeUse | undefined {
  const tokens = text.match(/[^\s<>,?]+|\S/g) ?? [];
  let position = 0;
  const take = (token: string): boolean => tokens[position] === token && ++position > 0;
  const parse = (): TypeUse | undefined => {
    const name = tokens[position++];
    if (name === undefined || "<>,?".includes(name)) return undefined;
    const use: TypeUse = { name };
    if (take("<")) {
      use.arguments = [];
      do {
        const argument = parse();
        if (!argument) return undefined;
        use.arguments.push(argument);
      } while (take(","));
      if (!take(">")) return undefined;
    }
    return take("?") ? { ...use, nullable: true } : use;
  };
  const use = parse();
  return position === tokens.length ? use : undefined;
}
