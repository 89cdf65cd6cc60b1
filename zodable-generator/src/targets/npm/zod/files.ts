/** The package's main entry: Zod schemas, their declarations and their helpers. */
import type { Definition } from "../../../model/schema.ts";
import { definitionOf } from "../../../model/traverse.ts";
import type { OutputFile } from "../../target.ts";
import { helperFiles, helperImports } from "../helpers/library.ts";
import { RulePatterns } from "../helpers/patterns.ts";
import { zodHelpers } from "../helpers/zod.ts";
import { declarationFiles, type Import, type Statement, scriptFiles } from "../modules.ts";
import { Order } from "../order.ts";
import { externalImport, isOverridden, type Package } from "../package.ts";
import { sharedTypes, typeDeclarations } from "../plain/declarations.ts";
import { dialectOf } from "../plain/dialect.ts";
import { type Js, js, type Mentions, needed, printed } from "../syntax.ts";
import { definitionCode } from "./definitions.ts";
import { overrideDeclarations, overrideImports, overrideScript, overrideTypes } from "./overrides.ts";
import type { ZodModule } from "./schema.ts";

const HELPERS = "kotlin";
const ZOD: Import = { source: "zod/v4", local: "z" };
const ZOD_CONSTRUCTOR: Import = { source: "zod/v4/core", name: "$constructor", local: "$constructor" };

export function zodFiles(pkg: Package): OutputFile[] {
  const own = pkg.model.definitions.filter(({ external }) => !external);
  const order = new Order(own, (definition) => referencesIn(definition, pkg));
  const module: ZodModule = { pkg, order, dialect: dialectOf(pkg, true), patterns: new RulePatterns() };
  const modules = overrideImports(pkg);
  const inScript: Mentions = new Set();
  const statements: Statement[] = [];
  const declarations = new Map<Definition, Js>();
  for (const definition of order.definitions) {
    const override = pkg.user.overrides.get(definition.id);
    const { constants, script, declaration } = override
      ? {
          constants: [],
          script: overrideScript(definition, override, pkg, modules),
          declaration: overrideDeclarations(definition, override, pkg),
        }
      : definitionCode(definition, module);
    const exports = [pkg.names.of(definition.id).schema, ...(override?.extraValues ?? [])];
    for (const constant of constants) statements.push({ text: printed(constant, inScript), exports: [] });
    statements.push({ text: printed(script, inScript), exports });
    declarations.set(definition, declaration);
  }
  const imports = [ZOD, ...modules.values(), ...importsOf(inScript, pkg), ...helperImports(HELPERS, inScript)];
  return [
    ...scriptFiles("index", imports, statements),
    ...indexDeclarations(declarations, module),
    ...helperFiles(HELPERS, () => zodHelpers(module.patterns), [ZOD, ZOD_CONSTRUCTOR], inScript),
  ];
}

function referencesIn(definition: Definition, pkg: Package): string[] {
  return [...(isOverridden(definition) ? [] : pkg.references(definition)), ...pkg.user.referencesIn(definition)];
}

function indexDeclarations(schemas: Map<Definition, Js>, { pkg, dialect }: ZodModule): OutputFile[] {
  const keyword = pkg.settings.inferTypes ? "export " : "";
  const mentions: Mentions = new Set();
  const blocks = [...schemas].map(([definition, schema]) =>
    printed(js`${typeDeclarations(definition, dialect, keyword)}\n${schema}`, mentions),
  );
  const foreign = needed(mentions, "externalType").map((id) =>
    printed(typeDeclarations(definitionOf(pkg.index, id), dialect, ""), mentions),
  );
  const passedOn = [...schemas.keys()].flatMap((definition) => {
    const override = pkg.user.overrides.get(definition.id);
    return override ? overrideTypes(definition, override, pkg) : [];
  });
  const userFiles = needed(mentions, "userFile").map((file) => ({ source: `./${file}`, local: file, isType: true }));
  return declarationFiles(
    "index",
    [{ ...ZOD, isType: true }, ...importsOf(mentions, pkg), ...userFiles, ...passedOn],
    [
      ...sharedTypes(pkg, mentions, keyword),
      ...foreign,
      ...blocks,
      ...(passedOn.length > 0 ? [`export type { ${passedOn.map(({ local }) => local).join(", ")} };`] : []),
    ],
  );
}

function importsOf(mentions: Mentions, pkg: Package): Import[] {
  return [
    ...needed(mentions, "external").map((id) => externalImport(pkg, id)),
    ...needed(mentions, "import").flatMap((name) => pkg.user.imports.get(name) ?? []),
  ];
}
