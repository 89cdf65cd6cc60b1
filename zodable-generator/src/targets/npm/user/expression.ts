import { isIdentifier, namesIn, requireCompiles, tidied, tokensOf, withoutTypes } from "./source.ts";

/** The text of `@ZodType`. */
export interface Expression {
  typescript: string;
  /** Safe to call a method on. */
  javascript: string;
  names: Set<string>;
  /** It is nothing but a name. */
  isBare: boolean;
}

/** Throws a `SyntaxError`. */
export function readExpression(text: string): Expression {
  const trimmed = text.trim().replace(/;$/, "");
  if (isIdentifier(trimmed))
    return { typescript: trimmed, javascript: trimmed, names: new Set([trimmed]), isBare: true };
  const typescript = withinParentheses(tidied(`(${trimmed}\n)`));
  const javascript = withinParentheses(withoutTypes(`(${typescript})`));
  requireCompiles(`(${javascript})`);
  const tokens = tokensOf(`(${typescript})`);
  return {
    typescript,
    javascript: isChain(javascript) ? javascript : `(${javascript})`,
    names: namesIn(tokens),
    isBare: false,
  };
}

/** Also drops a comment at either end, which could swallow what follows. */
function withinParentheses(source: string): string {
  const inner = tokensOf(source).slice(1, -1);
  if (inner.length === 0 || inner.some(({ isTopLevel }) => isTopLevel))
    throw new SyntaxError("Expected one expression");
  return source.slice(inner[0]?.start, inner.at(-1)?.end);
}

/** Such as `z.string().min(1)`: outside brackets there are only names with dots between them. */
function isChain(source: string): boolean {
  if (source.startsWith("{")) return false;
  const outline = tokensOf(source).filter(({ isTopLevel }) => isTopLevel);
  return /^n(?:\.n|\(\)|\[\])*$/.test(outline.map(({ text }) => (isIdentifier(text) ? "n" : text)).join(""));
}
