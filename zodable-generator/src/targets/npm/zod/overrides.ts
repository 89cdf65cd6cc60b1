import type { Definition } from "../../../model/schema.ts";
import { join, sequence } from "../../code.ts";
import { comment, docsOf } from "../docs.ts";
import type { Import } from "../modules.ts";
import type { Package } from "../package.ts";
import { type Js, js } from "../syntax.ts";
import type { OverrideImport } from "../user/override.ts";
import { importsOfCode, overrideExport } from "../user/types.ts";
import type { UserOverride } from "../user/user-code.ts";
import type { DefinitionCode } from "./definitions.ts";

/** The modules that overrides import, each under a name that nothing else has. */
export function overrideImports({ user, names }: Package): Map<string, Import> {
  const sources = new Set([...user.overrides.values()].flatMap(({ imports }) => imports.map(({ source }) => source)));
  return new Map([...sources].map((source) => [source, { source, local: names.values.claim(`${source}_module`) }]));
}

/** The user's statements run in a function of their own, so that their names clash with no others. */
export function overrideCode(
  definition: Definition,
  override: UserOverride,
  pkg: Package,
  modules: Map<string, Import>,
): DefinitionCode {
  const { schema } = pkg.names.of(definition.id);
  const exported = [
    { name: schema, own: override.schema },
    ...override.extraValues.map((name) => ({ name, own: name })),
  ];
  const bindings = override.imports.flatMap((entry) => bindingsOf(entry, modules.get(entry.source)?.local ?? ""));
  const run = (name: string, result: string): Js => {
    const body = [...bindings, override.javascript, `return ${result};`].join("\n").replace(/^(?=.)/gm, "  ");
    return sequence([...importsOfCode(pkg, override), `const ${name} = /* @__PURE__ */ (() => {\n${body}\n})();`]);
  };
  const types = exported.map(
    ({ name, own }) => js`export declare const ${name}: typeof ${overrideExport(pkg, definition, own)};`,
  );
  const declaration = js`${comment(docsOf(definition))}${join(types, "\n")}`;
  if (exported.length === 1)
    return { statements: [{ source: run(schema, override.schema), exports: [schema] }], declaration };

  // A bundler would keep a destructuring even if nothing used it.
  const all = pkg.names.values.claim(`${definition.name}Exports`);
  const picks = exported.map(({ name, own }) => ({
    source: `const ${name} = /* @__PURE__ */ (() => ${all}.${own})();`,
    exports: [name],
  }));
  const source = run(all, `{ ${exported.map(({ own }) => own).join(", ")} }`);
  return { statements: [{ source, exports: [] }, ...picks], declaration };
}

/** The further types that overrides export. */
export function overrideTypes({ user, overrideFiles }: Package): Import[] {
  return [...user.overrides].flatMap(([id, { extraTypes }]) =>
    extraTypes.map((name) => ({ source: `./${overrideFiles.get(id)}`, name, local: name, isType: true })),
  );
}

function bindingsOf({ bindings }: OverrideImport, module: string): string[] {
  return bindings.map(({ name, local }) => {
    if (name === "*") return `const ${local} = ${module};`;
    return name === "default"
      ? `const ${local} = ${module}.default ?? ${module};`
      : `const ${local} = ${module}.${name};`;
  });
}
