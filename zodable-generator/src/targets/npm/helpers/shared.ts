/** Helpers that know no validation library. */

export const SHARED_HELPERS = String.raw`
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Gives the same schema for the same arguments, so that a recursive generic type closes into a cycle. */
function memoized(create) {
  const root = { next: new WeakMap() };
  return (...schemas) => {
    let node = root;
    for (const schema of schemas) {
      if (!node.next.has(schema)) node.next.set(schema, { next: new WeakMap() });
      node = node.next.get(schema);
    }
    return (node.schema ??= create(...schemas));
  };
}

/** Copies an object under its own keys' proper names, onto one that inherits no "constructor" or "toString". */
function withProperKeys(value, { aliases = {}, dropped = [] }) {
  if (!isObject(value)) return value;
  const copy = Object.create(null);
  for (const key of Object.keys(value)) {
    if (!dropped.includes(key)) copy[Object.hasOwn(aliases, key) ? aliases[key] : key] = value[key];
  }
  return copy;
}

/** Reads a string as the enum value that it names, in any case. */
function anyCaseReader(values, aliases) {
  const spellings = [...values.map((value) => [value, value]), ...Object.entries(aliases)];
  const byLowerCase = new Map(spellings.map(([text, value]) => [String(text).toLowerCase(), value]).reverse());
  return (text) => (typeof text !== "string" || values.includes(text) ? text : (byLowerCase.get(text.toLowerCase()) ?? text));
}

/** The values that the text of a map's key may stand for. */
function keyValues(text) {
  if (/^-?\d{16,20}$/.test(text)) return [text, Number(text), BigInt(text)];
  return /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/.test(text) ? [text, JSON.parse(text)] : [text];
}

function countEntries(map) {
  return Array.isArray(map) ? map.length / 2 : Object.keys(map).length;
}

/** The members worth trying: the objects that know most of the value's keys, and those without a set of keys. */
function byKnownKeys(members, value) {
  const keys = isObject(value) ? Object.keys(value) : [];
  const counts = members.map(({ known }) => (known ? keys.filter((key) => known.has(key)).length : 0));
  const most = Math.max(...counts);
  const candidates = members.filter(({ known }, index) => !known || counts[index] === most);
  // A map goes first where an object would drop a key.
  if (most < keys.length) candidates.sort((a, b) => Boolean(a.known) - Boolean(b.known));
  return candidates.map(({ schema }) => schema);
}

/** Whether a member took the value for one of its kind, and failed only on a part of it. */
function gotInside(issues) {
  return issues.some(({ path }) => path?.length > 0);
}

function onlyKey(value) {
  const keys = isObject(value) ? Object.keys(value) : [];
  return keys.length === 1 ? keys[0] : undefined;
}

function hasDuplicates(items) {
  const canonical = (_, value) => {
    if (typeof value === "bigint") return { "#bigint": String(value) };
    return isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  };
  return new Set(items.map((item) => JSON.stringify(item, canonical))).size < items.length;
}

/** Two numbers, or texts of numbers, as whole multiples of one power of ten. Undefined if one is not a number. */
function onOneScale(...numbers) {
  const texts = numbers.map(String);
  // Past this, a greater exponent changes no comparison and only costs time.
  const limit = 1000 + texts.join("").length;
  const parts = texts.map((text) => /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text));
  if (parts.includes(null)) return undefined;
  const decimals = parts.map(([, sign, whole, fraction = "", exponent = 0]) => ({
    digits: BigInt(sign + whole + fraction),
    exponent: Math.max(-limit, Math.min(limit, exponent - fraction.length)),
  }));
  const least = Math.min(...decimals.map(({ exponent }) => exponent));
  return decimals.map(({ digits, exponent }) => digits * 10n ** BigInt(exponent - least));
}

function isBelow(a, b, orEqual) {
  const scaled = onOneScale(a, b);
  return scaled !== undefined && (orEqual ? scaled[0] <= scaled[1] : scaled[0] < scaled[1]);
}

/** Judges the decimal digits, in which 0.3 is a multiple of 0.1. */
function isMultiple(value, step) {
  const scaled = onOneScale(value, step);
  return scaled !== undefined && scaled[0] % scaled[1] === 0n;
}

function isIntegerText(text, min, max) {
  if (min === undefined) return /^-?\d+$/.test(text);
  return /^-?\d{1,20}$/.test(text) && BigInt(text) >= min && BigInt(text) <= max;
}

function isFloatText(text, max) {
  return /^-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/.test(text) && Math.abs(Number(text)) <= max;
}

const INSTANT_FORM = {
  read(text) {
    const [, rest, sign, hours, minutes, seconds] = /^(.*)([+-])(\d\d):(\d\d):(\d\d)$/.exec(text) ?? [];
    if (!rest) return new Date(text);
    return new Date(Date.parse(rest + "Z") - Number(sign + 1000) * (hours * 3600 + minutes * 60 + Number(seconds)));
  },
  write: (date) => date.toISOString(),
};

const UTC_DATE_FORM = {
  read: (text) => new Date(text),
  write: (date) => date.toISOString().split("T")[0],
};

const WALL_CLOCK_FORM = {
  read: (text) => new Date(text),
  write(date) {
    const shifted = new Date(0);
    shifted.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
    shifted.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
    return shifted.toISOString().slice(0, -1);
  },
};

/** A Date that turns back into the text it was read from, or once it is changed, into text of the same form. */
function dateOfText(text, form) {
  const date = form.read(text);
  const time = date.getTime();
  const toJSON = () => (date.getTime() === time ? text : form.write(date));
  return Object.defineProperty(date, "toJSON", { value: Object.assign(toJSON, { form }) });
}

function textOfDate(value, form) {
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return value;
  return value.toJSON.form === form ? value.toJSON() : form.write(value);
}
`;
