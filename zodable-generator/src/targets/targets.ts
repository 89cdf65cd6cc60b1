import type { Settings } from "../settings/schema.ts";
import type { Target } from "./target.ts";

export interface TargetEntry {
  name: "npm" | "pip" | "schema";
  target: Target;
  isEnabled(settings: Settings): boolean;
}

export const TARGETS: TargetEntry[] = [
  // npm
  // pip
  // schema
];
