/**
 * The wire model: the JSON that a module's types travel as. Its promises:
 * - Definitions are sorted by id. Fields, entries and members keep the serializer's order.
 * - Every reference names a definition in the model, and no alias leads back to itself without a list, a map or an
 *   object between.
 * - Names are given as declared and as serialized. Nothing is escaped, and nothing but a user's own code belongs to one
 *   target. No serializer's rule is left to apply.
 * - It holds no path, line or time. A false flag or an empty list is left out.
 */
import * as z from "zod";
import type { Location } from "../declarations/schema.ts";
import { MODEL, MODULE } from "../support/formats.ts";
import { flag, Reference, Scalar, WireType } from "./types.ts";

const Language = z.enum(["typescript", "python"]);
export type Language = z.infer<typeof Language>;

const documented = {
  /** Markdown, with `\n` between lines. */
  doc: z.string().optional(),
  /** The message of `@Deprecated`, which may be empty. */
  deprecated: z.string().optional(),
};

/** What Kotlin reads when a key is absent. */
const Absent = z.discriminatedUnion("kind", [
  /** Null. Zod leaves the key absent; Pydantic reads `None`. */
  z.object({ kind: z.literal("null") }),
  /** A literal default, which is filled in: the JSON text of a scalar that is not null, `[]` or `{}`. */
  z.object({ kind: z.literal("value"), json: z.string() }),
  /** Something we cannot know, so the key must stay absent. */
  z.object({ kind: z.literal("unknown") }),
]);
export type Absent = z.infer<typeof Absent>;

const Field = z.object({
  /** The Kotlin property. For a tag, its key. */
  name: z.string(),
  key: z.string(),
  /** Further keys that are read as `key`, and never written. */
  aliases: z.array(z.string()).optional(),
  type: WireType,
  /** The field is no property but the class's discriminator. Its type is a literal, and it comes first. */
  tag: flag,
  /** Left out when Kotlin refuses an absent key. Targets ask `presenceOf`, which also heeds `optionals`. */
  absent: Absent.optional(),
  /** The setting by which packages depart from Kotlin for this nullable property without a default. */
  optionals: z.enum(["NULLISH", "NULLABLE", "OPTIONAL"]).optional(),
  /** Kotlin may leave the key out when it writes. */
  mayOmit: flag,
  /** A null that the type does not take, or a string that its enum does not know, is read as an absent key. */
  coerced: flag,
  access: z.enum(["readOnly", "writeOnly"]).optional(),
  /** The message for an absent key or a null, from a rule that forbids them. */
  requiredMessage: z.string().optional(),
  /** The key must be present and not null when the field with `key`, its default filled in, equals the value. */
  requiredIf: z.array(z.object({ key: z.string(), equals: Scalar, message: z.string().optional() })).optional(),
  /** This language's package treats the key as one of `droppedKeys`. */
  ignoredIn: Language.optional(),
  ...documented,
});
export type Field = z.infer<typeof Field>;

const definition = {
  /** The qualified Kotlin name. One derived from a class adds `#` and a label: `com.acme.User#Untagged`. */
  id: z.string(),
  /** Unique in the model. It may hold any character that Kotlin allows, and be a keyword or a built-in of a target. */
  name: z.string(),
  parameters: z.array(z.string()).optional(),
  /** Another module's package exports it, as `name`: targets import it instead of defining it. */
  external: z.object({ npmName: z.string(), name: z.string() }).optional(),
  /** A user's text that replaces the whole definition in that language. */
  overrides: z.partialRecord(Language, z.string()).optional(),
  /** The only way it travels: to the server, or from it. */
  direction: z.enum(["request", "response"]).optional(),
  /** It travels both ways, although only definitions of one direction reach it. */
  twoWay: flag,
  ...documented,
};

const ObjectDefinition = z.object({
  kind: z.literal("object"),
  ...definition,
  fields: z.array(Field),
  /** What the packages do with an unknown key. Left out: they strip it. */
  unknownKeys: z.enum(["reject", "keep"]).optional(),
  /** Kotlin skips an unknown key instead of refusing it. */
  ignoresUnknownKeys: flag,
  /** Accepted with any value and dropped, whatever `unknownKeys` says. */
  droppedKeys: z.array(z.string()).optional(),
  /** The id of a definition with the same parameters and fields but no tag. */
  untagged: z.string().optional(),
});
export type ObjectDefinition = z.infer<typeof ObjectDefinition>;

