import { defineConfig } from "vitest/config";

/** Suites that need more than Node, each in the folder of its name. */
const OUTSIDE_SUITES = ["data", "engines", "browser", "package"];

export default defineConfig({
  test: {
    coverage: { include: ["src"] },
    projects: [
      {
        test: {
          name: "unit",
          include: ["tests/**/*.test.ts"],
          exclude: OUTSIDE_SUITES.map((suite) => `tests/${suite}/**`),
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
      ...OUTSIDE_SUITES.map((name) => ({
        test: {
          name,
          include: [`tests/${name}/**/*.test.ts`],
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      })),
    ],
  },
});
