// A module of ours that a command loads at its first use, where `import()` cannot be awaited. It is
// an entry point of the command's bundle, so the two share their other modules.
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";

/** `path` starts with a dot, and the module exports only functions. `entry` names its file. */
export function deferModule(path: string, entry: string): Plugin {
  const namespace = "deferred-module";
  return {
    name: namespace,
    setup(build) {
      build.onResolve({ filter: /./, namespace }, ({ path }) => ({ path, external: true }));
      // The entry point itself comes here by an absolute path.
      build.onResolve({ filter: /^\..*\.ts$/ }, (imported) =>
        imported.kind === "import-statement" &&
        resolve(imported.resolveDir, imported.path) === resolve(path)
          ? { path: basename(path), namespace }
          : undefined,
      );
      build.onLoad({ filter: /./, namespace }, async () => {
        const stubs = Object.keys(await import(pathToFileURL(path).href)).map(
          (name) => `export const ${name} = (...all) => load().${name}(...all);`,
        );
        const loader = `let loaded; const load = () => (loaded ??= require("./${entry}.js"));`;
        return { contents: [loader, ...stubs].join("\n") };
      });
    },
  };
}
