/** Spells strings that a pattern probably matches. It skips lookarounds and backreferences, so check what it returns. */

const TOKEN =
  /\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|k<[^>]*>|.)|\(\?(?:<?[=!]|<[^>]*>|:)|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gsu;

const PRINTABLE = Array.from({ length: 95 }, (_, offset) => String.fromCharCode(32 + offset));
const ALPHABET = [...new Set([..."abc123ABC", ...PRINTABLE, ..."\t\néÉαЖж中あ😀"])];

const MAX_LENGTH = 10_000;

interface Repeat {
  /** The characters that one position takes, or a group's alternatives. */
  atom: { characters: string[] } | { alternatives: Repeat[][] };
  min: number;
  max: number;
}

/** The shortest spelling first, then ones near each of `lengths`; `variety` of each, with other choices. */
export function spellings(pattern: string, lengths: number[], variety: number): string[] {
  const alternatives = parseAlternatives((pattern.match(TOKEN) ?? []).reverse());
  const root: Repeat[] = [{ atom: { alternatives }, min: 1, max: 1 }];
  return Array.from({ length: variety }, (_, choice) => {
    const shortest = spell(root, choice, { spare: 0 });
    const longer = lengths.filter((length) => length > shortest.length && length <= MAX_LENGTH);
    return [shortest, ...longer.map((length) => spell(root, choice, { spare: length - shortest.length }))];
  }).flat();
}

/** Takes tokens from the end, up to the group's closing parenthesis. */
function parseAlternatives(tokens: string[]): Repeat[][] {
  let sequence: Repeat[] = [];
  const alternatives = [sequence];
  for (let token = tokens.pop(); token !== undefined && token !== ")"; token = tokens.pop()) {
    const last = sequence.at(-1);
    if (token === "|") {
      sequence = [];
      alternatives.push(sequence);
    } else if (token.startsWith("(")) {
      const inner = parseAlternatives(tokens);
      sequence.push({ atom: { alternatives: /[=!]$/.test(token) ? [[]] : inner }, min: 1, max: 1 });
    } else if (last && /^[*+?{]/.test(token)) {
      Object.assign(last, boundsOf(token));
    } else {
      sequence.push({ atom: { characters: charactersOf(token) }, min: 1, max: 1 });
    }
  }
  return alternatives;
}

function boundsOf(quantifier: string): { min: number; max: number } {
  const [, min, comma, max] = /^\{(\d+)(,?)(\d*)/.exec(quantifier) ?? [];
  if (min) return { min: Number(min), max: comma ? Number(max || Infinity) : Number(min) };
  return { min: quantifier[0] === "+" ? 1 : 0, max: quantifier[0] === "?" ? 1 : Infinity };
}

function charactersOf(token: string): string[] {
  if (/^(?:[$^]|\\[bBk1-9].*)$/.test(token)) return [""];
  if (!/^[[\\.]/.test(token)) return [token];
  const escapes = [...token.matchAll(/\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|U(\w{8}))/g)];
  const named = escapes.map((match) => String.fromCodePoint(Number.parseInt(match.slice(1).join(""), 16)));
  const regex = new RegExp(`^${token}$`, "u");
  const common = ALPHABET.filter((character) => regex.test(character));
  return common.length > 0 ? common : [...token, ...named].filter((character) => regex.test(character));
}

/** Optional repeats use up `room.spare` characters, from the left. */
function spell(sequence: Repeat[], choice: number, room: { spare: number }): string {
  let text = "";
  for (const { atom, min, max } of sequence) {
    const once = (within: { spare: number }): string =>
      "characters" in atom
        ? (atom.characters[choice % atom.characters.length] ?? "")
        : spell(atom.alternatives[choice % atom.alternatives.length] ?? [], choice, within);
    for (let count = 0; count < Math.min(min, MAX_LENGTH) && text.length < MAX_LENGTH; count++) text += once(room);
    for (let count = min; count < max && room.spare > 0; count++) {
      const more = once({ spare: 0 });
      if (more === "" || more.length > room.spare) break;
      room.spare -= more.length;
      text += more;
    }
  }
  return text;
}
