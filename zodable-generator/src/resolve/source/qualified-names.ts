export function simpleName(qualified: string): string {
  return qualified.slice(qualified.lastIndexOf(".") + 1);
}

/** The packages and classes around a class, outermost first. */
export function pathOf(qualified: string): string[] {
  return qualified.split(".").slice(0, -1);
}

/** In a pattern, `*` is any text within one name and `**` any text at all. */
export function matcherOf(patterns: string[]): (qualified: string) => boolean {
  if (patterns.length === 0) return () => false;
  const translate = (pattern: string): string =>
    pattern.replace(/\*\*+|\*|[^\w]/g, (part) =>
      part === "*" ? "[^.]*" : part.startsWith("*") ? ".*" : `\\u${part.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  const regex = new RegExp(`^(?:${patterns.map(translate).join("|")})$`);
  return (qualified) => regex.test(qualified);
}
