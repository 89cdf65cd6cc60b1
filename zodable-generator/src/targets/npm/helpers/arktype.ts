/** The helpers of the ArkType schemas. */
import { INTEGER_RANGES, isLong } from "../../../model/numbers.ts";
import type { IntegerFormat } from "../../../model/types.ts";
import { literal } from "../syntax.ts";
import { ARKTYPE_CHECKS, ARKTYPE_SCHEMAS, ARKTYPE_UNIONS } from "./arktype-sources.ts";
import { type Helpers, helpersIn } from "./library.ts";
import { FLOAT_MAX, KOTLIN_NAMES, numberTextHelpers } from "./numbers.ts";
import { constantName, FORMAT_LABELS, type RulePatterns, TEXT_FORMATS, textConstants } from "./patterns.ts";
import { SHARED_HELPERS } from "./shared.ts";

const RULE_MESSAGES = {
  notBlank: "must not be blank",
  email: "must be an email address",
  url: "must be a URL",
  uuid: "must be a UUID",
};

export function arkTypeHelpers(patterns: RulePatterns): Helpers {
  const texts = TEXT_FORMATS.map((format) =>
    declare(
      `${format}()`,
      `type("string").matching(${constantName(format)}, "must be a valid ${FORMAT_LABELS[format]}")`,
    ),
  );
  const rules = [...patterns.named.values()].map(({ name, format }) =>
    declare(
      `${name}(message = "${RULE_MESSAGES[format]}")`,
      `rule((text) => ${constantName(name)}.test(text), message)`,
    ),
  );
  const numberTexts = numberTextHelpers(
    (isValid, expected) =>
      `type("string").narrow(\n    (text, context) => ${isValid} || context.mustBe(${literal(expected)}),\n  )`,
  );
  const numbers = (Object.keys(INTEGER_RANGES) as IntegerFormat[]).flatMap(integerHelpers);
  const float = declare("float()", `type("number").atLeast(-${FLOAT_MAX}).atMost(${FLOAT_MAX})`);
  const sources = [
    ...texts,
    ...rules,
    ...numbers,
    float,
    numberTexts,
    ARKTYPE_SCHEMAS,
    ARKTYPE_CHECKS,
    ARKTYPE_UNIONS,
    SHARED_HELPERS,
  ];
  return Object.assign(textConstants(), patterns.constants(), ...sources.map(helpersIn));
}

/** The range that a JavaScript number can hold of it. */
export function safeRange(format: IntegerFormat): { min: number; max: number } {
  const { min = -Infinity, max = Infinity } = INTEGER_RANGES[format] ?? {};
  return { min: Math.max(Number(min), Number.MIN_SAFE_INTEGER), max: Math.min(Number(max), Number.MAX_SAFE_INTEGER) };
}

function integerHelpers(format: IntegerFormat): string[] {
  const name = KOTLIN_NAMES[format];
  const { min, max } = safeRange(format);
  const asNumber = declare(`${name}()`, `type("${min} <= number.integer <= ${max}")`);
  if (!isLong(format)) return [asNumber];
  const range = INTEGER_RANGES[format];
  const checks = range ? `.narrow(atLeast("${range.min}")).narrow(atMost("${range.max}"))` : "";
  return [asNumber, declare(`${name}Bigint()`, `bigint()${checks}`)];
}

function declare(signature: string, result: string): string {
  return `function ${signature} {\n  return ${result};\n}`;
}
