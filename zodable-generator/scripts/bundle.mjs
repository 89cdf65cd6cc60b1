import { build } from "esbuild";

await build({
  entryPoints: ["src/cli/engine.ts"],
  outfile: "dist/engine.cjs",
  bundle: true,
  format: "iife",
  globalName: "zodable",
  platform: "node",
  mainFields: ["module", "main"],
  target: "es2022",
  logLevel: "warning",
});
