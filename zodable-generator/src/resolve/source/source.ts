import type { Declaration, Declarations, TypeUse } from "../../declarations/schema.ts";
import { applyArguments, selfUse, standingIn } from "./type-uses.ts";

/** A supertype, with its arguments in terms of the subtype's parameters. */
export interface Ancestor {
  declaration: Declaration;
  use: TypeUse;
}

export type AnnotationClass = NonNullable<Declarations["annotationClasses"]>[number];

type Modifier = NonNullable<Declaration["modifiers"]>[number];

export function hasModifier(declaration: Declaration | undefined, modifier: Modifier): boolean {
  return declaration?.modifiers?.includes(modifier) ?? false;
}

/** Whether it has no instances of its own. */
export function isAbstract(declaration: Declaration): boolean {
  return declaration.kind === "interface" || hasModifier(declaration, "abstract") || hasModifier(declaration, "sealed");
}

/** Answers questions about the declarations, and knows no serializer. */
export class Source {
  private readonly byName: Map<string, Declaration>;
  private readonly annotationClasses: Map<string, AnnotationClass>;

  constructor(readonly declarations: Declarations) {
    this.byName = new Map(declarations.types.map((declaration) => [declaration.name, declaration]));
    this.annotationClasses = new Map(declarations.annotationClasses?.map((each) => [each.name, each]));
  }

  findAnnotationClass(name: string): AnnotationClass | undefined {
    return this.annotationClasses.get(name);
  }

  find(name: string): Declaration | undefined {
    return this.byName.get(name);
  }

  /** Replaces a typealias by its target until a class is reached, gathering annotations. Arguments stay as written. */
  expand(use: TypeUse): TypeUse {
    let current = use;
    // Only a damaged file holds a cycle of aliases; the count ends it.
    for (let steps = this.byName.size; steps > 0; steps--) {
      const alias = current.kind ? undefined : this.find(current.name);
      if (!alias?.aliased) break;
      current = standingIn(applyArguments(alias.aliased, alias, current), current);
    }
    return current;
  }

  /** Every known supertype once, nearest first. */
  ancestorsOf(declaration: Declaration): Ancestor[] {
    const line: Ancestor[] = [{ declaration, use: selfUse(declaration) }];
    const seen = new Set([declaration.name]);
    for (const heir of line) {
      for (const written of heir.declaration.supertypes ?? []) {
        const use = this.expand(applyArguments(written, heir.declaration, heir.use));
        const parent = this.find(use.name);
        if (!parent || seen.has(parent.name)) continue;
        seen.add(parent.name);
        line.push({ declaration: parent, use });
      }
    }
    return line.slice(1);
  }

  /** The distinct classes with instances below a type, depth first. `descend` says whose subtypes count. */
  leavesOf(root: Declaration, descend: (declaration: Declaration) => boolean): Declaration[] {
    const leaves: Declaration[] = [];
    const seen = new Set<string>();
    const pending = [...(root.subtypes ?? [])].reverse();
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
      const declaration = this.find(name);
      if (!declaration || seen.has(name)) continue;
      seen.add(name);
      if (!isAbstract(declaration)) leaves.push(declaration);
      if (descend(declaration))
        for (const subtype of [...(declaration.subtypes ?? [])].reverse()) pending.push(subtype);
    }
    return leaves;
  }
}
