/** What the probe's `RoundTripKt` is asked, and its answer. A false flag is left out. */
import type { JsonSettings } from "../settings/schema.ts";
import type { ROUND_TRIPS } from "../support/formats.ts";

export interface Sample {
  /** What it shows, such as `without "id"`. */
  label: string;
  json: string;
}

export interface RoundTripRequest {
  /** The real `Json`. Without it, one is built from `settings`. */
  instance?: string | undefined;
  settings: { [Name in keyof JsonSettings]?: JsonSettings[Name] | undefined };
  /** The samples of definition `id` go through the serializer of `class`, with a String for each type parameter. */
  trials: { id: string; class: string; samples: Sample[] }[];
}

export interface Thrown {
  step: "read" | "write";
  message: string;
  /**
   * `user`: an `init` block or a serializer's own parsing. Otherwise the library found JSON of another shape than it was
   * asked for; with `libraryForSerializer`, a custom serializer had asked.
   */
  by: "user" | "library" | "libraryForSerializer";
}

/** `written` is what the `Json` writes for the value it read; `withDefaults` is the same with `encodeDefaults` on. */
export type RoundTrip = Sample & ({ thrown: Thrown } | { written: string; withDefaults: string });

/** Holds `samples`, a `failure` or `noClass`. */
export interface TrialResult {
  id: string;
  samples?: RoundTrip[];
  failure?: string;
  /** The runtime has no class of that name, as for a typealias. */
  noClass?: true;
}

export type RoundTrips = typeof ROUND_TRIPS & {
  /** The `Json` could not be had. */
  failure?: string;
  /** Those of the `instance`, as the probe names them. */
  settings?: Record<string, string | boolean>;
  trials: TrialResult[];
};
