// Each file that a command loads adds to its start-up time, and esbuild makes a chunk for each
// set of `import()` targets that share a module: some twenty for what `jsonid` always needs. If
// every target imports all of that too, those sets are equal, and so there is one chunk.
import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import type { Plugin } from "esbuild";

const NAMESPACE = "with-startup";
const STATIC_IMPORT = /^import (?!type )[^;]*? from "(\.[^"]+)";/gm;

/** A further entry point, whose path must start with a dot, is treated as such a target. */
export function oneStartupChunk(command: string): Plugin {
  const imports = [...readFileSync(command, "utf8").matchAll(STATIC_IMPORT)].map(
    ([, path = ""]) => `import ${JSON.stringify(resolve(dirname(command), path))};`,
  );
  return {
    name: "one-startup-chunk",
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
        kind === "dynamic-import" || kind === "entry-point"
          ? { path: relative(".", resolve(resolveDir, path)), namespace: NAMESPACE }
          : undefined,
      );
      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
        contents: [...imports, `export * from ${JSON.stringify(resolve(path))};`].join("\n"),
        resolveDir: resolve("."),
      }));
    },
  };
}
