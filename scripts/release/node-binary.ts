// What a Node program is, read from its bytes, since one for another platform cannot be run.
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { attempt, Failure, ifPossible } from "../../src/cli/failure.ts";

/** In the words of Node's own downloads. */
export interface Platform {
  readonly system: "linux" | "darwin" | "win";
  readonly processor: "x64" | "arm64";
}

export interface NodeBinary extends Platform {
  readonly version: string;
  readonly content: Buffer;
  readonly licence: Buffer;
}

const CURE = "give --node the program from one of Node's official downloads";

export function readNode(path: string): NodeBinary {
  const content = attempt(`read ${path}`, () => readFileSync(path));
  const platform = ifPossible(() => platformOf(content));
  if (!platform) {
    throw new Failure(`${path} is no program for x64 or arm64 Linux, macOS or Windows: ${CURE}`);
  }
  // Node holds the address of its own source, and the settings that it was built with.
  const text = content.toString("latin1");
  const [, version, major] = /\/download\/release\/v((\d+)\.\d+\.\d+)\//.exec(text) ?? [];
  if (version === undefined) throw new Failure(`${path} does not hold the whole of Node: ${CURE}`);
  const shared = /"node_shared_(\w+)": ?true/.exec(text)?.[1];
  if (shared) throw new Failure(`${path} needs this system's ${shared} library: ${CURE}`);
  const least = Number(manifest.engines.node.replace(">=", ""));
  if (Number(major) < least) {
    throw new Failure(`${path} is Node ${version}, and the commands need ${least} or later`);
  }
  return { ...platform, version, content, licence: licenceOf(path) };
}

/** From the header of an ELF, Mach-O or PE file. */
function platformOf(bytes: Buffer): Platform | undefined {
  const of = (system: Platform["system"], code: number, x64: number, arm64: number) => {
    if (code !== x64 && code !== arm64) return undefined;
    return { system, processor: code === x64 ? "x64" : "arm64" } as const;
  };
  const start = bytes.toString("latin1", 0, 4);
  if (start === "\x7fELF") return of("linux", bytes.readUInt16LE(18), 0x3e, 0xb7);
  if (start === "\xcf\xfa\xed\xfe")
    return of("darwin", bytes.readUInt32LE(4), 0x1000007, 0x100000c);
  if (!start.startsWith("MZ")) return undefined;
  return of("win", bytes.readUInt16LE(bytes.readUInt32LE(0x3c) + 4), 0x8664, 0xaa64);
}

/** Looks where Node's own downloads, Linux packages and conda keep it. */
export function licenceOf(program: string): Buffer {
  const folder = dirname(realpathSync(program));
  const places = [folder, dirname(folder)].flatMap((prefix) => [
    join(prefix, "LICENSE"),
    join(prefix, "share/doc/nodejs/LICENSE"),
    join(prefix, "share/doc/nodejs/copyright"),
    ...(ifPossible(() => condaLicences(prefix)) ?? []),
  ]);
  const licence = places
    .map((path) => ifPossible(() => readFileSync(path)))
    .find((content) => content?.includes("Node.js is licensed"));
  if (licence) return licence;
  throw new Failure(`Node's licence must go with it: put its LICENSE file in ${folder}`);
}

function condaLicences(prefix: string): string[] {
  const records = join(prefix, "conda-meta");
  return readdirSync(records)
    .filter((name) => name.startsWith("nodejs-"))
    .map((name) => JSON.parse(readFileSync(join(records, name), "utf8")).extracted_package_dir)
    .map((unpacked) => join(unpacked, "info/licenses/LICENSE"));
}
