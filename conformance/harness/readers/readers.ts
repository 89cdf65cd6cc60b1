import { ajv } from "./ajv.ts";
import { arktype } from "./arktype.ts";
import { pydantic } from "./pydantic.ts";
import type { Reader } from "./reader.ts";
import { zod } from "./zod.ts";

/** Each is held against the judges on every case. */
export const READERS: Reader[] = [zod, arktype, ajv, pydantic];
