import { writeFileSync } from "node:fs";
import { type BuildOptions, build, type TransformOptions, transform } from "esbuild";

const AS_COMMONJS = {
  format: "cjs",
  target: "node20",
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "importMeta.url" },
  banner: `"use strict";
const importMeta = { get url() { return require("node:url").pathToFileURL(__filename).href; } };`,
  // Names stay, for stack traces. Comments go: one character past Latin-1 makes V8 hold a whole
  // source in two bytes for each character.
  minifyWhitespace: true,
  legalComments: "none",
  lineLimit: 120,
} satisfies TransformOptions;

/**
 * Writes a bundle, split at each `import()`. esbuild splits only ES modules, so they
 * become CommonJS afterwards.
 * @returns the paths of the files that went in.
 */
export async function bundle(options: BuildOptions): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    ...options,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // Where a package offers both, its ES modules can be tree-shaken.
    mainFields: ["module", "main"],
    metafile: true,
    write: false,
  });
  await Promise.all(
    outputFiles.map(async ({ path, text }) => {
      writeFileSync(path, (await transform(text, AS_COMMONJS)).code);
    }),
  );
  return Object.keys(metafile.inputs);
}
