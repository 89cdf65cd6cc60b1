import type { Conventions } from "../../model/schema.ts";
import type { Entries } from "./entries.ts";

/** What every part of one document shares. */
export interface Document {
  entries: Entries;
  conventions: Conventions;
  /** What a `$ref` has before the name. */
  prefix: string;
  /** It may have keywords and formats that plain JSON Schema does not. */
  isOpenApi: boolean;
}
