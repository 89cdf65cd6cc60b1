/** The module `kotlin.js`: what Kotlin's JSON needs beyond a validation library. It holds only what is used. */
import type { OutputFile } from "../../target.ts";
import { type Import, type Statement, scriptFiles } from "../modules.ts";
import { type Mentions, needed } from "../syntax.ts";

/** Declarations by name, each perhaps after a doc comment. A constant's name is in capitals. */
export type Helpers = Record<string, string>;

const USE = /(?<![\w$.])(?:[a-z]\w*(?=\()|[A-Z][A-Z0-9_]+\b)/g;

/** Reads declarations with an empty line between them. */
export function helpersIn(source: string): Helpers {
  const blocks = source.trim().split(/\n\n(?=\S)/);
  return Object.fromEntries(blocks.map((block) => [/^(?:function|const) (\w+)/m.exec(block)?.[1], block]));
}

export function helperImports(path: string, mentions: Mentions): Import[] {
  return needed(mentions, "helper").length > 0 ? [{ source: `./${path}`, local: "kotlin" }] : [];
}

export function helperFiles(path: string, library: () => Helpers, imports: Import[], mentions: Mentions): OutputFile[] {
  const exported = new Set(needed(mentions, "helper"));
  if (exported.size === 0) return [];
  const helpers = library();
  const used = new Set(exported);
  for (const name of used) {
    const source = Object.hasOwn(helpers, name) ? helpers[name] : undefined;
    if (source === undefined) throw new Error(`There is no helper named ${name}.`);
    for (const [use] of source.matchAll(USE)) if (Object.hasOwn(helpers, use)) used.add(use);
  }
  const statements = Object.entries(helpers)
    .filter(([name]) => used.has(name))
    .map(([name, source]): Statement => {
      const start = source.search(/^(?:function|const) /m);
      return { comment: source.slice(0, start), text: source.slice(start), exports: exported.has(name) ? [name] : [] };
    });
  const usedImports = imports.filter(({ local }) =>
    statements.some(({ text }) => text.includes(`${local}(`) || text.includes(`${local}.`)),
  );
  return scriptFiles(path, usedImports, statements);
}
