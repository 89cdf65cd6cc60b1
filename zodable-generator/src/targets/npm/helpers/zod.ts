/** The helpers of the Zod schemas. */
import { literal } from "../syntax.ts";
import { type Helpers, helpersIn } from "./library.ts";
import { FLOAT_MAX, numberTextHelpers } from "./numbers.ts";
import { constantName, FORMAT_LABELS, type RulePatterns, TEXT_FORMATS, textConstants } from "./patterns.ts";
import { SHARED_HELPERS } from "./shared.ts";
import { ZOD_CHECKS } from "./zod-checks.ts";
import { ZOD_UNIONS } from "./zod-unions.ts";

const SCHEMAS = `
function float() {
  return z.number().min(-${FLOAT_MAX}).max(${FLOAT_MAX});
}

/** Takes the plain number that JSON gives for a small value. */
function asBigint(schema) {
  return z.preprocess((value) => (Number.isSafeInteger(value) ? BigInt(value) : value), schema);
}

/** Takes the bigint that parseJson gives for a great value without a fraction. */
function asNumber(schema) {
  return z.preprocess((value) => (typeof value === "bigint" ? Number(value) : value), schema);
}

function jsonPrimitive() {
  return z.union([z.string(), z.number(), z.boolean(), z.null()]);
}

function losslessJsonPrimitive() {
  return z.union([z.string(), z.number(), z.bigint(), z.boolean(), z.null()]);
}

function losslessJson() {
  const json = z.lazy(() => z.union([losslessJsonPrimitive(), z.array(json), z.record(z.string(), json)]));
  return json;
}

function asDate(schema, form) {
  return z.preprocess((value) => textOfDate(value, form), schema).transform((text) => dateOfText(text, form));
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

function withAliases(schema, aliases) {
  return z.preprocess((text) => (typeof text === "string" && Object.hasOwn(aliases, text) ? aliases[text] : text), schema);
}

function inAnyCase(schema, aliases = {}) {
  return z.preprocess(anyCaseReader(schema.options ?? [...schema.values], aliases), schema);
}

function readKeys(schema, options) {
  return z.preprocess((value) => withProperKeys(value, options), schema);
}

/** Reads a null that the schema refuses as an absent key. */
function coerced(schema) {
  return z.preprocess((value) => (value === null && !schema.safeParse(value).success ? undefined : value), schema.optional());
}

/** Reads a null or a string that the enum refuses as an absent key. */
function coercedEnum(schema) {
  const isAbsent = (value) => (value === null || typeof value === "string") && !schema.safeParse(value).success;
  return z.preprocess((value) => (isAbsent(value) ? undefined : value), schema.optional());
}

/** Has its own message for an absent key or a null. */
function required(schema, message) {
  return z.preprocess((value, context) => {
    if (value == null && !schema.safeParse(value).success) context.issues.push({ code: "custom", message, input: value });
    return value;
  }, schema);
}

/** The text that Kotlin writes for a value of the schema where it is the key of a map. */
function mapKey(schema) {
  return z.string().refine((text) => keyValues(text).some((value) => schema.safeParse(value).success), "Invalid key");
}

/** Shows why a record's key is refused, where Zod would only say that it is. */
function keyMessage() {
  return { error: (issue) => (issue.code === "invalid_key" ? issue.issues[0]?.message : undefined) };
}

/** A map with structured keys: an array of key, value, key, value. */
function flatMap(keySchema, valueSchema) {
  return z.array(z.unknown()).check(({ value: items, issues }) => {
    if (items.length % 2 === 1) issues.push({ code: "custom", message: "Expected a value after the last key", input: items });
    for (const [index, item] of items.entries()) {
      const { success, data, error } = (index % 2 === 0 ? keySchema : valueSchema).safeParse(item);
      if (success) items[index] = data;
      else for (const issue of error.issues) issues.push({ ...issue, path: [index, ...issue.path], input: item });
    }
  });
}
`;

/** Formats that Zod knows by name get its translated message, and a format in JSON Schema. */
const ZOD_FORMATS: Record<string, string> = { instant: "datetime", duration: "duration" };

export function zodHelpers(patterns: RulePatterns): Helpers {
  const texts = TEXT_FORMATS.map((format) => {
    const pattern = constantName(format);
    const check = ZOD_FORMATS[format]
      ? `check(z.stringFormat("${ZOD_FORMATS[format]}", ${pattern}))`
      : `regex(${pattern}, "Invalid ${FORMAT_LABELS[format]}")`;
    return `function ${format}() {\n  return z.string().${check};\n}`;
  });
  const rules = [...patterns.named.values()].map(({ name, format }) =>
    format === "notBlank"
      ? `function ${name}(message = "Must not be blank") {\n  return z.regex(${constantName(name)}, message);\n}`
      : `function ${name}(message) {\n  return z.stringFormat("${format}", ${constantName(name)}, message);\n}`,
  );
  const numbers = numberTextHelpers(
    (isValid, expected) =>
      `z.string().refine((text) => ${isValid}, {\n    error: ${literal(`Expected ${expected}`)},\n    abort: true,\n  })`,
  );
  const sources = [...texts, ...rules, numbers, SCHEMAS, ZOD_CHECKS, ZOD_UNIONS, SHARED_HELPERS];
  return Object.assign(textConstants(), patterns.constants(), ...sources.map(helpersIn));
}
