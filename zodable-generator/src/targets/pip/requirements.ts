/** The packages that this one depends on. */
import type { Dependency, Model } from "../../model/schema.ts";
import type { Settings } from "../../settings/schema.ts";
import { identifier } from "./identifiers.ts";
import { isStandard } from "./imports.ts";

/** Before 2.14, Pydantic forgets `by_name` inside a wrap validator, and overflows the stack on long chains. */
const OWN = ["annotated-types>=0.6", "pydantic>=2.14,<3", "typing-extensions>=4.14"];
const COMES_WITH_PYDANTIC = new Set(["annotated-types", "pydantic", "pydantic-core", "typing-extensions"]);

function dependencyNamed(name: string, { dependencies }: Model): Dependency | undefined {
  return dependencies?.find(({ npmName, pipName }) => npmName === name || pipName === name);
}

/** The module to import for a package that `@ZodImport` or an external definition names. */
export function moduleOf(source: string, model: Model): string {
  const path = source.split(".").map((part) => identifier(part, ""));
  return dependencyNamed(source, model)?.pythonModule ?? path.join(".");
}

/** As PEP 508 spells them. */
export function requirementsOf(
  model: Model,
  { externalPackageLocations: locations, enableTypescript }: Settings,
): string[] {
  const found = new Map<string, string>();
  const add = (name: string, source: string, isNpmToo: boolean, otherwise: string): void => {
    const key = [name, source].find((candidate) => Object.hasOwn(locations, candidate));
    const isShared = isNpmToo && enableTypescript && key === source;
    const specifier = key === undefined ? undefined : specifierOf(locations[key]?.trim() ?? "", isShared);
    if (!found.has(name)) found.set(name, name + (specifier ?? otherwise));
  };
  for (const { pipName, npmName, pipVersion } of model.dependencies ?? [])
    add(pipName, npmName, true, `==${pipVersion}`);
  const imports = model.imports ?? [];
  const npmSources = new Set(imports.filter(({ language }) => language === "typescript").map(({ source }) => source));
  for (const { language, source } of imports) {
    if (language !== "python" || source.startsWith(".") || isStandard(source)) continue;
    const name = dependencyNamed(source, model)?.pipName ?? distributionOf(source);
    if (!COMES_WITH_PYDANTIC.has(name)) add(name, source, npmSources.has(source), "");
  }
  return [...OWN, ...[...found.values()].sort()];
}

function distributionOf(source: string): string {
  return (source.split(".")[0] ?? "").replace(/[^A-Za-z0-9]+/g, "-").replace(/^-|-$/g, "");
}

/**
 * One setting holds the locations for npm and for pip. Undefined for one that pip cannot use: a relative path, or a URL
 * that npm is given too and that names no wheel.
 */
function specifierOf(location: string, isShared: boolean): string | undefined {
  if (/^(?:(?:[<>]=?|[=!~]=)\s*\d[\w.*+!]*\s*(?:,\s*|$))+$/.test(location)) return location.replace(/\s+/g, "");
  if (/^\d+(?:\.\d+)*$/.test(location)) return `==${location}`;
  const [, mark, major = "0", minor = "0", patch = "0"] = /^([\^~])(\d+)\.(\d+)\.(\d+)$/.exec(location) ?? [];
  if (mark) {
    const next = mark === "^" && major !== "0" ? `${Number(major) + 1}` : `${major}.${Number(minor) + 1}`;
    return `>=${major}.${minor}.${patch},<${next}`;
  }
  const url = location.replace(/^(?:file:)?\/(?!\/)/, "file:///").replace(/\s/g, "%20");
  const isUrl = /^(?:https?|file|(?:git|hg|svn)\+[a-z]+):\/\//.test(url);
  return isUrl && (!isShared || url.endsWith(".whl")) ? ` @ ${url}` : undefined;
}
