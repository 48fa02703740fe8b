// warcio, the library for WARC and ARC, reads only asynchronously and once. The framing is small:
// a head, a block of a stated length, and line ends.

import { ContentError, type Finding } from "../../findings.ts";
import { cutShort } from "../../unwrap/input.ts";
import { type ArchiveSettings, type Member, storedBytes, unreadMember } from "../member.ts";
import { bytesAt, chunksBetween, type Seekable } from "../seekable.ts";
import { DigestCheck, type StatedDigest } from "./digest.ts";
import { decodeBody, responseHeadAt } from "./http-body.ts";

export interface CrawlRecord {
  /** Of its block. */
  readonly start: number;
  readonly end: number;
  readonly address: string;
  /** In the form of ISO 8601. */
  readonly date: string;
  /** Requests, notes of the crawler and pointers to earlier captures have none. */
  readonly content: "response" | "file" | undefined;
  readonly digest?: StatedDigest;
  readonly finding?: Finding;
}

/** What sets WARC and ARC apart. */
export interface Framing {
  readonly archive: "warc" | "arc";
  /** The bytes that `startsRecord` needs. */
  readonly opening: number;
  /** How many follow a block. */
  readonly lineEnds: number;
  startsRecord(opening: Uint8Array): boolean;
  /** Undefined if its head is damaged. */
  recordAt(file: Seekable, at: number): CrawlRecord | undefined;
  /** The next line that starts a record. */
  findRecord(file: Seekable, start: number): number | undefined;
}

/** After a damaged record, it goes on at the next line that starts one. */
export function* crawlMembers(
  file: Seekable,
  framing: Framing,
  settings: ArchiveSettings,
): Generator<Member> {
  let hasWrongDigest = false;
  for (let at: number | undefined = 0; at !== undefined; ) {
    const record: CrawlRecord | undefined = framing.recordAt(file, at);
    if (!record) {
      at = framing.findRecord(file, at);
      if (at !== undefined || !file.damage) yield unreadMember("", { code: "bad-warc-header" });
      continue;
    }
    let ending: Ending | undefined;
    const endingOnce = (): Ending => (ending ??= endingOf(file, record, framing));
    if (record.content) yield memberOf(file, record, endingOnce, settings);
    else if (record.digest?.covers === "block" && !hasWrongDigest) {
      // One warning is enough, since a writer that gets these wrong does so in every record.
      const finding = new DigestCheck(file, record.digest, record, settings).verify();
      hasWrongDigest = finding !== undefined && !file.damage;
      if (finding && hasWrongDigest) yield unreadMember("", { ...finding, recordOffset: at });
    }
    const { next, isSound, zeros } = endingOnce();
    if (next === undefined && file.damage) break;
    if (zeros !== undefined) yield unreadMember("", { code: "zeroed-part", offset: zeros });
    if (isSound) at = next;
    else {
      // A block that is stated too long has taken in the start of the next record, or many.
      at = framing.findRecord(file, record.start - 1);
      if (at === undefined && next === undefined) throw cutShort("archive");
      yield unreadMember("", { code: "bad-warc-length" });
    }
  }
  if (file.damage) throw file.damage;
}

/** What follows a block. */
interface Ending {
  /** Whether it bears out the block's length. */
  readonly isSound: boolean;
  /** The first byte after line ends and zeros. */
  readonly next?: number;
  readonly zeros?: number;
}

function endingOf(file: Seekable, { end }: CrawlRecord, framing: Framing): Ending {
  let [at, lineEnds] = [end, 0];
  let zeros: number | undefined;
  for (const chunk of chunksBetween(file, end)) {
    for (const byte of chunk) {
      if (byte === 0x0a) lineEnds++;
      else if (byte === 0) zeros ??= at;
      else if (byte !== 0x0d) {
        const isSound =
          lineEnds >= framing.lineEnds || framing.startsRecord(bytesAt(file, at, framing.opening));
        return { isSound, next: at, zeros };
      }
      at++;
    }
  }
  return { isSound: file.size >= end, zeros };
}

function memberOf(
  file: Seekable,
  record: CrawlRecord,
  ending: () => Ending,
  settings: ArchiveSettings,
): Member {
  const { address, date, end, digest, finding } = record;
  const http = record.content === "response" ? responseHeadAt(file, record.start, end) : undefined;
  const start = http?.end ?? record.start;
  const covered = digest?.covers === "block" ? record : { start, end };
  const check = digest && new DigestCheck(file, digest, covered, settings);
  const body = () => storedBytes(check?.reading(start) ?? file, start, end);
  return {
    path: `${date.replace(/\D/g, "").slice(0, 14)}/${address}`,
    name: fileNameIn(address),
    modified: Date.parse(date),
    finding,
    *open() {
      yield* http ? decodeBody(body, http, settings)() : body();
      check?.finish();
      const { isSound, next } = ending();
      if (isSound) return;
      if (next === undefined) throw file.damage ?? cutShort("member");
      throw new ContentError({ code: "bad-warc-length" });
    },
    verify: () => check?.verify(),
  };
}

/** Empty for an address that ends in a host or a folder. */
function fileNameIn(address: string): string {
  const [withoutQuery = ""] = address.split(/[?#]/, 1);
  return withoutQuery.split("/").slice(3).at(-1) ?? "";
}
