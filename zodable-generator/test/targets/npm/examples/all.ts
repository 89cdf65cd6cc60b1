import * as foreign from "./foreign.ts";
import * as scalars from "./scalars.ts";
import * as structures from "./structures.ts";

/** By package name, with every subpath turned on. */
export const EXAMPLES = Object.entries({ ...foreign, ...scalars, ...structures }).map(([name, example]) => [
  example.settings?.packageName ?? name.toLowerCase(),
  { ...example, settings: { enablePlainTypes: true, enableArkType: true, ...example.settings } },
]);

export function installAll(space) {
  for (const [name, example] of EXAMPLES) space.install(name, example);
  return space;
}
