// warcio, the library for WARC, reads only asynchronously and once. The framing is small: a head
// like that of HTTP, a block of a stated length, and two line ends.

import { latin1 } from "../../../encodings/chunks.ts";
import type { ReadSettings } from "../../settings.ts";
import { cutShort } from "../../unwrap/input.ts";
import { type Member, storedBytes, unreadMember } from "../member.ts";
import { bytesAt, chunksBetween, findMark, type Seekable } from "../seekable.ts";
import { type Head, headAt } from "./head.ts";
import { decodeBody } from "./http-body.ts";

/** The others are requests, notes of the crawler, and pointers to earlier captures. */
const WITH_CONTENT = ["response", "resource", "conversion"];

export function isWarc(head: Uint8Array): boolean {
  return /^WARC\/\d+\.\d+\r?\n/.test(latin1(head.subarray(0, 16)));
}

/** After a damaged record, it goes on at the next line that starts one. */
export function* warcMembers(warc: Seekable, settings: ReadSettings): Generator<Member> {
  for (let at: number | undefined = 0; at !== undefined; ) {
    const head = isWarc(bytesAt(warc, at, 16)) ? headAt(warc, at, Infinity) : undefined;
    const length = head?.fields.get("content-length") ?? "";
    if (!head || !/^\d{1,15}$/.test(length)) {
      const next = findMark(warc, "\nWARC/", at);
      if (next === undefined && warc.damage) break;
      yield unreadMember("", { code: "bad-warc-header" });
      at = next === undefined ? next : next + 1;
      continue;
    }
    const end: number = head.end + Number(length);
    if (WITH_CONTENT.includes(head.fields.get("warc-type") ?? "")) {
      yield memberOf(warc, head, end, settings);
    }
    at = afterLineEnds(warc, end);
    if (at === undefined && warc.size < end) throw warc.damage ?? cutShort("archive");
  }
  if (warc.damage) throw warc.damage;
}

function afterLineEnds(warc: Seekable, start: number): number | undefined {
  let at = start;
  for (const chunk of chunksBetween(warc, start)) {
    const index = chunk.findIndex((byte) => byte !== 0x0d && byte !== 0x0a && byte !== 0);
    if (index >= 0) return at + index;
    at += chunk.length;
  }
  return undefined;
}

function memberOf(warc: Seekable, head: Head, end: number, settings: ReadSettings): Member {
  const { fields } = head;
  // WARC 1.0 showed the address in angle brackets, and wget writes them.
  const address = fields.get("warc-target-uri")?.replace(/^<(.*)>$/, "$1") ?? "";
  const date = fields.get("warc-date") ?? "";
  const mayBeHttp =
    fields.get("warc-type") === "response" &&
    latin1(bytesAt(warc, head.end, Math.min(5, end - head.end))) === "HTTP/";
  const http = mayBeHttp ? headAt(warc, head.end, end) : undefined;
  const body = () => storedBytes(warc, (http ?? head).end, end);
  const isPart = fields.has("warc-truncated") || fields.has("warc-segment-number");
  return {
    path: `${date.replace(/\D/g, "").slice(0, 14)}/${address}`,
    name: fileNameIn(address),
    modified: Date.parse(date),
    finding: isPart ? { code: "partial-warc-record" } : undefined,
    *open() {
      yield* http ? decodeBody(body, http, settings)() : body();
    },
  };
}

/** Empty for an address that ends in a host or a folder. */
function fileNameIn(address: string): string {
  const [withoutQuery = ""] = address.split(/[?#]/, 1);
  return withoutQuery.split("/").slice(3).at(-1) ?? "";
}
