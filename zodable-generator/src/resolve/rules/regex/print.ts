import { printSet } from "./print-set.ts";
import { type Anchor, everyNode, type Node, Refusal } from "./syntax.ts";

const END = "(?![\\s\\S])";
const TERMINATOR = "[\\r\\u0085\\u2028\\u2029]|(?<!\\r)\\n";

const ANCHORS: Record<Anchor, string> = {
  start: "^",
  end: END,
  finalLine: `(?=(?:\\r\\n|${TERMINATOR})?${END})`,
  lineStart: "(?=[\\s\\S])(?:^|(?<=[\\n\\u0085\\u2028\\u2029])|(?<=\\r)(?!\\n))",
  lineEnd: `(?=${TERMINATOR}|${END})`,
  unixFinalLine: `(?=\\n?${END})`,
  unixLineStart: "(?=[\\s\\S])(?<![^\\n])",
  unixLineEnd: "(?![^\\n])",
  boundary: "\\b",
  noBoundary: "(?!\\b)",
};

const QUANTIFIERS: Record<string, string> = { "{0,1}": "?", "{0,}": "*", "{1,}": "+" };

/** Python reads a third digit after a backslash as octal. */
const MAX_GROUPS = 99;

/** Whether a node stands at the very start and the very end of every match, where anchors say nothing. */
interface Edges {
  first: boolean;
  last: boolean;
}

const INSIDE: Edges = { first: false, last: false };

export function printPattern(pattern: Node): string {
  return new Printer(pattern).print(pattern, { first: true, last: true });
}

class Printer {
  private readonly referenced: Set<number>;
  /** Only the groups that are referred to still capture, so they are numbered anew. */
  private readonly numbers = new Map<number, number>();
  private groups = 0;

  constructor(pattern: Node) {
    this.referenced = new Set(everyNode(pattern).flatMap((node) => (node.kind === "backreference" ? node.group : [])));
  }

  print(node: Node, edges: Edges): string {
    switch (node.kind) {
      case "set":
        return node.written ?? printSet(node.set);
      case "anchor": {
        const isImplied = node.at === "start" ? edges.first : edges.last && /end$|finalLine$/i.test(node.at);
        return isImplied ? "" : ANCHORS[node.at];
      }
      case "choice":
        return node.items.map((item) => this.print(item, edges)).join("|");
      case "sequence":
        return node.items.map((item, index) => this.item(item, index, node.items.length, edges)).join("");
      case "repeat": {
        const body = this.print(node.body, node.max === 1 ? edges : INSIDE);
        const isAtom = /^(?:set|backreference)$/.test(this.bare(node.body).kind) || this.captures(this.bare(node.body));
        return `${isAtom ? body : `(?:${body})`}${quantifier(node.min, node.max)}${node.lazy ? "?" : ""}`;
      }
      case "capture":
        if (!this.captures(node)) return this.print(node.body, edges);
        this.numbers.set(node.group, this.openGroup());
        return `(${this.print(node.body, edges)})`;
      case "backreference":
        return `(?:\\${this.numbers.get(node.group)})`;
      case "atomic":
        return this.atomic(node.body);
      case "look":
        return this.look(node);
    }
  }

  private item(node: Node, index: number, count: number, { first, last }: Edges): string {
    const text = this.print(node, { first: first && index === 0, last: last && index === count - 1 });
    return this.bare(node).kind === "choice" ? `(?:${text})` : text;
  }

  /** JavaScript has no atomic group, but never backtracks into a lookahead. */
  private atomic(body: Node): string {
    if (body.kind === "repeat" && body.body.kind === "set" && body.max === Infinity && !body.lazy) {
      return `${this.print(body, INSIDE)}(?!${printSet(body.body.set)})`;
    }
    const group = this.openGroup();
    return `(?=(${this.print(body, INSIDE)}))(?:\\${group})`;
  }

  /** Python wants one length in a lookbehind, so each option gets its own. */
  private look({ body, behind, negative }: Extract<Node, { kind: "look" }>): string {
    const opening = `(?${behind ? "<" : ""}${negative ? "!" : "="}`;
    const options = behind && body.kind === "choice" ? body.items : [body];
    const looks = options.map((option) => `${opening}${this.print(option, INSIDE)})`);
    return negative || looks.length === 1 ? looks.join("") : `(?:${looks.join("|")})`;
  }

  private captures(node: Node): boolean {
    return node.kind === "capture" && this.referenced.has(node.group);
  }

  private bare(node: Node): Node {
    return node.kind === "capture" && !this.captures(node) ? this.bare(node.body) : node;
  }

  private openGroup(): number {
    if (this.groups === MAX_GROUPS) throw new Refusal(`it needs more than ${MAX_GROUPS} groups. Split it in two`);
    return ++this.groups;
  }
}

function quantifier(min: number, max: number): string {
  const counts = min === max ? `{${min}}` : `{${min},${max === Infinity ? "" : max}}`;
  return QUANTIFIERS[counts] ?? counts;
}
