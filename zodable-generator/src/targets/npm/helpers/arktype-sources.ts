/** ArkType refuses a union of overlapping inputs once one is transformed, so such choices are made in a pipe. */

export const ARKTYPE_SCHEMAS = `
function anyValue() {
  return type("string | number | bigint | boolean | object | null");
}

function json() {
  return type("string | number | boolean | null | object.json");
}

/** Takes the plain number that JSON gives for a small value. */
function bigint() {
  return type("number.integer & number.safe | bigint").pipe((value) => BigInt(value));
}

/** Takes the bigint that parseJson gives for a great value without a fraction. */
function asNumber(schema) {
  return type("number | bigint").pipe((value) => Number(value), schema);
}

function asDate(schema, form) {
  return type("string | Date").pipe((value) => textOfDate(value, form), schema, (text) => dateOfText(text, form));
}

function instantDate(schema) {
  return asDate(schema, INSTANT_FORM);
}

/** Midnight in UTC. */
function utcDate(schema) {
  return asDate(schema, UTC_DATE_FORM);
}

/** That time of day in this machine's zone. */
function wallClockDate(schema) {
  return asDate(schema, WALL_CLOCK_FORM);
}

/** A schema that does not exist yet when this one is built. */
function lazy(create) {
  let schema;
  return anyValue().pipe((value) => (schema ??= create())(value));
}

function orNull(schema) {
  return anyValue().pipe((value) => (value === null ? value : schema(value)));
}

function withAliases(schema, aliases) {
  return anyValue().pipe((text) => schema(typeof text === "string" && Object.hasOwn(aliases, text) ? aliases[text] : text));
}

function inAnyCase(schema, values, aliases = {}) {
  const read = anyCaseReader(values, aliases);
  return anyValue().pipe((text) => schema(read(text)));
}

/** To ArkType an array is an object too. */
function notArray(schema) {
  return schema.filter((value, context) => !Array.isArray(value) || context.mustBe("an object"));
}

function readKeys(schema, options) {
  return notArray(type("object")).pipe((value) => {
    const copy = withProperKeys(value, options);
    const result = schema(copy);
    return result instanceof type.errors ? result : { ...result };
  });
}

/** Reads a null at one of the keys as an absent key, and a string too where an enum is given that refuses it. */
function coerced(schema, enumsByKey) {
  return notArray(type("object")).pipe((value) => {
    const copy = Object.assign(Object.create(Object.getPrototypeOf(value)), value);
    for (const [key, known] of Object.entries(enumsByKey)) {
      const item = copy[key];
      if (known ? (item === null || typeof item === "string") && known(item) instanceof type.errors : item === null) delete copy[key];
    }
    return schema(copy);
  });
}

/** Has its own message for an absent key or a null. */
function required(schema, message) {
  const read = (value, context) => {
    const result = schema(value);
    return value === null && result instanceof type.errors ? context.error({ message }) : result;
  };
  return anyValue().pipe(read).message(message, "self");
}

function report(errors, key, context) {
  for (const { message, path } of errors.issues) context.error({ message, relativePath: [key, ...path] });
}

function stringMap(valueSchema) {
  return notArray(type.Record("string", valueSchema));
}

function keyedMap(keySchema, valueSchema) {
  return stringMap(valueSchema).pipe((map, context) => {
    const entries = Object.entries(map).map(([text, value]) => {
      const key = keySchema(text);
      if (key instanceof type.errors) report(key, text, context);
      return [key instanceof type.errors ? text : key, value];
    });
    return Object.fromEntries(entries);
  });
}

/** The text that Kotlin writes for a value of the schema where it is the key of a map. */
function mapKey(schema) {
  const isKey = (text) => keyValues(text).some((value) => !(schema(value) instanceof type.errors));
  return type("string").narrow(rule(isKey, "must be a valid key"));
}

function orNullKey(schema) {
  return type("string").pipe((text) => (text === "null" ? text : schema(text)));
}

/** A map with structured keys: an array of key, value, key, value. */
function flatMap(keySchema, valueSchema) {
  const pairs = type("unknown[]").narrow(rule((items) => items.length % 2 === 0, "must have a value after its last key"));
  return pairs.pipe((items, context) =>
    items.map((item, index) => {
      const result = (index % 2 === 0 ? keySchema : valueSchema)(item);
      if (result instanceof type.errors) report(result, index, context);
      return result;
    }),
  );
}
`;

export const ARKTYPE_CHECKS = `
function rule(isMet, message) {
  return (value, context) => isMet(value) || context.reject({ message });
}

function minEntries(minimum, message = "must have at least " + minimum + " entries") {
  return rule((map) => countEntries(map) >= minimum, message);
}

function maxEntries(maximum, message = "must have at most " + maximum + " entries") {
  return rule((map) => countEntries(map) <= maximum, message);
}

function atLeast(bound, message = "must be at least " + bound) {
  return rule((value) => isBelow(bound, value, true), message);
}

function above(bound, message = "must be more than " + bound) {
  return rule((value) => isBelow(bound, value, false), message);
}

function atMost(bound, message = "must be at most " + bound) {
  return rule((value) => isBelow(value, bound, true), message);
}

function below(bound, message = "must be less than " + bound) {
  return rule((value) => isBelow(value, bound, false), message);
}

function multipleOf(step, message = "must be a multiple of " + step) {
  return rule((value) => isMultiple(value, step), message);
}

function unique(message = "must not hold the same element twice") {
  return rule((items) => !hasDuplicates(items), message);
}
`;

export const ARKTYPE_UNIONS = `
function taggedUnion(members, unknown, tagOf, relativePath) {
  const byTag = new Map(members);
  return type("object").pipe((value, context) => {
    const tag = tagOf(value);
    const member = typeof tag === "string" ? (byTag.get(tag) ?? unknown) : undefined;
    return member ? member(value) : context.error({ message: "must be a known tag", relativePath });
  });
}

/** Each member is an object with its tag under the key. */
function taggedByKey(key, members, { open } = {}) {
  const unknown = open && type("object");
  return taggedUnion(Object.entries(members), unknown, (value) => (isObject(value) ? value[key] : undefined), [key]);
}

/** Each member travels as [tag, member]. */
function taggedArray(members, { open } = {}) {
  const tuples = Object.entries(members).map(([tag, member]) => [tag, type(["string", member])]);
  const unknown = open && type(["string", "unknown"]);
  return taggedUnion(tuples, unknown, (value) => (Array.isArray(value) ? value[0] : undefined), [0]);
}

/** Each member travels as { tag: member }. */
function taggedWrapper(members, { open } = {}) {
  const wrappers = Object.entries(members).map(([tag, member]) => [tag, stringMap(member)]);
  return taggedUnion(wrappers, open && type("object"), (value) => onlyKey(value), []);
}

/** Of its objects, only those that know most of a value's keys are tried. Each member comes as [schema, keys]. */
function untagged(pairs) {
  const members = pairs.map(([schema, keys]) => ({ schema, known: keys && new Set(keys) }));
  return anyValue().pipe((value) => {
    let failure;
    for (const schema of byKnownKeys(members, value)) {
      const result = schema(value);
      if (!(result instanceof type.errors)) return result;
      if (!failure || (gotInside(result.issues) && !gotInside(failure.issues))) failure = result;
    }
    return failure;
  });
}
`;
