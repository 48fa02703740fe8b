// The head of a WARC record (ISO 28500) is like that of an HTTP message.
import { latin1 } from "../../../encodings/chunks.ts";
import type { Finding } from "../../findings.ts";
import { bytesAt, findMark, type Seekable } from "../seekable.ts";
import { statedDigest } from "./digest.ts";
import { headAt } from "./head.ts";
import type { CrawlRecord, Framing } from "./members.ts";

const OPENING = 16;

const CONTENT_BY_TYPE: ReadonlyMap<string, CrawlRecord["content"]> = new Map([
  ["response", "response"],
  ["resource", "file"],
  ["conversion", "file"],
  ["warcinfo", undefined],
  ["request", undefined],
  ["metadata", undefined],
  ["revisit", undefined],
  ["continuation", undefined],
]);

export const WARC: Framing = {
  archive: "warc",
  opening: OPENING,
  lineEnds: 2,
  startsRecord,
  recordAt,
  findRecord(file, start) {
    const lineEnd = findMark(file, "\nWARC/", start);
    return lineEnd === undefined ? undefined : lineEnd + 1;
  },
};

function startsRecord(opening: Uint8Array): boolean {
  return /^WARC\/\d+\.\d+\r?\n/.test(latin1(opening.subarray(0, OPENING)));
}

function recordAt(file: Seekable, at: number): CrawlRecord | undefined {
  const head = startsRecord(bytesAt(file, at, OPENING)) ? headAt(file, at, Infinity) : undefined;
  const length = head?.fields.get("content-length") ?? "";
  if (!head || head.hasZeros || !/^\d{1,15}$/.test(length)) return undefined;
  const { fields } = head;
  const type = fields.get("warc-type")?.toLowerCase() ?? "";
  const isKnown = CONTENT_BY_TYPE.has(type);
  const isPart = fields.has("warc-truncated") || fields.has("warc-segment-number");
  const ofPart: Finding | undefined = isPart ? { code: "partial-warc-record" } : undefined;
  const ofBlock = statedDigest("block", fields.get("warc-block-digest"));
  return {
    start: head.end,
    end: head.end + Number(length),
    // WARC 1.0 showed the address in angle brackets, and wget writes them.
    address: fields.get("warc-target-uri")?.replace(/^<(.*)>$/, "$1") ?? "",
    date: fields.get("warc-date") ?? "",
    content: isKnown ? CONTENT_BY_TYPE.get(type) : "response",
    // wget's digests of revisits are wrong, and a part has the digest of the whole payload.
    digest:
      type === "revisit"
        ? undefined
        : (ofBlock ??
          (isPart ? undefined : statedDigest("payload", fields.get("warc-payload-digest")))),
    finding: isKnown ? ofPart : { code: "unknown-warc-type" },
  };
}
