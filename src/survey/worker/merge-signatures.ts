import { MOST_MIB } from "../../authoring/input-files.ts";
import { readText } from "../../browser/read-file.ts";
import { builtinRegistry } from "../../builtin-registry.ts";
import { compile } from "../../compiler/compile.ts";
import { readContainerRelease, readRelease } from "../../compiler/official/release.ts";
import { SignatureFileError } from "../../signature/error.ts";
import type { OfficialContainers } from "../../signature/read-container-xml.ts";
import { VERSION } from "../../version.ts";

export interface Merged {
  /** The names of PRONOM's files that went in. */
  readonly sources: readonly string[];
  /** It is absent until PRONOM's binary signature file is given, which the other depends on. */
  readonly binary?: File;
  readonly containers?: File;
}

interface Release {
  readonly name: string;
  readonly text: string;
  /** For a container file, the date in its name. */
  readonly version: number | string;
  readonly containers?: OfficialContainers;
}

/** Of each kind of file, the last one given counts. */
export async function mergeSignatures(files: readonly File[]): Promise<Merged> {
  const releases = await Promise.all(files.map(releaseIn));
  const base = releases.findLast(({ containers }) => !containers);
  const zipped = releases.findLast(({ containers }) => containers);
  const sources = [base, zipped].flatMap((release) => release?.name ?? []);
  if (!base) return { sources };
  const binary = compile(builtinRegistry, {
    merge: base.text,
    officialContainers: zipped?.containers,
  });
  const containers =
    zipped && compile(builtinRegistry, { target: "container", merge: zipped.text });
  const fileOf = (text: string, ending: string) =>
    new File([text], `json2pronom-${VERSION}-${ending}.xml`, { type: "application/xml" });
  return {
    sources,
    binary: fileOf(binary.text, `V${base.version}`),
    containers: containers && fileOf(containers.text, `container-${zipped.version}`),
  };
}

async function releaseIn(file: File): Promise<Release> {
  const { name } = file;
  try {
    const text = await readText(file, MOST_MIB.signatureFile);
    const version = binaryVersionOf(text);
    if (version !== undefined) return { name, text, version };
    const containers = readContainerRelease(text);
    // DROID reads a container file's date from its name, and the file itself has none.
    const [date] = /(?<!\d)\d{8}(?!\d)/.exec(name) ?? [];
    if (date) return { name, text, version: date, containers };
    throw new Error("its name must have its date, as in container-signature-20260119.xml");
  } catch (error) {
    throw new Error(`the file ${name} cannot be used: ${(error as Error).message}`);
  }
}

/** Gives nothing for a container file. */
function binaryVersionOf(text: string): number | undefined {
  try {
    return readRelease(text).version;
  } catch (error) {
    if (error instanceof SignatureFileError && error.code === "container-file") return undefined;
    throw error;
  }
}
