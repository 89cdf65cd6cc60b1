/** Refuses what Java, JavaScript and Python would each read in their own way. */
import { type CharSet, isSubset, LAST_CODE_POINT } from "./char-set.ts";
import { childrenOf, everyNode, type Node, Refusal, widthOf } from "./syntax.ts";

const ASCII: CharSet = [[0, 0x7f]];
const ONE_UNIT: CharSet = [
  [0, 0xd7ff],
  [0xe000, 0xffff],
];
const PAIRS: CharSet = [
  [0xdc00, 0xdfff],
  [0x10000, LAST_CODE_POINT],
];

export function checkPortable(pattern: Node): void {
  checkBackreferences(pattern, new Set());
  const nodes = everyNode(pattern);
  for (const node of nodes) {
    if (node.kind === "look" && node.behind) checkLookbehind(node.body);
    if (node.kind === "atomic") checkEmptyRounds(node);
  }
  if (nodes.some(({ kind }) => kind === "backreference")) checkEmptyRounds(pattern);
  if (nodes.some((node) => node.kind === "anchor" && /boundary/i.test(node.at)) && !consumesOnlyAscii(pattern)) {
    throw new Refusal(
      "beside letters outside ASCII, \\b and \\B depend on the JDK's version. Use a lookaround such as (?<!\\w) instead",
    );
  }
}

/** A reference to a group that took no part fails in Java and matches in JavaScript. Adds the groups sure to match. */
function checkBackreferences(node: Node, matched: Set<number>): void {
  if (node.kind === "backreference" && !matched.has(node.group)) {
    throw new Refusal(
      `group ${node.group} may not have matched where it is referred to, which engines treat differently. ` +
        "Put the group before the reference, outside any |, repeat or lookaround that the reference is not in",
    );
  }
  const isSure = node.kind === "sequence" || node.kind === "capture" || node.kind === "atomic";
  for (const child of childrenOf(node)) checkBackreferences(child, isSure ? matched : new Set(matched));
  if (node.kind === "capture") matched.add(node.group);
}

/** Engines leave a round that matched nothing in different ways, which shows once a match is kept. */
function checkEmptyRounds(scope: Node): void {
  const isOpenEnded = (node: Node): boolean => node.kind === "repeat" && node.max > node.min;
  const canBeEmpty = (node: Node): boolean => node.kind !== "backreference" && widthOf(node)[0] === 0;
  if (everyNode(scope).some((node) => isOpenEnded(node) && childrenOf(node).some(canBeEmpty))) {
    throw new Refusal(
      "it repeats what can be empty, and has a possessive repeat, an atomic group or a backreference. " +
        "Make the repeated part match at least one character",
    );
  }
}

function checkLookbehind(body: Node): void {
  for (const option of body.kind === "choice" ? body.items : [body]) {
    const [min, max] = widthOf(option);
    if (min !== max) throw new Refusal("Python takes only a lookbehind of a fixed length. Write one for each length");
    if (
      everyNode(option).some((node) => node.kind === "atomic" || (node.kind === "repeat" && node.body.kind !== "set"))
    ) {
      throw new Refusal("not every engine takes an atomic or repeated group in a lookbehind. Spell it out");
    }
    // Java steps back by UTF-16 units, and so may see the second half of a pair.
    const takesAnyPair = option.kind === "set" && isSubset(PAIRS, option.set);
    if (!takesAnyPair && everyNode(option).some((node) => node.kind === "set" && !isSubset(node.set, ONE_UNIT))) {
      throw new Refusal("Java may see half of an emoji in this lookbehind. Narrow it to characters below U+10000");
    }
  }
}

function consumesOnlyAscii(node: Node): boolean {
  if (node.kind === "backreference") return false;
  if (node.kind === "set") return isSubset(node.set, ASCII);
  return node.kind === "look" || childrenOf(node).every(consumesOnlyAscii);
}
