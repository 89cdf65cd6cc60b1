/** Helpers for the rules that Zod's own checks would judge otherwise than Kotlin. */

export const ZOD_CHECKS = `
function rule(isMet, issue) {
  return ({ value, issues }) => {
    if (!isMet(value)) issues.push({ ...issue, input: value, continue: true });
  };
}

/** Zod's own check, so that JSON Schema shows it, but counting as Kotlin does: an emoji is two UTF-16 units long. */
function inUtf16Units(create, limit, isMet, issue) {
  // A condition of our own also keeps z.compile from putting Zod's way of counting back.
  const check = create(limit, { when: ({ value }) => typeof value === "string" });
  check._zod.check = rule(isMet, { ...issue, origin: "string", inclusive: true, inst: check });
  return check;
}

function minLength(minimum, message) {
  return inUtf16Units(z.minLength, minimum, (text) => text.length >= minimum, { code: "too_small", minimum, message });
}

function maxLength(maximum, message) {
  return inUtf16Units(z.maxLength, maximum, (text) => text.length <= maximum, { code: "too_big", maximum, message });
}

function minEntries(minimum, message) {
  const issue = { code: "too_small", origin: "set", minimum, inclusive: true, message };
  return rule((map) => countEntries(map) >= minimum, issue);
}

function maxEntries(maximum, message) {
  const issue = { code: "too_big", origin: "set", maximum, inclusive: true, message };
  return rule((map) => countEntries(map) <= maximum, issue);
}

function lowerBound(bound, inclusive, message) {
  const issue = { code: "too_small", origin: "number", minimum: bound, inclusive, message };
  return rule((text) => isBelow(bound, text, inclusive), issue);
}

function upperBound(bound, inclusive, message) {
  const issue = { code: "too_big", origin: "number", maximum: bound, inclusive, message };
  return rule((text) => isBelow(text, bound, inclusive), issue);
}

function atLeast(bound, message) {
  return lowerBound(bound, true, message);
}

function above(bound, message) {
  return lowerBound(bound, false, message);
}

function atMost(bound, message) {
  return upperBound(bound, true, message);
}

function below(bound, message) {
  return upperBound(bound, false, message);
}

function multipleOf(step, message) {
  return rule((value) => isMultiple(value, step), { code: "not_multiple_of", divisor: Number(step), message });
}

function unique(message = "Must not hold the same element twice") {
  return rule((items) => !hasDuplicates(items), { code: "custom", message });
}
`;
