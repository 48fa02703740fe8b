// `sf -update` renews default.sig and nothing else, so it may know more than roy can build from.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateRawSync } from "node:zlib";
import { log } from "../../report.ts";
import type { SignatureSource } from "../signature-sources.ts";

export const DEFAULT_SIG = "default.sig";

/** Four bytes of magic and two of siegfried's version. The rest is deflated. */
const HEADER_LENGTH = 6;
/** What roy built it from, as sf prints it under `details`. */
const DETAILS = /DROID_SignatureFile_V(\d+)[ -~]*/;

/** Says what default.sig has that a build from these files will lack. */
export function warnOfLosses(
  home: string,
  release: SignatureSource,
  containers?: SignatureSource,
): void {
  const path = join(home, DEFAULT_SIG);
  if (!existsSync(path)) return;
  const content = contentOf(path);
  warnOfExtensions(content);
  const [details, version] = DETAILS.exec(content) ?? [];
  if (details === undefined) {
    log(`warning: cannot tell which PRONOM release ${DEFAULT_SIG} has`);
    log(`  if "sf -version" names a later one than ${release.name}, files may lose their names`);
    return;
  }
  warnIfOlder(release, Number(version), `DROID_SignatureFile_V${version}.xml`);
  const [name, date] = /container-signature-(\d+)\.xml/.exec(details) ?? [];
  if (containers && name) warnIfOlder(containers, Number(date), name);
}

/** Archivematica's file names its extensions, but not its release. */
function warnOfExtensions(content: string): void {
  const extensions = /; (?:container )?extensions: ([ -:<-~]*\.xml)/.exec(content)?.[1];
  if (!extensions || extensions.startsWith("json2pronom/")) return;
  log(`warning: ${DEFAULT_SIG} also has the formats of ${extensions}, which json.sig will lack`);
  log('  to keep them, give "roy build -extend" those and "jsonid --pronom --target siegfried"');
}

function warnIfOlder(newest: SignatureSource, version: number, name: string): void {
  if (version <= newest.version) return;
  log(`warning: ${DEFAULT_SIG} was built from ${name}, but the newest here is ${newest.name}`);
  log("  with json.sig, files of the formats added since will be UNKNOWN or get a rougher name");
  log(`  to lose none, copy ${name} from PRONOM into the home, and run this again`);
}

function contentOf(path: string): string {
  try {
    const packed = readFileSync(path).subarray(HEADER_LENGTH);
    return inflateRawSync(packed, { maxOutputLength: 2 ** 28 }).toString("latin1");
  } catch {
    return "";
  }
}
