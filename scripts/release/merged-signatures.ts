// Our signatures merged with PRONOM's, for DROID's users who can run no command.
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { attempt, Failure } from "../../src/cli/failure.ts";
import { BINARY, CONTAINER, defaultIn, type Slot } from "../../src/cli/install/droid/defaults.ts";
import { newestOf } from "../../src/cli/install/droid/sources.ts";
import {
  containerSourcesIn,
  type SignatureSource,
  signatureSourcesIn,
} from "../../src/cli/install/signature-sources.ts";
import { VERSION } from "../../src/version.ts";
import { type Download, filledText, runBuilt, withWindowsLines } from "./project.ts";

/** What `install droid` writes beside the newest release in `folder`, and how to load it by hand. */
export function mergedSignatures(folder: string): Download[] {
  const newest = (sourcesIn: (folder: string) => SignatureSource[], name: string) => {
    const source = newestOf(attempt(`read ${folder}`, () => sourcesIn(folder)));
    if (source) return source;
    throw new Failure(`--pronom needs a folder with PRONOM's ${name}, and ${folder} has none`);
  };
  const base = newest(signatureSourcesIn, "DROID_SignatureFile_V….xml");
  const containerBase = newest(containerSourcesIn, "container-signature-….xml");

  const home = mkdtempSync(join(tmpdir(), "json2pronom-release-"));
  try {
    place(base, join(home, BINARY.folder));
    place(containerBase, join(home, CONTAINER.folder));
    runBuilt("json2pronom", "install", "droid", "--home", home);
    const [binary, containers] = [installed(home, BINARY), installed(home, CONTAINER)];
    const release = `V${base.version}`;
    const text = filledText("loading-in-droid.txt", {
      version: VERSION,
      release,
      binary: binary.name,
      containers: containers.name,
      officialBinary: base.name,
      officialContainers: containerBase.name,
    });
    const name = `json2pronom-${release}-loading-in-DROID.txt`;
    return [binary, containers, { name, content: Buffer.from(withWindowsLines(text)) }];
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

function place({ name, path }: SignatureSource, folder: string): void {
  mkdirSync(folder);
  copyFileSync(path, join(folder, name));
}

function installed(home: string, slot: Slot): Download {
  const name = defaultIn(home, slot);
  if (name === undefined) throw new Failure(`install droid wrote nothing in ${slot.folder}`);
  return { name, content: readFileSync(join(home, slot.folder, name)) };
}
