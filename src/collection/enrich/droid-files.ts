// The files in an export of DROID's, whether that is CSV or JSON.
import { methodOf } from "../peers/droid.ts";
import { type PeerFormat, peerFormatsOf } from "../peers/peer-format.ts";
import type { FileRecord } from "../record.ts";
import {
  type Claim,
  checksumOf,
  type Enrichment,
  type ReportedFile,
  roundedSizeOf,
  sizeOf,
} from "./report.ts";

/** The cells of a file or folder. Those that were not exported are empty. */
export interface DroidEntry
  extends Record<
    "id" | "parentId" | "uri" | "path" | "method" | "size" | "type" | "hash" | "count",
    string
  > {
  readonly formats: readonly Omit<Claim, "isByContent">[];
}

export interface DroidAnswer {
  readonly record: FileRecord;
  readonly formats: readonly PeerFormat[];
}

export class DroidFiles {
  private readonly enrichment: Enrichment;
  /** The files of which sorting has so far shown only some rows. */
  private readonly parted = new Map<string, ReportedFile>();
  /** The paths of bzip2 files by their ids, which is all that ties their content to them. */
  private readonly packed = new Map<string, string>();

  constructor(enrichment: Enrichment) {
    this.enrichment = enrichment;
  }

  /** What is to replace the entry's formats, if anything. */
  improve(entry: DroidEntry, text: string): DroidAnswer | undefined {
    const { improve, passOver, scan } = this.enrichment;
    if (/^\s*folder/i.test(entry.type)) return void passOver("folder");
    const file = this.fileOf(entry);
    if (!file) return void passOver("garbled", text);
    if (Number(entry.count) > file.claims.length) return void this.addPart(entry, file);
    const record = improve(file);
    if (!record) return undefined;
    const formats = peerFormatsOf(record, scan).map((format) => {
      const same = entry.formats.find(({ id }) => id === format.id);
      return format.version || !same ? format : { ...format, version: same.version };
    });
    return { record, formats };
  }

  /** Counts the files of which some rows never came. */
  finish(): void {
    for (const file of this.parted.values()) this.enrichment.improve(file);
  }

  private addPart({ id, count }: DroidEntry, part: ReportedFile): void {
    const key = `${id} ${part.paths[0]}`;
    const claims = [...(this.parted.get(key)?.claims ?? []), ...part.claims];
    const file = { ...part, claims, isFixed: true };
    if (claims.length < Number(count)) this.parted.set(key, file);
    else {
      this.parted.delete(key);
      this.enrichment.improve(file);
    }
  }

  private fileOf(entry: DroidEntry): ReportedFile | undefined {
    // The URI is in ASCII, so it outlives any change of charset.
    const steps = stepsOfUri(entry.uri.trim()) ?? stepsOfPath(entry.path);
    const path = steps.join("#");
    if (!path) return undefined;
    if (entry.id && /\.t?bz2?$/i.test(path.slice(-5))) this.packed.set(entry.id, path);
    const isByContent = !/^\s*(extension|text)/i.test(entry.method);
    const isMember = steps.length > 1;
    const other = isMember && !entry.uri ? path.replaceAll(" ", "+") : entry.path;
    return {
      tool: "DROID",
      paths: other ? [path, other] : [path],
      parent: isMember ? steps.slice(0, -1).join("#") : this.packed.get(entry.parentId),
      size: sizeOf(entry.size),
      roundedSize: roundedSizeOf(entry.size),
      checksum: checksumOf(entry.hash),
      claims: entry.formats.map(({ id, name, version, mime }) => ({
        id,
        name,
        version,
        mime,
        isByContent,
      })),
    };
  }
}

/** DROID's `METHOD`, once the answer is ours. */
export function methodAfter(method: string, record: FileRecord): string {
  return /^\s*(signature|container)/i.test(method) ? method : methodOf(record);
}

/** `zip:file:/C:/a.zip!/b%20c.json` is `C:/a.zip` and `b c.json`. */
function stepsOfUri(uri: string): string[] | undefined {
  const start = /^((?:[\w.]+:)*?)file:(?:\/\/(?=\/))?(?:\/(?=[a-z]:\/)|(?=\/))/i.exec(uri);
  if (!start) return undefined;
  const path = uri.slice(start[0].length);
  const steps = start[1] ? path.split("!/") : [path];
  try {
    return path.includes("%") ? steps.map(decodeURIComponent) : steps;
  } catch {
    return undefined;
  }
}

/** In later releases a member has a `FILE_PATH`, such as `zip:/a.zip!/b.json` or `zip:\C:\a.zip!\b.json`. */
function stepsOfPath(path: string): string[] {
  const schemes = /^(?:[a-z\d]{2,}:)+(?:[\\/](?=[a-z]:))?/i.exec(path)?.[0];
  return schemes && /![\\/]/.test(path) ? path.slice(schemes.length).split(/![\\/]/) : [path];
}
