import type { Definition } from "../../../model/schema.ts";
import { definitionOf } from "../../../model/traverse.ts";
import type { OutputFile } from "../../target.ts";
import { declarationFiles, ZOD } from "../modules.ts";
import { foreignImports } from "../package.ts";
import { sharedTypes, typeDeclarations } from "../plain/declarations.ts";
import type { Dialect } from "../plain/types.ts";
import { type Js, js, type Mentions, needed, printed } from "../syntax.ts";
import { overrideTypes } from "./overrides.ts";

/** `index.d.ts`, printed as the definitions come, so that their fragments need not be kept. */
export class IndexDeclarations {
  private readonly dialect: Dialect;
  private readonly keyword: string;
  private readonly mentions: Mentions = new Set();
  private readonly blocks: string[] = [];

  constructor(dialect: Dialect) {
    this.dialect = dialect;
    this.keyword = dialect.pkg.settings.inferTypes ? "export " : "";
  }

  add(definition: Definition, schema: Js): void {
    this.blocks.push(
      printed(js`${typeDeclarations(definition, this.dialect, this.keyword)}\n${schema}`, this.mentions),
    );
  }

  files(): OutputFile[] {
    const { dialect, keyword, mentions } = this;
    const { pkg } = dialect;
    const foreign = needed(mentions, "externalType").map((id) =>
      printed(typeDeclarations(definitionOf(pkg.index, id), dialect, ""), mentions),
    );
    const passedOn = overrideTypes(pkg);
    const exports = passedOn.length > 0 ? [`export type { ${passedOn.map(({ local }) => local).join(", ")} };`] : [];
    const userFiles = needed(mentions, "userFile").map((file) => ({ source: `./${file}`, local: file, isType: true }));
    return declarationFiles(
      "index",
      [{ ...ZOD, isType: true }, ...foreignImports(pkg, mentions), ...userFiles, ...passedOn],
      [...sharedTypes(pkg, mentions, keyword), ...foreign, ...this.blocks, ...exports],
    );
  }
}
