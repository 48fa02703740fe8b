import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isMerged } from "../../compiler/official/release.ts";
import { Failure } from "../failure.ts";
import { log } from "../report.ts";
import { useSignatureText } from "../scan/read-signature-file.ts";

/** A signature file in a home, with none of our signatures in it. */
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
const CONTAINER_RELEASE_NAME = /^container-signature-\d{8}\.xml$/;
const VERSION =
  /<(?:FFSignatureFile|ContainerSignatureMapping)\b[^>]*?\s(?:signature)?Version\s*=\s*["'](\d+)["']/;
const WORD_FORMAT = /\bPuid\s*=\s*["']fmt\/412["']/;
const PLAIN_TEXT_FORMAT = /\bPUID\s*=\s*["']x-fmt\/111["']/;

export function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).sort() : [];
}

/** The version that a signature file of either kind states, or undefined for any other text. */
export function versionOf(xml: string): number | undefined {
  const digits = VERSION.exec(xml)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The binary files in a folder that ours could be added to, highest `Version` first. */
export function signatureSourcesIn(folder: string): SignatureSource[] {
  return sourcesIn(folder, RELEASE_NAME, (xml) => {
    const version = xml.includes("<FFSignatureFile") ? versionOf(xml) : undefined;
    return version === undefined ? undefined : { version, hasPronom: PLAIN_TEXT_FORMAT.test(xml) };
  });
}

/** The same for container files. DROID takes their version from the end of the name. */
export function containerSourcesIn(folder: string): SignatureSource[] {
  return sourcesIn(folder, CONTAINER_RELEASE_NAME, (xml, name) => {
    const version = /-(\d+)\.xml$/.exec(name)?.[1];
    if (version === undefined || !xml.includes("<ContainerSignatureMapping")) return undefined;
    return { version: Number(version), hasPronom: WORD_FORMAT.test(xml) };
  });
}

function sourcesIn(
  folder: string,
  releaseName: RegExp,
  describe: (
    xml: string,
    name: string,
  ) => Pick<SignatureSource, "version" | "hasPronom"> | undefined,
): SignatureSource[] {
  const sourceOf = (name: string): SignatureSource[] => {
    const path = join(folder, name);
    const isRelease = releaseName.test(name);
    try {
      return useSignatureText(path, (xml) => {
        const found = describe(xml, name);
        if (!found) throw new Failure(`${path}: it is not a signature file`);
        const hasPronom = isRelease || found.hasPronom;
        return isMerged(xml) ? [] : [{ name, path, version: found.version, isRelease, hasPronom }];
      });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      if (isRelease) log(`warning: ${error.message}; it is passed over`);
      return [];
    }
  };
  return namesIn(folder)
    .filter((name) => /^[^.].*\.xml$/.test(name))
    .flatMap(sourceOf)
    .sort((a, b) => b.version - a.version);
}
