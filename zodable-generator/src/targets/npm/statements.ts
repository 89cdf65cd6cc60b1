import type { Definition } from "../../model/schema.ts";
import type { Order } from "./order.ts";
import type { Package } from "./package.ts";
import { helper, type Js, js } from "./syntax.ts";

/** Declares a definition's schema, or for a generic one the function that makes it. */
export function schemaStatement(definition: Definition, value: Js, { pkg, order }: { pkg: Package; order: Order }): Js {
  const name = pkg.names.of(definition.id).schema;
  // A bundler drops the whole expression only if it is one pure call.
  if (!definition.parameters?.length) return js`const ${name} = /* @__PURE__ */ (() => ${value})();`;
  const parameters = definition.parameters.map((parameter) => pkg.names.parameter(parameter).schema);
  const create = js`(${parameters.join(", ")}) => ${value}`;
  if (!order.isRecursive(definition)) return js`const ${name} = ${create};`;
  return js`const ${name} = /* @__PURE__ */ ${helper("memoized", create)};`;
}
