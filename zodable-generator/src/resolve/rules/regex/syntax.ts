import type { CharSet } from "./char-set.ts";

/** A Java pattern with its flags applied. */
export type Node =
  /** `written` is the user's own text, where that is portable already. */
  | { kind: "set"; set: CharSet; written?: string | undefined }
  | { kind: "sequence"; items: Node[] }
  | { kind: "choice"; items: Node[] }
  | { kind: "repeat"; body: Node; min: number; max: number; lazy: boolean }
  | { kind: "capture"; body: Node; group: number }
  | { kind: "backreference"; group: number }
  | { kind: "atomic"; body: Node }
  | { kind: "look"; body: Node; behind: boolean; negative: boolean }
  | { kind: "anchor"; at: Anchor };

/** `finalLine` is the end, or before a last line terminator. The `unix` forms know no terminator but `\n`. */
export type Anchor =
  | "start"
  | "end"
  | "finalLine"
  | "lineStart"
  | "lineEnd"
  | "unixFinalLine"
  | "unixLineStart"
  | "unixLineEnd"
  | "boundary"
  | "noBoundary";

/** The message completes "The pattern cannot be used: …". */
export class Refusal extends Error {}

export function childrenOf(node: Node): Node[] {
  return "items" in node ? node.items : "body" in node ? [node.body] : [];
}

export function everyNode(node: Node): Node[] {
  return [node, ...childrenOf(node).flatMap(everyNode)];
}

/** The fewest and the most code points that it consumes. */
export function widthOf(node: Node): [min: number, max: number] {
  switch (node.kind) {
    case "set":
      return [1, 1];
    case "anchor":
    case "look":
      return [0, 0];
    case "backreference":
      return [0, Infinity];
    case "capture":
    case "atomic":
      return widthOf(node.body);
    case "repeat": {
      const [min, max] = widthOf(node.body);
      return [min * node.min, max && node.max && max * node.max];
    }
    case "sequence":
      return node.items.map(widthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case "choice":
      return node.items.map(widthOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
  }
}
