// Most runs need few of the large libraries, and loading them all takes several times as long as
// starting Node. Each gets a file of its own, and in a command's bundle a stub whose exports are
// getters: `import { parse } from "yaml"` then loads yaml when `parse` is first used.
import type { Plugin } from "esbuild";

/** These are imported by name or as a namespace. A default import would get the stub itself. */
export const DEFERRED_LIBRARIES: readonly string[] = [
  "@eslint-community/regexpp",
  "fast-xml-parser",
  "fzstd",
  "iconv-lite",
  "js-yaml",
  "jschardet",
  "minizlib",
  "pako",
  "re2js",
  "saxes",
  "smol-toml",
  "xmlbuilder2",
  "yaml",
];

/** These bring streams and sockets. commander requires the first for a feature that we do not use. */
const DEFERRED_BUILTINS = ["node:child_process", "node:crypto", "node:v8", "node:zlib"];

export function bundleNameOf(library: string): string {
  return library.replace(/^@.*\//, "");
}

export const deferLibraries: Plugin = {
  name: "defer-libraries",
  setup(build) {
    const namespace = "deferred";
    build.onResolve({ filter: /./, namespace }, ({ path }) => ({ path, external: true }));
    build.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      DEFERRED_LIBRARIES.includes(path) || DEFERRED_BUILTINS.includes(path)
        ? { path, namespace }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace }, async ({ path }) => {
      const names = Object.keys(await import(path)).filter((name) => name !== "default");
      const exported = DEFERRED_BUILTINS.includes(path)
        ? `require("${path}")`
        : `require("./${bundleNameOf(path)}.js").library`;
      const contents = `let library;
        const load = () => (library ??= ${exported});
        for (const name of ${JSON.stringify(names)}) {
          Object.defineProperty(exports, name, { enumerable: true, get: () => load()[name] });
        }`;
      return { contents };
    });
  },
};
