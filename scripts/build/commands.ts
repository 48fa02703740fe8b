// Makes the commands. Each is a small launcher in dist/, and bundles in dist/bundles/ that hold
// its libraries too. They are CommonJS, which Node starts sooner, and whose bytecode can be saved.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build, type Plugin } from "esbuild";
import type { Registry } from "../../src/language/entry.ts";
import { bundle } from "./bundle.ts";
import { bundleNameOf, DEFERRED_LIBRARIES, deferLibraries } from "./deferred-libraries.ts";
import { splitRegistry } from "./inline-registry.ts";
import { licencesOf } from "./licences.ts";
import { oneStartupChunk } from "./one-startup-chunk.ts";

const FOLDER = "dist/bundles";
const WORKER = "jsonid-worker";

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
    ...commands.map((name) => bundleCommand(name, plugins)),
    ...DEFERRED_LIBRARIES.map(bundleLibrary),
  ]);
  writeFileSync(`${FOLDER}/LICENSES.txt`, licencesOf(inputs.flat()));
  writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
  const buildId = digestOf(FOLDER);
  await Promise.all([...commands, WORKER].map((name) => writeLauncher(name, buildId)));
  for (const [script, ...args] of TYPICAL_RUNS) {
    execFileSync(process.execPath, [`dist/${script}`, ...args], { stdio: "pipe" });
  }
}

function bundleCommand(name: string, plugins: readonly Plugin[]): Promise<string[]> {
  const path = `src/cli/bin/${name}.ts`;
  const worker = name === "jsonid" ? "src/cli/identify/worker.ts" : undefined;
  return bundle({
    // Workers share jsonid's chunks, and so their bytecode.
    entryPoints: { [name]: path, ...(worker && { [WORKER]: `./${worker}` }) },
    outdir: FOLDER,
    chunkNames: `${name}-[name]-[hash]`,
    plugins: [...plugins, oneStartupChunk(path)],
  });
}

function bundleLibrary(name: string): Promise<string[]> {
  // Unlike `export *`, this also finds the exports of a CommonJS package.
  const stdin = { contents: `export * as library from "${name}";`, resolveDir: "." };
  return bundle({ stdin, outdir: FOLDER, entryNames: bundleNameOf(name) });
}

async function writeLauncher(name: string, buildId: string): Promise<void> {
  const contents = `import { bundleLoader } from "./src/cli/load-bundle.ts";
    const folder = __dirname + "/${basename(FOLDER)}";
    bundleLoader({ folder, buildId: "${buildId}", requireBuiltin: require })("./${name}.js");`;
  const outfile = `dist/${name}.js`;
  await build({
    stdin: { contents, resolveDir: "." },
    outfile,
    bundle: true,
    platform: "node",
    banner: { js: '#!/usr/bin/env node\n"use strict";' },
  });
  chmodSync(outfile, 0o755);
}

function digestOf(folder: string): string {
  const hash = createHash("sha256");
  for (const name of readdirSync(folder).sort()) hash.update(readFileSync(`${folder}/${name}`));
  return hash.digest("hex").slice(0, 12);
}
