import type { PackageIdentity } from "../model/schema.ts";
import type { Settings } from "./schema.ts";

const PYTHON_KEYWORDS = new Set(
  `and as assert async await break class continue def del elif else except finally for from global if import in is
  lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

/** An import package with one of these names would hide a module that the generated code needs. */
const PYTHON_MODULES = new Set(
  "collections datetime decimal enum functools json math pydantic re types typing uuid".split(" "),
);

const PRE_RELEASES: Record<string, string> = { alpha: "a", a: "a", m: "a", beta: "b", b: "b", rc: "rc", cr: "rc" };

/** The names and versions of the two packages, made valid for their registries. */
export function identityOf({ packageName, packageVersion, metadata }: Settings): PackageIdentity {
  const pipName = slug(metadata.pythonName ?? packageName);
  const version = splitVersion(packageVersion);
  return {
    npmName: npmName(packageName),
    npmVersion: npmVersion(version),
    pipName,
    pipVersion: pipVersion(version),
    pythonModule: pythonModule(pipName),
  };
}

function slug(name: string): string {
  const plain = name.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
  const joined = plain.toLowerCase().replace(/[^a-z0-9._-]+/g, "-");
  return joined.replace(/^[._-]+|[._-]+$/g, "") || "zodable-types";
}

function npmName(name: string): string {
  const [, scope, rest] = /^@([^/]+)\/(.+)$/.exec(name) ?? [];
  return scope && rest ? `@${slug(scope)}/${slug(rest)}` : slug(name);
}

function pythonModule(pipName: string): string {
  const name = pipName.replace(/[._-]+/g, "_");
  if (/^\d/.test(name)) return `_${name}`;
  return PYTHON_KEYWORDS.has(name) || PYTHON_MODULES.has(name) ? `${name}_` : name;
}

interface Version {
  release: string[];
  qualifiers: string[];
  build: string[];
}

function splitVersion(text: string): Version {
  const [, release = "0", qualifier = "", build = ""] =
    /^v?(\d+(?:\.\d+)*)?([^+]*)(?:\+(.*))?$/s.exec(text === "unspecified" ? "" : text.trim()) ?? [];
  const words = (part: string): string[] => (part.match(/[A-Za-z0-9]+/g) ?? []).map(withoutLeadingZeros);
  return { release: release.split(".").map(withoutLeadingZeros), qualifiers: words(qualifier), build: words(build) };
}

function withoutLeadingZeros(word: string): string {
  return word.replace(/^0+(?=\d+$)/, "");
}

function npmVersion({ release, qualifiers, build }: Version): string {
  const [major = "0", minor = "0", patch = "0", ...further] = release;
  const preRelease = [...further, ...qualifiers];
  return `${major}.${minor}.${patch}${suffix("-", preRelease)}${suffix("+", build)}`;
}

/** PEP 440: a known qualifier is a pre-release, and any other a development release that keeps it as a local label. */
function pipVersion({ release, qualifiers, build }: Version): string {
  const numbers = release.length === 1 && release[0] === "0" ? "0.0.0" : release.join(".");
  const words = qualifiers.map((word) => word.toLowerCase());
  const isSnapshot = words.at(-1) === "snapshot";
  const rest = isSnapshot ? words.slice(0, -1) : words;
  const [, label = "", count = "0"] = /^([a-z]+)\.?(\d+)?$/.exec(rest.join(".")) ?? [];
  const stage = Object.hasOwn(PRE_RELEASES, label) ? `${PRE_RELEASES[label]}${withoutLeadingZeros(count)}` : "";
  const isFinal = label === "final" || label === "release" || label === "ga";
  const unknown = stage || isFinal ? [] : rest;
  const development = isSnapshot || unknown.length > 0 ? ".dev0" : "";
  return `${numbers}${stage}${development}${suffix("+", [...unknown, ...build]).toLowerCase()}`;
}

function suffix(mark: string, words: string[]): string {
  return words.length > 0 ? mark + words.join(".") : "";
}
