/** Reads Zodable's own files, trusting nothing in them. */
import * as z from "zod";
import { Declarations, Location } from "../declarations/schema.ts";
import { locationsIn } from "../diff/snapshot.ts";
import type { LocatedModel } from "../diff/version.ts";
import { requireIntegrity } from "../model/integrity.ts";
import { type Locations, Model, Module } from "../model/schema.ts";
import { ProbeResult } from "../probe/schema.ts";
import { DECLARATIONS, type FileFormat, MODEL, MODULE, SERIALIZERS } from "../support/formats.ts";
import { damaged, parseStored } from "../support/stored.ts";
import { formatPath, type Path } from "../values/problem.ts";
import type { Terminal } from "./terminal.ts";
import { nameOf, readText } from "./text-input.ts";

export async function readModel(path: string, terminal: Terminal): Promise<LocatedModel> {
  const text = await readText(path, terminal);
  const model = opened(text, path, MODEL, Model);
  requireIntegrity(model, nameOf(path));
  return { model, locations: locationsIn(text, nameOf(path)) };
}

export async function readModule(path: string, terminal: Terminal): Promise<Module> {
  const module = opened(await readText(path, terminal), path, MODULE, Module);
  requireIntegrity(module.model, nameOf(path));
  return module;
}

export async function readDeclarations(path: string, terminal: Terminal): Promise<Declarations> {
  return opened(await readText(path, terminal), path, DECLARATIONS, Declarations);
}

export async function readSerializers(path: string, terminal: Terminal): Promise<ProbeResult> {
  return opened(await readText(path, terminal), path, SERIALIZERS, ProbeResult);
}

export async function readLocations(path: string, terminal: Terminal): Promise<Locations> {
  const text = await readText(path, terminal);
  try {
    return z.record(z.string(), Location).parse(JSON.parse(text));
  } catch {
    throw damaged(nameOf(path), ["it does not map types to files and lines"]);
  }
}

/** Returns what was stored and not Zod's copy, which would lose a key named `__proto__`. */
function opened<T extends FileFormat>(text: string, path: string, format: FileFormat, schema: z.ZodType<T>): T {
  const value = parseStored<T>(text, format, nameOf(path));
  let issues: z.core.$ZodIssue[];
  try {
    issues = schema.safeParse(value).error?.issues ?? [];
  } catch (error) {
    throw error instanceof RangeError ? damaged(nameOf(path), ["its types are nested too deeply"]) : error;
  }
  if (issues.length > 0)
    throw damaged(
      nameOf(path),
      issues.map(({ path: at, message }) => `${formatPath(at as Path)}: ${message}`),
    );
  return value;
}
