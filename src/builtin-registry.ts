// Under tsx and vitest this module reads registry/ when it is imported. In a bundle the build
// replaces it with its result (scripts/build/inline-registry.ts), so that commands, the library and
// the browser page get plain data, and need no file system, yaml or zod for it.
import { readdirSync, readFileSync } from "node:fs";
import type { Registry } from "./language/entry.ts";
import { parsePattern } from "./language/parse-pattern.ts";
import { buildRegistry } from "./language/registry.ts";

const folder = new URL("../registry/", import.meta.url);

export const builtinRegistry: Registry = buildRegistry(
  readdirSync(folder)
    .filter((name) => /^[^.].*\.yaml$/.test(name))
    .flatMap((name) => {
      const text = readFileSync(new URL(name, folder), "utf8");
      return parsePattern({ file: `registry/${name}`, text }).entries;
    }),
);
