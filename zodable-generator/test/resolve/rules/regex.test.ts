import fc from "fast-check";
import { expect, test } from "vitest";
import { FORMAT_PATTERNS } from "../../../src/resolve/rules/formats.ts";
import { translatePattern } from "../../../src/resolve/rules/regex/translate.ts";
import { inJava, inJavaScript, inPython } from "./engines.ts";

const raw = String.raw;

test.each([
  [raw`^\d{5}(-\d{4})?$`, "[0-9]{5}(?:-[0-9]{4})?"],
  [raw`[\w-.]+`, raw`[\-.0-9A-Z_a-z]+`],
  ["[a-z0-9_-]+", "[a-z0-9_-]+"],
  ["(?i)ab|^c$", "[Aa][Bb]|[Cc]"],
  ["[a-z&&[^b-y]]", "[az]"],
  [raw`\Qa.\E\p{XDigit}++`, raw`a\.[0-9A-Fa-f]+(?![0-9A-Fa-f])`],
  [raw`(x|y)(?<quote>['"])é\k<quote>`, raw`(?:x|y)(["'])é(?:\1)`],
  [raw`\b[A-Z]{2}\b`, raw`\b[A-Z]{2}\b`],
])("%s becomes %s", (pattern, regex) => {
  expect(translatePattern(pattern)).toEqual({ regex });
});

test("flags apply as their inline forms do", () => {
  expect(translatePattern("a . # any", ["CASE_INSENSITIVE", "COMMENTS", "DOTALL"])).toEqual({ regex: raw`[Aa][\s\S]` });
  expect(translatePattern("a", ["CANON_EQ"])).toEqual({
    refusal: "JavaScript and Python have nothing like the flag CANON_EQ. Remove it",
  });
});

test.each([
  ["[a", "a [ is not closed. Correct the pattern"],
  ["(?iu)é", "UNICODE_CASE folds letters as no other engine does. List both cases instead"],
  [raw`\p{InGreek}`, raw`Zodable has no table for \p{InGreek}. List its characters in a class instead`],
  ["a+(?<=a{1,2})", "Python takes only a lookbehind of a fixed length. Write one for each length"],
  [raw`\pL`.repeat(51), "it has more than 50 Unicode classes. Repeat one with {n} instead"],
  ["(".repeat(5000), "it has more than 10000 characters or 500 groups and classes. Split it"],
])("pattern %# is refused with the reason", (pattern, refusal) => {
  expect(translatePattern(pattern)).toEqual({ refusal });
});

const words = (text: string) => fc.constantFrom(...text.trim().split(/\s+/));
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(""));
const several = (part: fc.Arbitrary<string>, maxLength: number, minLength = 1) =>
  fc.array(part, { minLength, maxLength }).map((texts) => texts.join(""));

const CHARACTERS = raw`a a a b b A 1 - é 😀 \n \r \. \x41 \u00e9 \x{1F600} \uD83D\uDE00 \0141 \cJ \d \D \w \W \s \S \h \v`;
const CLASSES = raw`\p{Alpha} \p{Lower} \P{Upper} \p{Punct} \pL \p{Lu} \P{Ll} \p{IsLatin} \p{IsAlphabetic} \p{javaLowerCase}`;
const character = fc.oneof({ weight: 12, arbitrary: words(CHARACTERS) }, { weight: 1, arbitrary: words(CLASSES) });
const member = fc.oneof(character, words(raw`a-z A-b 0-9 . _ \- - [ab] [^a] && ^ ] \] \Q-]\E`));
const { pattern } = fc.letrec<{ pattern: string; atom: string }>((tie) => ({
  pattern: several(joined(tie("atom"), fc.oneof(fc.constant(""), words("| ? * + {2} {0,2} *? ?? ++ *+ ?+ {2}+"))), 3),
  atom: fc.oneof(
    { maxDepth: 3 },
    character,
    words(raw`a b . . ^ $ \A \z \Z \b \B \1 (.)\1 (a|b) (a|ab) (?i) (?s) (?m) (?d) (?-i) (?U) (?x) ] }`),
    joined(words("[ [^"), several(member, 3), words("]")),
    joined(words("( ( (?: (?= (?! (?<= (?<! (?> (?i: (?m:"), tie("pattern"), words(")")),
  ),
}));
const letter = fc.constantFrom(..."aaaabbAB1-._ ]\n\n\r\u0085\u00a0\u2028éÉ٣😀");
const trial = fc.record({ regex: pattern, texts: fc.array(several(letter, 4, 0), { minLength: 80, maxLength: 80 }) });

const FORMAT_TEXTS = [
  ...["", " \u2003", "\u00a0", "a@b", '"a b"@[1.2.3.4]', "a..b@c", "é@ü.de", "😀@a.b", `${"a".repeat(65)}@b`],
  ...["https://u:p@é.de:80/😀?q#f", "http://[::1]", "ftp://a", "http://a b", "123e4567-e89b-12d3-a456-426614174000"],
  ...["a.".repeat(50_000), `a@${"a-".repeat(50_000)}`, `http://${"a.".repeat(50_000)} `, " ".repeat(100_000)],
];

test("translations and formats mean the same to Java, JavaScript and Python", () => {
  const trials = fc.sample(trial, { seed: 5, numRuns: 1500 }).flatMap((original) => {
    const translation = translatePattern(original.regex);
    return "regex" in translation ? [{ original, portable: { ...original, ...translation } }] : [];
  });
  for (const regex of Object.values(FORMAT_PATTERNS)) {
    trials.push({ original: { regex, texts: FORMAT_TEXTS }, portable: { regex, texts: FORMAT_TEXTS } });
  }
  const portable = trials.map((each) => each.portable);
  const java = inJava([...trials.map((each) => each.original), ...portable]);
  const expected = java.splice(0, trials.length);
  const differences = Object.entries({ java, node: inJavaScript(portable), python: inPython(portable) }).flatMap(
    ([engine, verdicts]) =>
      trials.flatMap(({ original: { regex, texts } }, index) => {
        const text = texts.find((_, at) => verdicts[index]?.[at] !== expected[index]?.[at]);
        return text === undefined ? [] : JSON.stringify([engine, regex, text, expected[index] === "invalid"]);
      }),
  );
  expect(differences).toEqual([]);
  expect(expected.filter((verdicts) => verdicts.includes("1")).length).toBeGreaterThan(400);
  expect(expected.slice(-4)).toEqual([
    "001111111111111110",
    "100110100000000000",
    "000000000110000000",
    "000000000000010000",
  ]);
});
