// Makes the commands. Each is a small launcher in dist/, and bundles in dist/bundles/ that hold
// its libraries too. They are CommonJS, which Node starts sooner.

import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import type { Plugin } from "esbuild";
import type { Registry } from "../../src/language/entry.ts";
import { bundle } from "./bundle.ts";
import { bundleNameOf, DEFERRED_LIBRARIES, deferLibraries } from "./deferred-libraries.ts";
import { deferModule } from "./deferred-module.ts";
import { splitRegistry } from "./inline-registry.ts";
import { licencesOf } from "./licences.ts";
import { oneStartupChunk } from "./one-startup-chunk.ts";

const FOLDER = "dist/bundles";
const XML_READER = "./src/runtime/syntax/xml/read-xml.ts";
const WORKER = "jsonid-worker";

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
  for (const name of [...commands, WORKER]) writeLauncher(name);
}

function bundleCommand(name: string, plugins: readonly Plugin[]): Promise<string[]> {
  const path = `src/cli/bin/${name}.ts`;
  const worker = name === "jsonid" ? "src/cli/identify/worker.ts" : undefined;
  const xmlEntry = `${name}-read-xml`;
  return bundle({
    entryPoints: {
      [name]: path,
      [xmlEntry]: XML_READER,
      ...(worker && { [WORKER]: `./${worker}` }),
    },
    outdir: FOLDER,
    chunkNames: `${name}-[name]-[hash]`,
    plugins: [...plugins, deferModule(XML_READER, xmlEntry), oneStartupChunk(path)],
  });
}

function bundleLibrary(name: string): Promise<string[]> {
  // Unlike `export *`, this also finds the exports of a CommonJS package.
  const stdin = { contents: `export * as library from "${name}";`, resolveDir: "." };
  return bundle({ stdin, outdir: FOLDER, entryNames: bundleNameOf(name) });
}

function writeLauncher(name: string): void {
  const path = `dist/${name}.js`;
  writeFileSync(path, `#!/usr/bin/env node\nrequire("./${basename(FOLDER)}/${name}.js");\n`);
  chmodSync(path, 0o755);
}
