// Random payloads, made without the code under test. Rules are ignored here: a version's own Zod schema sifts them.
import { indexOf, substitute } from "../../../src/model/traverse.ts";

const TEXTS = {
  uuid: ["123e4567-e89b-42d3-a456-426614174000"],
  instant: ["2024-05-17T10:15:30Z"],
  offsetDateTime: ["2024-05-17T10:15:30Z", "2024-05-17T10:15+02:00"],
};
const SMALL = [0, 1, 2, 4, 8, 8, 12, -4];
const INTEGERS = { int8: [127, -128], uint8: [255], int32: [300, 2 ** 31 - 1], int64: [300, 2 ** 40] };

/** The server leaves out only what it may omit. A client leaves out whatever it can, and may use aliases. */
export function payloads(random, model, writer) {
  const index = indexOf(model);
  const several = (depth, make) => Array.from({ length: depth > 4 ? 0 : random.pick([0, 1, 1, 2]) }, make);

  function objectOf(definition, use, depth) {
    const entries = definition.fields.flatMap((field) => {
      const mayLeaveOut = writer === "server" ? field.mayOmit : field.absent || field.optionals === "NULLISH";
      if (mayLeaveOut && random.chance(0.4)) return [];
      const key = writer === "server" ? field.key : random.pick([field.key, ...(field.aliases ?? [])]);
      return [[key, make(substitute(field.type, definition, use), depth + 1)]];
    });
    return Object.fromEntries(entries);
  }

  function definedBy(definition, use, depth) {
    if (definition.kind === "alias") return make(definition.type, depth);
    if (definition.kind === "object") return objectOf(definition, use, depth);
    if (definition.kind === "enum") {
      const { value, aliases = [] } = random.pick(definition.entries);
      return writer === "server"
        ? value
        : random.pick([value, ...aliases, definition.caseInsensitive ? value.toLowerCase() : value]);
    }
    const { tag, type } = random.pick(definition.members);
    return definition.tagging.style === "array" ? [tag, make(type, depth)] : make(type, depth);
  }

  function make(type, depth = 0) {
    switch (type.kind) {
      case "boolean":
        return random.chance(0.5);
      case "string":
        return random.pick(TEXTS[type.format] ?? ["", "a", "ab", "ab", "ab", "abc", "A1", "a b c"]);
      case "integer":
        return random.pick([...SMALL, ...INTEGERS[type.format]]);
      case "float":
        return random.pick([...SMALL, 0.5, 1.5, type.format === "float32" ? 1e20 : 1e300]);
      case "literal":
        return type.value;
      case "json":
        return random.pick([null, 1, "a", {}, [true]]);
      case "nullable":
        return random.chance(0.3) ? null : make(type.inner, depth);
      case "list":
        return several(depth, () => make(type.element, depth + 1));
      case "map":
        return Object.fromEntries(several(depth, () => [make(type.key, depth), make(type.value, depth + 1)]));
      default:
        return definedBy(index.get(type.id), type, depth);
    }
  }
  return make;
}
