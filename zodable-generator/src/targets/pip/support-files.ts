import type { OutputFile } from "../target.ts";
import init from "./support/__init__.py?raw" with { type: "text" };
import binary from "./support/binary.py?raw" with { type: "text" };
import cycles from "./support/cycles.py?raw" with { type: "text" };
import decimals from "./support/decimals.py?raw" with { type: "text" };
import durations from "./support/durations.py?raw" with { type: "text" };
import enums from "./support/enums.py?raw" with { type: "text" };
import errors from "./support/errors.py?raw" with { type: "text" };
import flatMaps from "./support/flat_maps.py?raw" with { type: "text" };
import generics from "./support/generics.py?raw" with { type: "text" };
import keys from "./support/keys.py?raw" with { type: "text" };
import model from "./support/model.py?raw" with { type: "text" };
import numbers from "./support/numbers.py?raw" with { type: "text" };
import presence from "./support/presence.py?raw" with { type: "text" };
import quoted from "./support/quoted.py?raw" with { type: "text" };
import rules from "./support/rules.py?raw" with { type: "text" };
import tagged from "./support/tagged.py?raw" with { type: "text" };
import text from "./support/text.py?raw" with { type: "text" };
import times from "./support/times.py?raw" with { type: "text" };
import unknown from "./support/unknown.py?raw" with { type: "text" };
import untagged from "./support/untagged.py?raw" with { type: "text" };
import values from "./support/values.py?raw" with { type: "text" };

const SOURCES = {
  ...{ binary, cycles, decimals, durations, enums, errors, flat_maps: flatMaps, generics, keys, model, numbers },
  ...{ presence, quoted, rules, tagged, text, times, unknown, untagged, values },
};

/** `formats` is written for each package; the others are copied. */
export type SupportModule = keyof typeof SOURCES | "formats";

export const SUPPORT_PACKAGE = "_support";

/** The wanted modules of the support package, and those that they import. */
export function supportFiles(wanted: Iterable<string>, formats: string): OutputFile[] {
  const sources: Record<string, string> = { ...SOURCES, formats, __init__: init };
  const names = new Set(["__init__", ...wanted]);
  const files: OutputFile[] = [];
  for (const name of names) {
    const source = sources[name] ?? "";
    for (const [, imported = ""] of source.matchAll(/^from \.(\w+) import/gm)) names.add(imported);
    files.push({ path: `${SUPPORT_PACKAGE}/${name}.py`, text: source });
  }
  return files;
}
