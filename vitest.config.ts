import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** Suites that need more than Node, each in the folder of its name. */
const OUTSIDE_SUITES = ["data", "engines", "browser", "package", "release"];

/** Each worker may run an engine, which can take gigabytes. */
const MOST_WORKERS = 4;

const SHARED = {
  // A worker then loads the source and reads the registry once, and not for each file.
  isolate: false,
  maxWorkers: Math.min(availableParallelism(), MOST_WORKERS),
};

/** Node reads this file of certificates at every start, and only npm has any use for it here. */
const OFFLINE = { NODE_EXTRA_CA_CERTS: "" };

export default defineConfig({
  test: {
    coverage: { include: ["src"] },
    globalSetup: "tests/support/run-folder.ts",
    projects: [
      {
        test: {
          ...SHARED,
          name: "unit",
          env: OFFLINE,
          include: ["tests/**/*.test.ts"],
          exclude: OUTSIDE_SUITES.map((suite) => `tests/${suite}/**`),
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
      ...OUTSIDE_SUITES.map((name) => ({
        test: {
          ...SHARED,
          name,
          env: name === "package" ? {} : OFFLINE,
          include: [`tests/${name}/**/*.test.ts`],
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      })),
    ],
  },
});
