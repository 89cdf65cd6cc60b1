/** Helpers for the unions that `z.discriminatedUnion` cannot express. */

export const ZOD_UNIONS = `
const CHOOSING_UNION = /* @__PURE__ */ $constructor("ChoosingUnion", (union, def) => {
  z.ZodUnion.init(union, def);
  union._zod.parse = (payload, context) => {
    const input = payload.value;
    const [first, ...others] = def.candidates(input);
    if (!first) {
      const issue = { code: "invalid_union", errors: [], note: "No matching discriminator", path: [...def.tagPath] };
      payload.issues.push({ ...issue, input, inst: union });
      return payload;
    }
    const attempt = (schema, next) => {
      const result = schema._zod.run({ value: input, issues: [] }, context);
      return result instanceof Promise ? result.then(next) : next(result);
    };
    const finish = ({ value, issues }) => Object.assign(payload, { value, issues: payload.issues.concat(issues) });
    const settle = (result, failure = result) => {
      if (result.issues.length === 0) return finish(result);
      const nearest = gotInside(result.issues) && !gotInside(failure.issues) ? result : failure;
      return others.length === 0 ? finish(nearest) : attempt(others.shift(), (next) => settle(next, nearest));
    };
    return attempt(first, settle);
  };
});

/** A union that tries only the candidates for a value, in their order, and reports the issues of the nearest. */
function choosingUnion(options, candidates, tagPath) {
  // The idle check keeps z.compile from treating this as a plain union.
  const checks = [z.refine(() => true, { when: () => false })];
  return new CHOOSING_UNION({ type: "union", options, candidates, tagPath, checks });
}

function taggedUnion(members, unknown, tagOf, tagPath) {
  const byTag = new Map(members);
  const candidates = (value) => {
    const tag = tagOf(value);
    if (typeof tag !== "string") return [];
    return byTag.has(tag) ? [byTag.get(tag)] : unknown;
  };
  return choosingUnion([...byTag.values(), ...unknown], candidates, tagPath);
}

/** Each member is an object with its tag under the key. */
function taggedByKey(key, members, { open } = {}) {
  const unknown = open ? [z.looseObject({ [key]: z.string() })] : [];
  return taggedUnion(Object.entries(members), unknown, (value) => (isObject(value) ? value[key] : undefined), [key]);
}

/** Each member travels as [tag, member]. */
function taggedArray(members, { open } = {}) {
  const tuples = Object.entries(members).map(([tag, member]) => [tag, z.tuple([z.literal(tag), member])]);
  const unknown = open ? [z.tuple([z.string(), z.unknown().refine((body) => body !== undefined)])] : [];
  return taggedUnion(tuples, unknown, (value) => (Array.isArray(value) ? value[0] : undefined), [0]);
}

/** Each member travels as { tag: member }. */
function taggedWrapper(members, { open } = {}) {
  const wrappers = Object.entries(members).map(([tag, member]) => [tag, z.strictObject({ [tag]: member })]);
  const unknown = open ? [z.looseObject({})] : [];
  return taggedUnion(wrappers, unknown, (value) => onlyKey(value), []);
}

/**
 * Of its objects, only those that know most of a value's keys are tried, so that none is lost to a smaller one.
 * A member whose keys are not those of its shape comes as [schema, keys].
 */
function untagged(entries) {
  const pairs = entries.map((entry) => (Array.isArray(entry) ? entry : [entry]));
  const keysOf = (schema, keys = schema.shape && Object.keys(schema.shape)) => keys && new Set(keys);
  let members;
  const candidates = (value) => {
    members ??= pairs.map(([schema, keys]) => ({ schema, known: keysOf(schema, keys) }));
    return byKnownKeys(members, value);
  };
  return choosingUnion(pairs.map(([schema]) => schema), candidates, []);
}
`;
