// Nothing but a compiler can hold the declarations against Zod's own idea of the scripts.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { Names } from "../../../src/targets/npm/names.ts";
import { model } from "../../support/models.ts";
import { EXAMPLES, installAll } from "./examples/all.ts";
import { keys, unions } from "./examples/structures.ts";
import { workspace, ZOD_VERSIONS } from "./workspace.ts";

const OPTIONS = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  noEmit: true,
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  types: [],
};

const ASSERTIONS = `
type Same<A, B> = 0 extends 1 & (A | B) ? false : [A] extends [B] ? ([B] extends [A] ? true : false) : false;
export type Holds<_ extends true> = Same<1, 1>;`;

/** The errors in the files and in the generated packages. Zod's and ArkType's own declarations are not judged. */
function errorsIn({ root }, files) {
  const program = ts.createProgram(files, OPTIONS);
  const sources = program.getSourceFiles().filter(({ fileName }) => join(fileName).startsWith(root));
  return sources
    .flatMap((source) => [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)])
    .map(({ file, start, messageText }) => {
      const line = file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
      return `${file.fileName.slice(root.length)}: ${line}\n${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
}

function agreement(name, { definitions, settings, isZodOnly }, withArkType) {
  const names = new Names(model(definitions, settings));
  const lines = definitions
    .filter(({ external, parameters }) => !external && !parameters)
    .flatMap(({ id }) => {
      const { schema, type, input } = names.of(id);
      return [
        [`z.output<typeof api.${schema}>`, `api.${type}`],
        [`z.input<typeof api.${schema}>`, `api.${input}`],
        ...(isZodOnly ? [] : [[`plain.${type}`, `api.${type}`]]),
        ...(withArkType ? [[`typeof ark.${schema}.infer`, `plain.${type}`]] : []),
      ];
    });
  return `import type * as z from "zod/v4";
import type * as api from "${name}";
import type * as plain from "${name}/types";
${withArkType ? `import type * as ark from "${name}/arktype";` : ""}
export type { plain };${ASSERTIONS}
${lines.map(([a, b], index) => `export type Check${index} = Holds<Same<${a}, ${b}>>;`).join("\n")}`;
}

const USES = `import type * as z from "zod/v4";
import { TreeSchema, TwigSchema, FlipSchema, type Tree } from "recursion";
import type { OpenSeat, OpenSeatUnknown } from "unions";
import type { Open } from "enums";
import type { UserInput, UserInput_ } from "names";
import type { ApiTeam } from "modules";
import { type Account, type Extra, LIMIT } from "usercode";
import { type Optionals, OptionalsSchema } from "frozen";
// @ts-expect-error inferTypes is off
export type { User } from "@acme/base";
${ASSERTIONS}
declare const text: z.ZodString;
const picked = TwigSchema.pick({ shoots: true }).parse({});
const extended = FlipSchema.extend({ why: text }).parse({});
const tree = TreeSchema(text).parse({});
export type Uses = [
  Holds<Same<keyof typeof picked, "shoots">>,
  Holds<Same<(typeof extended)["of"]["type"], "flip" | "yes">>,
  Holds<Same<typeof tree, Tree<string>>>,
  Holds<Same<UserInput["at"], Date[]>>,
  Holds<Same<UserInput_["at"], (string | Date)[] | undefined>>,
  Holds<Same<ApiTeam["members"]["items"][0]["name"], string>>,
  Holds<Same<Account["code"], number | null | undefined>>,
  Holds<Same<NonNullable<Account["pairs"]>["pair"], [number, number]>>,
  Holds<Same<Extra<typeof LIMIT>["item"], 3>>,
  Holds<Open extends string ? true : false>,
];
export function legs(seat: OpenSeat): number | OpenSeatUnknown {
  if (seat.type === "stool") return seat.legs;
  return seat.type === "rug" ? 0 : seat;
}
const frozen: Optionals = OptionalsSchema.parse({});
// @ts-expect-error readonlyTypes is on
frozen.corner.x = 2;
`;

describe.each(ZOD_VERSIONS)("with %s", (zod) => {
  const space = installAll(workspace(zod));
  const definitions = [...keys.definitions, ...unions.definitions];
  space.install("frozen", { definitions, settings: { readonlyTypes: true } });

  test("schemas and types agree, and hold no any", () => {
    const isNewest = zod === "zod";
    const typed = EXAMPLES.filter(
      ([, { settings, typesNeedZod4 }]) => settings.inferTypes !== false && (isNewest || !typesNeedZod4),
    );
    const files = typed.map(([name, example]) => space.write(`${name}.mts`, agreement(name, example, isNewest)));
    const commonJs = ["usercode", "bigints/json", "unions/arktype"].map(
      (name, index) => `export * as m${index} from "${name}";`,
    );
    if (isNewest) files.push(space.write("common.cts", commonJs.join("\n")));
    expect(errorsIn(space, [...files, space.write("uses.mts", USES)])).toEqual([]);
  });

  test("plain types import nothing", () => {
    for (const [name] of EXAMPLES) {
      expect(readFileSync(join(space.root, "node_modules", name, "types.d.ts"), "utf8")).not.toMatch(/^import /m);
    }
  });
});
