// Compiling JavaScript takes a command longer than most of its jobs. So, much as Python does with
// `__pycache__`, the first run saves V8's bytecode beside a bundle, and later runs start from it.
// The build makes that first run. Where the folder is read-only and Node is another, all still
// works, from source.
import { accessSync, constants, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

type Require = (path: string) => unknown;

export interface Bundles {
  readonly folder: string;
  /** A digest of them all. V8 itself checks only that a source has the same length. */
  readonly buildId: string;
  /** Gives Node's own modules. */
  readonly requireBuiltin: Require;
}

/** A bundle is CommonJS between these two, which are in its file to spare copying it. */
export const OPENING = "(function (module, exports, require, __filename) {";
export const CLOSING = "})";

/** Scripts compiled from source, by the file that their bytecode belongs in. */
const unsaved = new Map<string, Script>();

/** Makes a `require` that gives a file of the folder for `./NAME`, running each bundle once. */
export function bundleLoader(bundles: Bundles): Require {
  const loaded = new Map<string, unknown>();
  // By the end, the functions that this run called have been compiled too.
  process.once("exit", () => {
    for (const [path, script] of unsaved) saveIfPossible(script, bundles.folder, path);
  });
  return function require(path) {
    if (!path.startsWith("./")) return bundles.requireBuiltin(path);
    if (!loaded.has(path)) loaded.set(path, load(bundles, path, require));
    return loaded.get(path);
  };
}

function load({ folder, buildId }: Bundles, name: string, require: Require): unknown {
  const filename = join(folder, name);
  if (name.endsWith(".json")) return JSON.parse(readFileSync(filename, "utf8"));
  // V8 takes the bytecode of any Node that shares its version, which is not always safe.
  const { version, platform, arch } = process;
  const cacheFile = `${filename}.${buildId}-${version}-${platform}-${arch}.cache`;
  const cachedData = readIfPossible(cacheFile);
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) unsaved.set(cacheFile, script);
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, require, filename);
  return module.exports;
}

function readIfPossible(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** V8 trusts what it is given, so no other run may ever see half a file. */
function saveIfPossible(script: Script, folder: string, path: string): void {
  const draft = `${path}.${Math.random().toString(36).slice(2)}.tmp`;
  try {
    accessSync(folder, constants.W_OK);
    try {
      writeFileSync(draft, script.createCachedData(), { flush: true });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // The next run is only slower.
  }
}
