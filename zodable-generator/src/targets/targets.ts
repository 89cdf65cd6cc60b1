import type { Settings } from "../settings/schema.ts";
import { pip } from "./pip/pip.ts";
import type { Target } from "./target.ts";

export interface TargetEntry {
  name: "npm" | "pip" | "schema";
  target: Target;
  isEnabled(settings: Settings): boolean;
}

export const TARGETS: TargetEntry[] = [
  // npm
  { name: "pip", target: pip, isEnabled: ({ enablePython }) => enablePython },
  // schema
];
