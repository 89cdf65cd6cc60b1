/** Objects as Pydantic models. */
import type { ObjectDefinition } from "../../model/schema.ts";
import { code, join, sequence } from "../code.ts";
import type { Context } from "./context.ts";
import { fieldLine } from "./fields.ts";
import type { Scope } from "./scope.ts";
import { block, call, dictLiteral, docstring, type Python, quote, scalar, statements, subscript } from "./syntax.ts";

const EXTRA = { reject: "forbid", keep: "allow" };

export interface ClassOptions {
  /** It may hold a decimal number, at any depth. */
  isExact: boolean;
  /** Pydantic must leave it to `rebuild`. */
  isDeferred: boolean;
}

export function modelClass(
  definition: ObjectDefinition,
  { isExact, isDeferred }: ClassOptions,
  context: Context,
): Python {
  const attributes = context.attributesOf(definition);
  const base = context.outline.baseOf(definition);
  const own = base ? definition.fields.filter(({ tag }) => tag) : definition.fields;
  const scope = context.scope.within(own.map(({ key }) => attributes.get(key) ?? key));
  const fields = own.map((field) => ({
    line: fieldLine(field, attributes.get(field.key) ?? field.key, scope, context),
    doc: docstring(field),
  }));

  const parameters = (definition.parameters ?? []).map((name) => context.parameter(name));
  const bases = base
    ? [subscript(context.reference(base.id), parameters)]
    : rootsOf(isExact, parameters.length > 0, context.scope);
  if (parameters.length > 0) bases.push(subscript(context.scope.typing("Generic"), parameters));

  if (isDeferred) bases.push("defer_build=True");

  const validators = base ? [] : validatorsOf(definition, attributes, scope);
  return block(code`class ${call(context.outline.nameOf(definition.id), bases)}:`, [
    docstring(definition),
    configOf(definition, base !== undefined, scope),
    statements(fields),
    validators.length > 0 ? join(validators, "\n") : undefined,
  ]);
}

function rootsOf(isExact: boolean, isGeneric: boolean, scope: Scope): Python[] {
  const roots = [
    ...(isExact ? [scope.support("decimals", "ExactModel")] : []),
    ...(isGeneric ? [scope.support("generics", "GenericModel")] : []),
  ];
  return roots.length > 0 ? roots : [scope.support("model", "Model")];
}

function configOf(
  { unknownKeys, deprecated }: ObjectDefinition,
  isInherited: boolean,
  scope: Scope,
): Python | undefined {
  const options = [
    ...(unknownKeys && !isInherited ? [`extra="${EXTRA[unknownKeys]}"`] : []),
    ...(deprecated === undefined ? [] : ['json_schema_extra={"deprecated": True}']),
  ];
  return options.length > 0 ? code`model_config = ${call(scope.pydantic("ConfigDict"), options)}` : undefined;
}

function validatorsOf(definition: ObjectDefinition, attributes: ReadonlyMap<string, string>, scope: Scope): Python[] {
  const { fields, unknownKeys, droppedKeys } = definition;
  const validators: Python[] = [];
  const add = (name: string, maker: string, args: Python[]): void => {
    validators.push(sequence([`${name} = `, call(scope.support("presence", maker), args)]));
  };
  if (unknownKeys && droppedKeys) add("_drop", "dropped_keys", droppedKeys.map(quote));

  const messages = fields.flatMap(({ key, aliases = [], requiredMessage }) =>
    requiredMessage === undefined ? [] : [key, ...aliases].map((each) => [each, quote(requiredMessage)] as const),
  );
  if (messages.length > 0) add("_messages", "required_messages", [dictLiteral(messages)]);

  const conditions = fields.flatMap(({ key, requiredIf = [] }) =>
    requiredIf.flatMap(({ key: other, equals, message }) => {
      const [name = key, when] = [attributes.get(key), attributes.get(other)];
      if (when === undefined) return [];
      const args = [quote(name), `when=${quote(when)}`, `equals=${scalar(equals)}`];
      if (name !== key) args.push(`key=${quote(key)}`);
      if (message !== undefined) args.push(`message=${quote(message)}`);
      return [call(scope.support("presence", "Required"), args)];
    }),
  );
  if (conditions.length > 0) add("_conditions", "required_if", conditions);
  return validators;
}
