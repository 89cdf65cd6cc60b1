import type { Reference } from "../model/types.ts";
import type { Json } from "../values/json.ts";
import type { Flow } from "./change.ts";
import type { Pair } from "./pairing.ts";

/** Puts a value into the smallest one around it, as the version that writes in this flow would. */
export type Embed = (value: Json, flow: Flow) => Json | undefined;

/** A place that is being compared: a pair of definitions, or somewhere within. */
export interface Site {
  root: Pair<Reference>;
  /** From the root, in Kotlin's names: `.lines[].price`. */
  path: string;
  /** The field or entry of the root that it lies in. */
  member?: string | undefined;
  flows: readonly Flow[];
  /** From the innermost. Undefined where no example can be built. */
  embeds: Embed[] | undefined;
  /** Set below a field or a member, where types that are not counterparts are compared part by part. */
  search?: Search | undefined;
  isMapKey?: boolean | undefined;
}

/** A queue instead of recursion, so that a long chain of references cannot overflow the stack. */
export interface Search {
  pending: (() => void)[];
  /** For each pair of definitions, the pairs of arguments it was opened with. */
  opened: Map<string, Set<string>>;
}

const MAX_EXAMPLE_DEPTH = 16;
const MAX_PATH_LENGTH = 120;

export function within(site: Site, step: string, embed: Embed | undefined): Site {
  const path = site.path + step;
  const canEmbed = embed && site.embeds && site.embeds.length < MAX_EXAMPLE_DEPTH;
  return {
    ...site,
    path: path.length > MAX_PATH_LENGTH ? `${path.slice(0, 40)}…${path.slice(-60)}` : path,
    embeds: canEmbed ? [embed, ...(site.embeds ?? [])] : undefined,
    isMapKey: false,
  };
}

/** The same value, named after one of its fields, entries or members. */
export function atMember(site: Site, name: string): Site {
  return { ...within(site, `.${name}`, (value) => value), member: site.member ?? name };
}

export function only(site: Site, flows: readonly Flow[]): Site {
  return { ...site, flows: site.flows.filter((flow) => flows.includes(flow)) };
}

export function writerOf<T>(pair: Pair<T>, flow: Flow): T {
  return flow === "readers" ? pair.after : pair.before;
}

export function readerOf<T>(pair: Pair<T>, flow: Flow): T {
  return flow === "readers" ? pair.before : pair.after;
}
