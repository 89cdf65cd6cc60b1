import { ANY, charSet, complement } from "./char-set.ts";
import { parseCharacters } from "./characters.ts";
import { invalid, Scanner } from "./scanner.ts";
import { type Anchor, type Node, Refusal } from "./syntax.ts";

/** Looks ahead at a class that every engine reads alike. */
const PLAIN_CLASS = /(?=(\[\^?(?:[A-Za-z0-9]-[A-Za-z0-9]|[\w !#$%'()*+,./:;=?@]|\\[.-])+-?]))/y;

/** Parses the syntax of `java.util.regex.Pattern`. `flags` holds the letters of inline flags. */
export function parsePattern(pattern: string, flags: string): Node {
  const scanner = new Scanner(pattern, flags);
  const node = new Parser(scanner).choice();
  if (!scanner.take(/$/y)) invalid("a ) closes nothing");
  return node;
}

class Parser {
  private readonly scanner: Scanner;
  private readonly groupNames = new Map<string, number>();
  private groups = 0;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  choice(): Node {
    const first = this.sequence();
    const items = [first];
    while (this.scanner.take(/\|/y)) items.push(this.sequence());
    return items.length === 1 ? first : { kind: "choice", items };
  }

  private sequence(): Node {
    const items: Node[] = [];
    while (!this.scanner.take(/(?=[|)]|$)/y)) {
      const flags = this.scanner.take(/\(\?([a-zA-Z-]*)\)/y);
      if (flags) this.setFlags(flags[1] ?? "");
      else items.push(this.repeated(this.atom()));
    }
    return items.length === 1 && items[0] ? items[0] : { kind: "sequence", items };
  }

  private repeated(body: Node): Node {
    const [sign, low, comma, high] = this.scanner.take(/[?*+]|\{(\d+)(,(\d*))?}/y) ?? [];
    if (!sign) return body;
    const min = low ? Number(low) : sign === "+" ? 1 : 0;
    const max = sign === "?" ? 1 : high ? Number(high) : low && !comma ? min : Infinity;
    if (min > max || Number(high || low) >= 2 ** 31) invalid(`${sign} is no range of counts`);
    const mode = this.scanner.take(/[?+]/y)?.[0];
    if (mode !== "+") return { kind: "repeat", body, min, max, lazy: mode === "?" };
    // Java gives nothing back from within a round of a possessive repeat either.
    const round: Node = body.kind === "set" ? body : { kind: "atomic", body };
    return { kind: "atomic", body: { kind: "repeat", body: round, min, max, lazy: false } };
  }

  private atom(): Node {
    const { scanner } = this;
    const [token = "", digit, name] = scanner.take(/[(.^$?*+{]|\\(?:[AGZzbB]|([1-9])|k<(\w+)>)/y) ?? [];
    if (digit || name) return this.backreference(digit, name);
    const at = this.anchor(token);
    if (at) return { kind: "anchor", at };
    if (token === "(") return this.group();
    if (token === "") return this.characters();
    if (token === "{") invalid("a { starts no count of what is before it");
    if (token !== ".") invalid(`a ${token} follows nothing that it could repeat`);
    const terminators = scanner.has("d") ? "\n" : "\n\r\u0085\u2028\u2029";
    return { kind: "set", set: scanner.has("s") ? ANY : complement(charSet(terminators)) };
  }

  private characters(): Node {
    const { scanner } = this;
    const written = scanner.has("i") || scanner.has("x") ? undefined : scanner.takeRaw(PLAIN_CLASS)?.[1];
    return { kind: "set", set: parseCharacters(scanner), written };
  }

  private anchor(token: string): Anchor | undefined {
    const isUnix = this.scanner.has("d");
    const isMultiline = this.scanner.has("m");
    if (token === "^" && isMultiline) return isUnix ? "unixLineStart" : "lineStart";
    if (token === "$" && isMultiline) return isUnix ? "unixLineEnd" : "lineEnd";
    if (token === "^" || token === "\\A" || token === "\\G") return "start";
    if (token === "$" || token === "\\Z") return isUnix ? "unixFinalLine" : "finalLine";
    if (token === "\\z") return "end";
    return token === "\\b" ? "boundary" : token === "\\B" ? "noBoundary" : undefined;
  }

  private backreference(digit: string | undefined, name: string | undefined): Node {
    if (this.scanner.has("i")) throw new Refusal("a backreference cannot ignore case in part of a pattern. Remove it");
    let group = name ? (this.groupNames.get(name) ?? invalid(`no group is named ${name}`)) : Number(digit);
    // Java takes a further digit only while that many groups have been opened.
    while (!name && group * 10 + Number(this.scanner.takeRaw(/(?=(\d))/y)?.[1]) <= this.groups) {
      group = group * 10 + Number(this.scanner.takeRaw(/\d/y)?.[0]);
    }
    return { kind: "backreference", group };
  }

  private group(): Node {
    const { scanner } = this;
    const outerFlags = scanner.flags;
    const [opening, look, flags, name] = scanner.take(/\?(?:(<?[=!])|([a-zA-Z-]*):|<([a-zA-Z][a-zA-Z\d]*)>|>)/y) ?? [];
    if (!opening && scanner.take(/\?/y)) invalid("a (? starts no group that Java knows");
    if (flags) this.setFlags(flags);
    const group = !opening || name ? ++this.groups : undefined;
    if (name && this.groupNames.has(name)) invalid(`two groups are named ${name}`);
    if (name) this.groupNames.set(name, this.groups);
    const body = this.choice();
    scanner.expect(/\)/y, "a ( is not closed");
    scanner.flags = outerFlags;
    if (group) return { kind: "capture", body, group };
    if (look) return { kind: "look", body, behind: look.startsWith("<"), negative: look.endsWith("!") };
    return opening === "?>" ? { kind: "atomic", body } : body;
  }

  private setFlags(text: string): void {
    if (!/^[idmsuxU]*(?:-[idmsuxU]*)?$/.test(text)) invalid(`(?${text}) holds a flag other than idmsuxU`);
    const [on = "", off = ""] = text.replaceAll("U", "Uu").split("-");
    this.scanner.flags = [...new Set(this.scanner.flags + on)].filter((flag) => !off.includes(flag)).join("");
  }
}