const EnumEntry = z.object({
  name: z.string(),
  /** A string, unless a custom serializer writes something else. Two entries may share one. */
  value: Scalar,
  /** Further strings that are read as `value`. */
  aliases: z.array(z.string()).optional(),
  ...documented,
});
export type EnumEntry = z.infer<typeof EnumEntry>;

/** Packages also take a string or a tag that is not listed, type it apart and hand it back intact. Kotlin does not. */
const open = flag;

const EnumDefinition = z.object({
  kind: z.literal("enum"),
  ...definition,
  entries: z.array(EnumEntry),
  /** Values and aliases are compared in lower case, and read as the entry's own value. */
  caseInsensitive: flag,
  open,
});
export type EnumDefinition = z.infer<typeof EnumDefinition>;

const Tagging = z.discriminatedUnion("style", [
  /** Each member is an object definition whose tag field has this key. */
  z.object({ style: z.literal("property"), key: z.string() }),
  /** `[tag, member]` */
  z.object({ style: z.literal("array") }),
  /** `{ tag: member }` */
  z.object({ style: z.literal("wrapper") }),
  /**
   * The member alone. Of the object members, only those that know most of a payload's keys are tried, in order, so a
   * payload neither loses keys to a smaller member nor passes as one when the larger refuses it.
   */
  z.object({ style: z.literal("none") }),
]);
export type Tagging = z.infer<typeof Tagging>;

const Member = z.object({ tag: z.string().optional(), type: Reference });
export type Member = z.infer<typeof Member>;

/** Members are the distinct leaves; there may be none. */
const UnionDefinition = z.object({
  kind: z.literal("union"),
  ...definition,
  tagging: Tagging,
  members: z.array(Member),
  open,
});
export type UnionDefinition = z.infer<typeof UnionDefinition>;

/** A name for a type: a value class, a typealias, or a class with a custom serializer. */
const AliasDefinition = z.object({ kind: z.literal("alias"), ...definition, type: WireType });
export type AliasDefinition = z.infer<typeof AliasDefinition>;

const Definition = z.discriminatedUnion("kind", [ObjectDefinition, EnumDefinition, UnionDefinition, AliasDefinition]);
export type Definition = z.infer<typeof Definition>;

/** The settings that shape what packages export. */
const Conventions = z.object({
  longs: z.enum(["NUMBER", "BIGINT"]),
  dates: z.enum(["STRING", "DATE"]),
  pythonNames: z.enum(["SNAKE_CASE", "WIRE"]),
  schemaSuffix: z.string(),
  typePrefix: z.string(),
});
export type Conventions = z.infer<typeof Conventions>;

const PackageIdentity = z.object({
  npmName: z.string(),
  npmVersion: z.string(),
  pipName: z.string(),
  pipVersion: z.string(),
  pythonModule: z.string(),
});
export type PackageIdentity = z.infer<typeof PackageIdentity>;

/** From `@ZodImport`: the name is in scope for users' code, and its package is a dependency. */
const Import = z.object({
  language: Language,
  /** Exactly what is imported: `IdSchema`, `Id`. */
  name: z.string(),
  source: z.string(),
});
export type Import = z.infer<typeof Import>;

/** Another module's packages, which `external` definitions name by `npmName`. */
const Dependency = PackageIdentity.extend({ conventions: Conventions, plainTypes: flag, arkType: flag });
export type Dependency = z.infer<typeof Dependency>;

export const Model = z.object({
  format: z.literal(MODEL.format),
  version: z.literal(MODEL.version),
  conventions: Conventions,
  /** Those that have a package, whose exported names the breaking-change check guards. Left out: both. */
  languages: z.array(Language).optional(),
  definitions: z.array(Definition),
  imports: z.array(Import).optional(),
  dependencies: z.array(Dependency).optional(),
});
export type Model = z.infer<typeof Model>;

/** `module.json`: what a module hands to those that depend on it. */
export const Module = z.object({
  format: z.literal(MODULE.format),
  version: z.literal(MODULE.version),
  package: Dependency,
  /** The settings that decide the wire form. Its types can be imported only where these agree. */
  wireSettings: z.record(z.string(), z.union([z.string(), z.boolean()])),
  model: Model,
});
export type Module = z.infer<typeof Module>;

/** `locations.json`: by a definition's id, and by `memberKey` for its fields and entries. */
export type Locations = Record<string, Location>;
