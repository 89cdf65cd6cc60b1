/** The setting or annotation that would mend a mismatch. */
import { DEFAULT_JSON } from "../settings/defaults.ts";
import type { JsonSettings, Settings } from "../settings/schema.ts";
import type { Mismatch } from "./mismatch.ts";
import { classOf } from "./plan.ts";
import type { RoundTrips } from "./schema.ts";

export interface Difference {
  name: keyof JsonSettings;
  /** Names the stated value, the real one, and the remedy. */
  sentence: string;
}

/** What each setting can put at odds. */
const EFFECTS: Record<keyof JsonSettings, Mismatch["about"][]> = {
  explicitNulls: ["presence"],
  encodeDefaults: ["omission"],
  coerceInputValues: ["value"],
  ignoreUnknownKeys: ["keys"],
  classDiscriminator: ["keys", "presence", "value"],
  classDiscriminatorMode: ["keys", "presence", "omission", "value"],
  namingStrategy: ["keys", "presence", "omission"],
  useArrayPolymorphism: ["value"],
  allowStructuredMapKeys: ["value"],
  decodeEnumsCaseInsensitive: ["value"],
  useAlternativeNames: ["keys", "presence", "value"],
};

export function differences({ json }: Settings, real: RoundTrips["settings"]): Difference[] {
  return (Object.keys(DEFAULT_JSON) as (keyof JsonSettings)[]).flatMap((name) => {
    const [stated, actual] = [json[name], real?.[name]];
    if (stated === undefined || actual === undefined || stated === actual) return [];
    const shown = (value: unknown): string => (name === "classDiscriminator" ? JSON.stringify(value) : String(value));
    const sentence = `The build states json { ${name} = ${shown(stated)} }, but ${json.instance} has ${shown(actual)}: remove the stated setting.`;
    return [{ name, sentence }];
  });
}

export function explaining({ about }: Mismatch, differing: Difference[]): Difference[] {
  return differing.filter(({ name }) => EFFECTS[name].includes(about));
}

export function remedyFor(mismatch: Mismatch, differing: Difference[], { wire }: Settings): string {
  const causes = explaining(mismatch, differing);
  if (causes.length > 0) return causes.map(({ sentence }) => sentence).join(" ");
  if (mismatch.about === "default")
    return "Something changes the property after it gets its default: give the default as a constant or a call, which the packages do not fill in.";
  const { owner, field } = mismatch.place;
  const own = classOf(owner.id);
  const line = (name: string): string => `wire(${JSON.stringify(name)}, ${JSON.stringify(wire[name])})`;
  if (Object.hasOwn(wire, own)) return `Correct ${line(own)} to the type that Kotlin writes.`;
  if (!field)
    return `If it has a custom serializer, correct that serializer's descriptor, or state what it writes with wire("${own}", "<type>").`;
  const lines = Object.keys(wire).map(line);
  const listed = `${lines.slice(0, 3).join(", ")}${lines.length > 3 ? ", …" : ""}`;
  const stated =
    lines.length > 0 ? `If a stated shape applies here (${listed}), correct it. Otherwise correct` : "Correct";
  return `${stated} the descriptor of the property's serializer, or state what it writes with wire("<serializer>", "<type>") or @ZodType.`;
}
