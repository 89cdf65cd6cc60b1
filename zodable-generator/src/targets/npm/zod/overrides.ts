import type { Definition } from "../../../model/schema.ts";
import { sequence } from "../../code.ts";
import { comment, docsOf } from "../docs.ts";
import type { Import } from "../modules.ts";
import type { Package } from "../package.ts";
import { type Js, js } from "../syntax.ts";
import type { OverrideImport } from "../user/override.ts";
import { importsOfCode, overrideExport } from "../user/types.ts";
import type { UserOverride } from "../user/user-code.ts";

/** The modules that overrides import, each under a name that nothing else has. */
export function overrideImports({ user, names }: Package): Map<string, Import> {
  const sources = new Set([...user.overrides.values()].flatMap(({ imports }) => imports.map(({ source }) => source)));
  return new Map([...sources].map((source) => [source, { source, local: names.values.claim(`${source}_module`) }]));
}

/** The user's statements run in a function of their own, so that their names clash with no others. */
export function overrideScript(
  definition: Definition,
  override: UserOverride,
  pkg: Package,
  modules: Map<string, Import>,
): Js {
  const { schema } = pkg.names.of(definition.id);
  const { extraValues } = override;
  const bindings = override.imports.flatMap((entry) => bindingsOf(entry, modules.get(entry.source)?.local ?? ""));
  const target = extraValues.length > 0 ? `[${[schema, ...extraValues].join(", ")}]` : schema;
  const result = extraValues.length > 0 ? `[${[override.schema, ...extraValues].join(", ")}]` : override.schema;
  const body = [...bindings, override.javascript, `return ${result};`].join("\n").replace(/^(?=.)/gm, "  ");
  return sequence([...importsOfCode(pkg, override), `const ${target} = /* @__PURE__ */ (() => {\n${body}\n})();`]);
}

export function overrideDeclarations(definition: Definition, override: UserOverride, pkg: Package): Js {
  const value = (name: string, exported: string): Js =>
    js`export declare const ${name}: typeof ${overrideExport(pkg, definition, exported)};`;
  return sequence([
    comment(docsOf(definition)),
    value(pkg.names.of(definition.id).schema, override.schema),
    ...override.extraValues.map((name) => js`\n${value(name, name)}`),
  ]);
}

/** The further types that an override exports. */
export function overrideTypes({ id }: Definition, { extraTypes }: UserOverride, pkg: Package): Import[] {
  return extraTypes.map((name) => ({ source: `./${pkg.overrideFiles.get(id)}`, name, local: name, isType: true }));
}

function bindingsOf({ bindings }: OverrideImport, module: string): string[] {
  return bindings.map(({ name, local }) => {
    if (name === "*") return `const ${local} = ${module};`;
    return name === "default"
      ? `const ${local} = ${module}.default ?? ${module};`
      : `const ${local} = ${module}.${name};`;
  });
}
