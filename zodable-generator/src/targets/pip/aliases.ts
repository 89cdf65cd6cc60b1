/** Names for types. */
import { code, sequence } from "../code.ts";
import type { Scope } from "./scope.ts";
import { call, type Python, quote } from "./syntax.ts";

export function plainAlias(name: string, type: Python, scope: Scope): Python {
  return code`${name}: ${scope.typing("TypeAlias")} = ${type}`;
}

/** Python 3.12's `type` statement, for earlier versions. It can be generic and recursive. */
export function namedAlias(name: string, type: Python, parameters: readonly string[], scope: Scope): Python {
  const tuple = `(${parameters.join(", ")}${parameters.length === 1 ? "," : ""})`;
  const args = [quote(name), type, ...(parameters.length > 0 ? [`type_params=${tuple}`] : [])];
  return sequence([`${name} = `, call(scope.from("typing_extensions", "TypeAliasType"), args)]);
}
