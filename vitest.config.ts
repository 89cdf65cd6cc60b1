import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [{ test: { name: "generator", include: ["zodable-generator/test/**/*.test.ts"], testTimeout: 180_000 } }],
  },
});
