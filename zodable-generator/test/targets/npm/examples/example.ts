// An example is a model with payloads: by exported schema, the JSON texts it takes and those it refuses.
// A text that it takes comes back unchanged, unless it is given as [text, what comes back].
// A refused text may be given as [text, path of the issue, its message].
import { field } from "../../../support/models.ts";

export const text = (format, ...rules) => ({ kind: "string", format, rules });
export const integer = (format, ...rules) => ({ kind: "integer", format, rules });
export const float = (format, ...rules) => ({ kind: "float", format, rules });
export const json = { kind: "json" };

export const filled = (name, type, value, extra = {}) =>
  field(name, type, { absent: { kind: "value", json: value }, ...extra });
export const optional = (name, type, extra = {}) => field(name, type, { absent: { kind: "unknown" }, ...extra });
export const member = (tag, type) => ({ tag, type });
