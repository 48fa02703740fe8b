// What roy is to take from siegfried's home, so that json.sig knows all that default.sig does.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateRawSync } from "node:zlib";
import { Failure } from "../../failure.ts";
import { log } from "../../report.ts";
import { useSignatureText } from "../../scan/read-signature-file.ts";
import {
  containerSourcesIn,
  namesIn,
  type SignatureSource,
  signatureSourcesIn,
} from "../signature-sources.ts";

const DEFAULT_SIG = "default.sig";
const REMEDY = "copy it there from PRONOM, or unpack the data archive of siegfried's release there";

export function newestRelease(home: string): SignatureSource {
  const release = signatureSourcesIn(home).find(({ isRelease }) => isRelease);
  if (!release) throw new Failure(`${home} holds no DROID_SignatureFile_V….xml: ${REMEDY}`);
  const inUse = releaseOfDefault(home);
  if (inUse > release.version) {
    log(`warning: ${DEFAULT_SIG} has PRONOM V${inUse}, but the newest here is ${release.name}`);
    log(`  to lose no newer format, copy DROID_SignatureFile_V${inUse}.xml here and run again`);
  }
  return release;
}

export function pronomFlags(
  home: string,
  release: SignatureSource,
  containers?: SignatureSource,
): string[] {
  const containerFlags = containers ? ["-container", containers.name] : ["-nocontainer"];
  return ["-droid", release.name, ...containerFlags, ...reportFlags(home, release)];
}

export function newestContainers(home: string): SignatureSource | undefined {
  const newest = containerSourcesIn(home).find(({ isRelease }) => isRelease);
  if (newest) return newest;
  const lack = `${home} holds no container-signature-….xml, which names Office files and their like`;
  if (existsSync(join(home, DEFAULT_SIG))) throw new Failure(`${lack}: ${REMEDY}`);
  log(`warning: ${lack}`);
  return undefined;
}

/** siegfried's own build is from PRONOM's reports, and roy fails if a single one is missing. */
function reportFlags(home: string, release: SignatureSource): string[] {
  const reports = new Set(namesIn(join(home, "pronom")));
  const puids = useSignatureText(release.path, (xml) => [...xml.matchAll(/\bPUID="([^"]+)"/g)]);
  if (puids.every(([, puid = ""]) => reports.has(`${puid.replace("/", "")}.xml`))) return [];
  if (reports.size > 0) {
    log(`note: the reports in pronom/ do not cover ${release.name}, so formats will have no class`);
    log('  "roy harvest" downloads them');
  }
  return ["-noreports"];
}

/** `sf -update` renews default.sig and nothing else. After four bytes it is deflated. */
function releaseOfDefault(home: string): number {
  try {
    const packed = readFileSync(join(home, DEFAULT_SIG)).subarray(4);
    const text = inflateRawSync(packed, { maxOutputLength: 2 ** 28 }).toString("latin1");
    return Number(/DROID_SignatureFile_V(\d+)\.xml/.exec(text)?.[1] ?? 0);
  } catch {
    return 0;
  }
}
