import { DEFAULT_JSON } from "../../settings/defaults.ts";
import type { JsonSettings, Settings } from "../../settings/schema.ts";
import type { Diagnostics } from "../../support/diagnostics.ts";
import type { Probing } from "../probing.ts";
import type { Resolution } from "../resolution.ts";

/** The stated settings over those of the `instance` over the defaults. */
export function jsonSettingsOf(settings: Settings, probing: Probing, diagnostics: Diagnostics): JsonSettings {
  const { instance: name, ...stated } = settings.json;
  const read = name === undefined ? {} : settingsOfInstance(name, probing, diagnostics);
  if (read.namingStrategy === "CUSTOM" && !stated.namingStrategy) {
    diagnostics.error(
      undefined,
      `${name} has a naming strategy of its own, which Zodable cannot follow. Use a built-in one or @SerialName; ` +
        "if it writes what a built-in one does, state that with json { namingStrategy }.",
    );
    read.namingStrategy = "NONE";
  }
  const known = Object.entries(read).filter(([key]) => Object.hasOwn(DEFAULT_JSON, key));
  return Object.assign({ ...DEFAULT_JSON }, Object.fromEntries(known), stated);
}

/** `validate()` is written before the instance is compiled, so it knows only a stated strategy. */
export function checkValidatorNaming({ settings, json, diagnostics }: Resolution): void {
  if (json.namingStrategy === (settings.json.namingStrategy ?? "NONE")) return;
  diagnostics.warning(
    undefined,
    `validate() cannot see the naming strategy of ${settings.json.instance}, so its paths differ from the JSON keys. ` +
      `State it too: json { namingStrategy = dev.zodable.NamingStrategy.${json.namingStrategy} }.`,
  );
}

function settingsOfInstance(
  name: string,
  probing: Probing,
  diagnostics: Diagnostics,
): Record<string, string | boolean> {
  const instance = probing.instance(name);
  if (instance?.settings) return { ...instance.settings };
  diagnostics.error(
    undefined,
    instance
      ? `json { instance = "${name}" } cannot be read: ${instance.failure}. Name a top-level property, or one of an object, that holds a Json.`
      : `json { instance = "${name}" } needs classes compiled for the JVM. Add a JVM target, or state the settings in json { }.`,
  );
  return {};
}
