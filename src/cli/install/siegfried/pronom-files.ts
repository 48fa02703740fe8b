// What roy is to take from siegfried's home, so that json.sig knows all that default.sig does.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../failure.ts";
import { log } from "../../report.ts";
import { useSignatureText } from "../../scan/read-signature-file.ts";
import {
  containerSourcesIn,
  namesIn,
  type SignatureSource,
  signatureSourcesIn,
} from "../signature-sources.ts";
import { DEFAULT_SIG } from "./default-sig.ts";

/** The data archive of siegfried's release has all its files in this folder. */
const ARCHIVE_FOLDER = "siegfried";

export const FILLING_HOME = `copy into it what is inside the folder "${ARCHIVE_FOLDER}" of siegfried's data archive (data_….zip)`;

export function newestRelease(home: string): SignatureSource {
  const release = signatureSourcesIn(home).find(({ isRelease }) => isRelease);
  if (release) return release;
  throw new Failure(`${home} holds no DROID_SignatureFile_V….xml: ${remedyFor(home)}`);
}

export function newestContainers(home: string): SignatureSource | undefined {
  const newest = containerSourcesIn(home).find(({ isRelease }) => isRelease);
  if (newest) return newest;
  const lack = `${home} holds no container-signature-….xml, which names Office files and their like`;
  if (existsSync(join(home, DEFAULT_SIG))) throw new Failure(`${lack}: ${remedyFor(home)}`);
  log(`warning: ${lack}`);
  return undefined;
}

function remedyFor(home: string): string {
  const inner = join(home, ARCHIVE_FOLDER);
  const isFolder = statSync(inner, { throwIfNoEntry: false })?.isDirectory();
  return isFolder && signatureSourcesIn(inner).length > 0
    ? `the data archive was unpacked one folder too deep, so move what is inside ${inner} up into the home`
    : `get that file from PRONOM, or ${FILLING_HOME}`;
}

/** siegfried's own build is from PRONOM's reports, and roy fails if a single one is missing. */
export function hasReportsFor(home: string, release: SignatureSource): boolean {
  const reports = new Set(namesIn(join(home, "pronom")));
  const puids = useSignatureText(release.path, (xml) => [...xml.matchAll(/\bPUID="([^"]+)"/g)]);
  if (puids.every(([, puid = ""]) => reports.has(`${puid.replace("/", "")}.xml`))) return true;
  if (reports.size > 0 || existsSync(join(home, DEFAULT_SIG))) {
    log(`note: pronom/ lacks reports for ${release.name}, so formats will have no class`);
    log('  "roy harvest" downloads them');
  }
  return false;
}
