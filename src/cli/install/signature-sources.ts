import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isMerged } from "../../compiler/official/release.ts";
import { Failure } from "../failure.ts";
import { log } from "../report.ts";
import { useSignatureText } from "../scan/read-signature-file.ts";

/** A binary signature file in a home, with none of our signatures in it. */
export interface SignatureSource {
  readonly name: string;
  readonly path: string;
  readonly version: number;
  /** Whether it has the name of one of PRONOM's releases. */
  readonly isRelease: boolean;
  /** Whether it has PRONOM's formats, as a release does that an archive has added its own to. */
  readonly hasPronom: boolean;
}

const RELEASE_NAME = /^DROID_SignatureFile_V\d+( ?\(\d+\))?\.xml$/;
const PLAIN_TEXT_FORMAT = /\bPUID\s*=\s*["']x-fmt\/111["']/;

export function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).sort() : [];
}

/** The `Version` of a signature file, or undefined for any other text. */
export function versionOf(xml: string): number | undefined {
  const digits = /<FFSignatureFile\b[^>]*?\sVersion\s*=\s*["'](\d+)["']/.exec(xml)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The files in a folder that ours could be added to, highest `Version` first. */
export function signatureSourcesIn(folder: string): SignatureSource[] {
  const names = namesIn(folder).filter((name) => /^[^.].*\.xml$/.test(name));
  return names
    .flatMap((name) => describe(folder, name) ?? [])
    .sort((a, b) => b.version - a.version);
}

function describe(folder: string, name: string): SignatureSource | undefined {
  const path = join(folder, name);
  const isRelease = RELEASE_NAME.test(name);
  try {
    return useSignatureText(path, (xml) => {
      const version = versionOf(xml);
      if (version === undefined) throw new Failure(`${path}: it is not a signature file`);
      if (isMerged(xml)) return undefined;
      const hasPronom = isRelease || PLAIN_TEXT_FORMAT.test(xml);
      return { name, path, version, isRelease, hasPronom };
    });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    if (isRelease) log(`warning: ${error.message}; it is passed over`);
    return undefined;
  }
}
