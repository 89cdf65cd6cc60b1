import type { Rule } from "../model/types.ts";
import { compareDecimals, isMultiple } from "./decimals.ts";
import { canonical, isJsonNumber, isJsonObject, type Json } from "./json.ts";
import type { Problem } from "./problem.ts";

const FORMATS = {
  notBlank: "must not be blank",
  email: "must be an email address",
  url: "must be a URL",
  uuid: "must be a UUID",
};

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

const compiled = new Map<string, RegExp>();

export function matchesWhole(pattern: string, text: string): boolean {
  const regex = compiled.get(pattern) ?? new RegExp(`^(?:${pattern})$`, "u");
  compiled.set(pattern, regex);
  return regex.test(text);
}

/** The rules that a value of the right shape breaks. */
export function checkRules(value: Json, rules: Rule[] | undefined): Problem[] {
  if (!rules) return [];
  const broken = rules.filter((rule) => !holds(rule, value));
  return broken.map((rule) => ({ path: [], kind: "rule", message: rule.message ?? describeRule(rule) }));
}

function holds(rule: Rule, value: Json): boolean {
  if (rule.kind === "pattern") return typeof value !== "string" || matchesWhole(rule.regex, value);
  if (rule.kind === "unique") return !Array.isArray(value) || new Set(value.map(canonical)).size === value.length;
  if (rule.kind === "size") {
    const size = sizeOf(value);
    return size === undefined || (size >= (rule.min ?? 0) && size <= (rule.max ?? size));
  }
  const digits = isJsonNumber(value) ? value.value : value;
  if (typeof digits !== "string" || !DECIMAL.test(digits)) return false;
  if (rule.kind === "multipleOf") return isMultiple(digits, rule.value);
  const margin = compareDecimals(digits, rule.value) * (rule.kind === "minimum" ? 1 : -1);
  return rule.exclusive ? margin > 0 : margin >= 0;
}

function sizeOf(value: Json): number | undefined {
  if (typeof value === "string" || Array.isArray(value)) return value.length;
  return isJsonObject(value) ? Object.keys(value).length : undefined;
}

export function describeRule(rule: Rule): string {
  switch (rule.kind) {
    case "size":
      if (rule.max === undefined) return `must have a size of at least ${rule.min ?? 0}`;
      return rule.min ? `must have a size from ${rule.min} to ${rule.max}` : `must have a size of at most ${rule.max}`;
    case "minimum":
      return `must be ${rule.exclusive ? "above" : "at least"} ${rule.value}`;
    case "maximum":
      return `must be ${rule.exclusive ? "below" : "at most"} ${rule.value}`;
    case "multipleOf":
      return `must be a multiple of ${rule.value}`;
    case "unique":
      return "must not repeat an element";
    case "pattern":
      return rule.format ? FORMATS[rule.format] : `must match ${rule.regex}`;
  }
}
