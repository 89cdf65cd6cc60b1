import type { Definition, Model } from "../../model/schema.ts";
import { referencesOf } from "../../model/traverse.ts";
import { MODEL } from "../../support/formats.ts";
import { sortedBy } from "../../support/order.ts";
import { enabledLanguages } from "../read/filters.ts";
import type { Modules } from "../read/modules.ts";
import type { Resolution } from "../resolution.ts";

/** Drops the imported definitions that nothing here refers to any more. */
export function dropUnusedImports({ definitions }: Resolution): void {
  const all = [...definitions.values()];
  if (!all.some(({ external }) => external)) return;
  const used = new Set<Definition>(all.filter(({ external }) => !external));
  for (const definition of used) {
    const untagged = definition.kind === "object" && definition.untagged ? [definition.untagged] : [];
    for (const id of [...referencesOf(definition), ...untagged]) {
      const target = definitions.get(id);
      if (target) used.add(target);
    }
  }
  for (const definition of all) if (!used.has(definition)) definitions.delete(definition.id);
}

export function assembleModel({ settings, definitions, imports }: Resolution, modules: Modules): Model {
  const { longs, dates, pythonNames, schemaSuffix, typePrefix } = settings;
  const sorted = sortedBy(definitions.values(), ({ id }) => id);
  const dependencies = modules.dependenciesOf(sorted);
  return {
    ...MODEL,
    conventions: { longs, dates, pythonNames, schemaSuffix, typePrefix },
    languages: enabledLanguages(settings),
    definitions: sorted,
    imports: imports.length > 0 ? sortedBy(imports, ({ language, name }) => `${language} ${name}`) : undefined,
    dependencies: dependencies.length > 0 ? dependencies : undefined,
  };
}
