import type { Definition } from "../../model/schema.ts";
import { components } from "../../support/components.ts";

/** Validators walk the schemas that they can see without evaluating anything, recursively, so long chains are cut. */
const MAX_EAGER_DEPTH = 100;

interface Place {
  position: number;
  depth: number;
  isRecursive: boolean;
}

/** The order in which a module defines its schemas, and the references that must wait until it has run. */
export class Order {
  readonly definitions: Definition[] = [];
  private readonly places = new Map<string, Place>();

  /** References to anything outside `definitions` are imports. */
  constructor(definitions: Definition[], referencesOf: (definition: Definition) => Iterable<string>) {
    const byId = new Map(definitions.map((definition) => [definition.id, definition]));
    const edges = new Map<Definition, Definition[]>();
    for (const definition of definitions) {
      edges.set(
        definition,
        [...referencesOf(definition)].flatMap((id) => byId.get(id) ?? []),
      );
    }
    const successors = (definition: Definition): Definition[] => edges.get(definition) ?? [];
    for (const group of components(definitions, successors)) {
      for (const definition of group.length === 1 ? group : objectsFirst(group, successors)) {
        this.place(definition, successors(definition), group.length > 1);
      }
    }
  }

  isDeferred(from: Definition, id: string): boolean {
    const target = this.places.get(id);
    if (!target) return false;
    return target.depth >= MAX_EAGER_DEPTH || target.position >= (this.places.get(from.id)?.position ?? 0);
  }

  isRecursive({ id }: Definition): boolean {
    return this.places.get(id)?.isRecursive ?? false;
  }

  private place(definition: Definition, targets: Definition[], isInCycle: boolean): void {
    let depth = 1;
    for (const { id } of targets) {
      const below = this.places.get(id)?.depth ?? 0;
      if (below < MAX_EAGER_DEPTH) depth = Math.max(depth, below + 1);
    }
    const isRecursive = isInCycle || targets.includes(definition);
    this.places.set(definition.id, { position: this.definitions.length, depth, isRecursive });
    this.definitions.push(definition);
  }
}

/** An object can put off a reference without changing its own kind, so a cycle is best cut there. */
function objectsFirst(group: Definition[], successors: (definition: Definition) => Definition[]): Definition[] {
  const others = new Set(
    group.filter(({ kind, overrides }) => kind !== "object" || overrides?.typescript !== undefined),
  );
  const ordered = components(others, (definition) => successors(definition).filter((next) => others.has(next)));
  return [...group.filter((definition) => !others.has(definition)).reverse(), ...ordered.flat()];
}
