// Makes the commands. Each is a small launcher in dist/, and a bundle in dist/bundles/ that holds
// its libraries too. They are CommonJS, which Node starts sooner, and whose bytecode can be saved.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { CLOSING, OPENING } from "../../src/cli/load-bundle.ts";
import type { Registry } from "../../src/language/entry.ts";
import { bundleNameOf, DEFERRED_LIBRARIES, deferLibraries } from "./deferred-libraries.ts";
import { splitRegistry } from "./inline-registry.ts";
import { licencesOf } from "./licences.ts";

const FOLDER = "dist/bundles";

const FOR_NODE = { bundle: true, format: "cjs", platform: "node", target: "node20" } as const;

const FOR_BUNDLES = {
  ...FOR_NODE,
  // Where a package offers both, its ES modules can be tree-shaken.
  mainFields: ["module", "main"],
  define: { "import.meta.url": "importMeta.url" },
  banner: {
    js: `${OPENING}"use strict";
const importMeta = { get url() { return require("node:url").pathToFileURL(__filename).href; } };`,
  },
  footer: { js: CLOSING },
  // Names stay, for stack traces. Comments go: one dash that is not ASCII doubles a source's size.
  minifyWhitespace: true,
  legalComments: "none",
  lineLimit: 120,
  metafile: true,
} satisfies BuildOptions;

/** The first run of each bundle decides which of its functions are kept compiled. */
const TYPICAL_RUNS = [
  ["jsonid.js", "scripts/build/typical", "package.json", "dist/pattern.schema.json"],
  ["json2pronom.js", "scripts/build/typical"],
];

export async function buildCommands(registry: Registry): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const plugins = [splitRegistry(registry, FOLDER), deferLibraries];
  const commands = readdirSync("src/cli/bin").map((file) => basename(file, ".ts"));
  const inputs = await Promise.all([
    ...commands.map((name) => bundle(name, entryOf(name), plugins)),
    ...DEFERRED_LIBRARIES.map((name) => bundle(bundleNameOf(name), `export * from "${name}";`)),
  ]);
  writeFileSync(`${FOLDER}/LICENSES.txt`, licencesOf(inputs.flat()));
  writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
  const buildId = digestOf(FOLDER);
  await Promise.all([
    ...commands.map((name) => writeLauncher(name, name, "main", buildId)),
    writeLauncher("jsonid-worker", "jsonid", "worker", buildId),
  ]);
  for (const [script, ...args] of TYPICAL_RUNS) {
    execFileSync(process.execPath, [`dist/${script}`, ...args], { stdio: "pipe" });
  }
}

/** Workers share jsonid's bundle, and so its bytecode. */
function entryOf(command: string): string {
  const main = `exports.main = () => require("./src/cli/bin/${command}.ts");`;
  const worker = 'exports.worker = () => require("./src/cli/identify/worker.ts");';
  return command === "jsonid" ? `${main}\n${worker}` : main;
}

/** @returns the paths of the files that went into it. */
async function bundle(name: string, contents: string, plugins: Plugin[] = []): Promise<string[]> {
  const stdin = { contents, resolveDir: "." };
  const { metafile } = await build({
    ...FOR_BUNDLES,
    stdin,
    plugins,
    outfile: `${FOLDER}/${name}.js`,
  });
  return Object.keys(metafile.inputs);
}

async function writeLauncher(name: string, command: string, entry: string, buildId: string) {
  const contents = `import { loadBundle } from "./src/cli/load-bundle.ts";
    const folder = __dirname + "/${basename(FOLDER)}";
    loadBundle({ folder, buildId: "${buildId}", requireBuiltin: require }, "${command}.js").${entry}();`;
  const outfile = `dist/${name}.js`;
  const banner = { js: '#!/usr/bin/env node\n"use strict";' };
  await build({ ...FOR_NODE, stdin: { contents, resolveDir: "." }, banner, outfile });
  chmodSync(outfile, 0o755);
}

function digestOf(folder: string): string {
  const hash = createHash("sha256");
  for (const name of readdirSync(folder).sort()) hash.update(readFileSync(`${folder}/${name}`));
  return hash.digest("hex").slice(0, 12);
}
