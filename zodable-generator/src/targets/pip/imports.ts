/** A module's imports and `__all__`, in the order that isort and Ruff expect. */
import { compareText, groupBy } from "../../support/order.ts";
import { brackets, list, print, sequence } from "../code.ts";
import { words } from "./identifiers.ts";
import { LAYOUT, listLiteral, quote } from "./syntax.ts";

export interface Imported {
  module: string;
  name: string;
  local: string;
}

/** The standard modules in which a type may be found. */
const STANDARD_MODULES =
  words(`abc array builtins collections dataclasses datetime decimal enum fractions functools http
  ipaddress numbers os pathlib re string time types typing urllib uuid zoneinfo`);

const IMPORT_LAYOUT = { ...LAYOUT, width: 88 };
const NAMES = { ...brackets("(", ")"), open: "", close: "" };

export function importKey(module: string, name: string, local: string): string {
  return `${module} ${name} ${local}`;
}

export function importsOf(keys: Iterable<string>): Imported[] {
  return [...keys].map((key) => {
    const [module = "", name = "", local = ""] = key.split(" ");
    return { module, name, local };
  });
}

export function isStandard(module: string): boolean {
  return STANDARD_MODULES.has(module.split(".")[0] ?? "");
}

export function importBlock(imports: readonly Imported[]): string {
  const section = ({ module }: Imported): string => (isStandard(module) ? "1" : module.startsWith(".") ? "3" : "2");
  const sorted = inOrder(
    imports,
    (it) =>
      `${section(it)} ${natural(it.module.toLowerCase())} ${caseRank(it.name)} ${natural(it.name.toLowerCase())} ${it.local}`,
  );
  return [...groupBy(sorted, section).values()].map(importSection).join("\n\n");
}

function importSection(imports: Imported[]): string {
  const statements = groupBy(imports, ({ module, name, local }) => (name === local ? module : `${module} ${local}`));
  const lines = [...statements.values()].map((group) => {
    const names = group.map(({ name, local }) => (name === local ? name : `${name} as ${local}`));
    return print(sequence([`from ${group[0]?.module} import `, list(names, NAMES)]), IMPORT_LAYOUT, new Set());
  });
  return lines.join("\n");
}

export function exportList(names: readonly string[]): string {
  if (names.length === 0) return "__all__: list[str] = []";
  const sorted = inOrder(names, (name) => `${caseRank(name)} ${natural(name)}`);
  return print(sequence(["__all__ = ", listLiteral(sorted.map(quote))]), LAYOUT, new Set());
}

function inOrder<Item>(items: readonly Item[], key: (item: Item) => string): Item[] {
  const keyed = items.map((item) => ({ item, key: key(item) }));
  return keyed.sort((a, b) => compareText(a.key, b.key)).map(({ item }) => item);
}

/** Constants, then classes, then the rest. */
function caseRank(name: string): number {
  if (name.length > 1 && name === name.toUpperCase() && name !== name.toLowerCase()) return 0;
  return name[0] !== name[0]?.toLowerCase() ? 1 : 2;
}

/** Makes `Int8` sort before `Int16`. Digits after a leading zero compare one by one. */
function natural(name: string): string {
  return name.replace(/[0-9]+/g, (digits) =>
    digits[0] === "0" ? digits : `1${String(digits.length).padStart(3, "0")}${digits}`,
  );
}
