/** Reads a type as a user writes it on the command line: `User`, `com.acme.User?`, `Page<List<User>>`. */
import type { Definition, Model } from "../model/schema.ts";
import { nullable } from "../model/traverse.ts";
import type { WireType } from "../model/types.ts";
import { InputError } from "../support/diagnostics.ts";
import { suggest } from "../support/suggest.ts";

interface Constructor {
  parameters: string[];
  build(args: WireType[]): WireType;
}

const MAX_TOKENS = 500;

const plain = (type: WireType): Constructor => ({ parameters: [], build: () => type });
const list: Constructor = { parameters: ["T"], build: ([element]) => ({ kind: "list", element: element as WireType }) };

const BUILT_IN: Record<string, Constructor> = {
  String: plain({ kind: "string" }),
  Boolean: plain({ kind: "boolean" }),
  Int: plain({ kind: "integer", format: "int32" }),
  Long: plain({ kind: "integer", format: "int64" }),
  Float: plain({ kind: "float", format: "float32" }),
  Double: plain({ kind: "float", format: "float64" }),
  JsonElement: plain({ kind: "json" }),
  List: list,
  Set: list,
  Map: {
    parameters: ["K", "V"],
    build: ([key, value]) => ({ kind: "map", key: key as WireType, value: value as WireType }),
  },
};

function constructorOf({ id, parameters = [] }: Definition): Constructor {
  return { parameters, build: (args) => ({ kind: "ref", id, arguments: args }) };
}

export function parseType(text: string, { definitions }: Model): WireType {
  const constructors = new Map([
    ...Object.entries(BUILT_IN),
    ...definitions.flatMap((definition) =>
      [definition.id, definition.name].map((name) => [name, constructorOf(definition)] as const),
    ),
  ]);
  const tokens = (text.match(/[<>,?]|[^<>,?]+/g) ?? []).map((token) => token.trim()).filter(Boolean);
  const malformed = new InputError(`${JSON.stringify(text)} is not a type. Write one such as User or Page<User>.`);
  const skip = (token: string): boolean => tokens[0] === token && !!tokens.shift();

  const next = (): WireType => {
    const name = tokens.shift();
    if (!name || "<>,?".includes(name)) throw malformed;
    const found = constructors.get(name);
    if (!found) {
      const advice = suggest(
        name,
        definitions.map((definition) => definition.name),
        "It is empty.",
      );
      throw new InputError(`The model has no type ${name}. ${advice}`);
    }
    const args: WireType[] = [];
    if (skip("<")) {
      do args.push(next());
      while (skip(","));
      if (!skip(">")) throw malformed;
    }
    if (args.length !== found.parameters.length) {
      const form =
        found.parameters.length > 0
          ? `'${name}<${found.parameters.join(", ")}>', with a type for each parameter`
          : `${name}, without arguments`;
      throw new InputError(`Write ${name} as ${form}.`);
    }
    return skip("?") ? nullable(found.build(args)) : found.build(args);
  };

  if (tokens.length > MAX_TOKENS) throw malformed;
  const type = next();
  if (tokens.length > 0) throw malformed;
  return type;
}
