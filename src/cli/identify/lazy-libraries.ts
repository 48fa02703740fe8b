import { createRequire } from "node:module";
import type { Libraries } from "../../runtime/libraries.ts";

const require = createRequire(import.meta.url);

const PACKAGES: Readonly<Record<keyof Libraries, string>> = {
  re2: "re2js",
  yaml: "js-yaml",
  toml: "smol-toml",
  pako: "pako",
  bzip2: "unbzip2-stream/lib/bzip2.js",
};

/** Loads each library when a file first needs it. Unlike `import()`, `require` does not wait. */
export function lazyLibraries(): Libraries {
  const libraries = {};
  for (const [name, path] of Object.entries(PACKAGES)) {
    let library: unknown;
    Object.defineProperty(libraries, name, { get: () => (library ??= require(path)) });
  }
  return libraries as Libraries;
}
