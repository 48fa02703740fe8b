// Some crawlers store a body decoded and leave its headers as they were, so each coding that a
// header names is undone only if the bytes bear it out.

import { type ByteSource, firstBytes, latin1 } from "../../../encodings/chunks.ts";
import { ContentError } from "../../findings.ts";
import type { ReadSettings } from "../../settings.ts";
import { COMPRESSIONS, compressionOf, decompressed } from "../../unwrap/compressions.ts";
import { inflate } from "../../unwrap/deflate.ts";
import { type Decompress, maxHeld, tooMuchHeld } from "../../unwrap/format.ts";
import { CutShort, cutShort, Damaged, Input } from "../../unwrap/input.ts";
import { bytesAt, type Seekable } from "../seekable.ts";
import { type Head, headAt } from "./head.ts";

const CHUNK_LINE = /^([\da-f]{1,12})[ \t]*(;[^\n]*)?\r?\n/i;
const MAX_CHUNK_LINE = 1024;

/** The head of the response proper, after any such as `100 Continue`. Undefined if it is not HTTP. */
export function responseHeadAt(bytes: Seekable, start: number, end: number): Head | undefined {
  let head: Head | undefined;
  do {
    const at: number = head?.end ?? start;
    const isHttp = latin1(bytesAt(bytes, at, Math.min(5, end - at))) === "HTTP/";
    const next = isHttp ? headAt(bytes, at, end) : undefined;
    if (!next) break;
    head = next;
  } while (/^\S+ +1\d\d\b/.test(head.firstLine));
  return head;
}

/** The body as the server meant it. Its readings must be independent of each other. */
export function decodeBody(body: ByteSource, { fields }: Head, settings: ReadSettings): ByteSource {
  const codings = ["content-encoding", "transfer-encoding"]
    .flatMap((name) => fields.get(name)?.toLowerCase().split(",") ?? [])
    .map((coding) => coding.trim());
  // No server stacks more, and each costs a look at the start.
  return codings.slice(-4).reduceRight((coded, coding) => {
    const decode = coding === "identity" ? undefined : decoderFor(coding, coded, settings);
    return decode ? () => decompressed(new Input(coded()), decode, settings) : coded;
  }, body);
}

function decoderFor(coding: string, coded: ByteSource, settings: ReadSettings) {
  const opening = firstBytes(coded, coding === "chunked" ? MAX_CHUNK_LINE : 2);
  if (opening.length === 0) return undefined;
  if (coding === "chunked") return CHUNK_LINE.test(latin1(opening)) ? unchunk : undefined;
  if (coding === "br") return decodes(unbrotli, coded, settings) ? unbrotli : undefined;
  if (coding === "deflate") {
    // It should have zlib's header, which some servers leave out.
    const [first = 0, second = 0] = opening;
    if ((first & 0x0f) === 8 && (first * 256 + second) % 31 === 0) return unzlib;
    return decodes(inflate, coded, settings) ? inflate : undefined;
  }
  const compression = compressionOf(coded);
  const isNamed = compression === coding.replace(/^x-/, "");
  return compression && isNamed ? COMPRESSIONS[compression].decompress : undefined;
}

/** For codings that have no mark. */
function decodes(decode: Decompress, coded: ByteSource, settings: ReadSettings): boolean {
  try {
    decode(new Input(coded()), settings)[Symbol.iterator]().next();
    return true;
  } catch (error) {
    if (error instanceof Damaged || error instanceof CutShort) return false;
    throw error;
  }
}

export function* unchunk(input: Input): Generator<Uint8Array> {
  for (;;) {
    const size = CHUNK_LINE.exec(takeLine(input))?.[1];
    if (size === undefined) throw new ContentError({ code: "bad-http-chunks" });
    let left = Number.parseInt(size, 16);
    if (left === 0) return;
    while (left > 0) {
      if (input.peek() === undefined) throw cutShort("HTTP body");
      const chunk = input.takeUpTo(left);
      left -= chunk.length;
      yield chunk;
    }
    takeLine(input);
  }
}

function takeLine(input: Input): string {
  let line = "";
  while (!line.endsWith("\n") && line.length < MAX_CHUNK_LINE) {
    if (input.peek() === undefined) throw cutShort("HTTP body");
    line += String.fromCharCode(input.takeByte());
  }
  return line;
}

function unzlib(input: Input, settings: ReadSettings): Iterable<Uint8Array> {
  input.skip(2);
  return inflate(input, settings);
}

function* unbrotli(input: Input, settings: ReadSettings): Generator<Uint8Array> {
  const { platform } = settings;
  if (!platform?.unbrotli) throw new ContentError({ code: "no-brotli" });
  const coded = input.takeRest(maxHeld(settings));
  if (!coded) throw tooMuchHeld(settings);
  yield platform.unbrotli(coded, maxHeld(settings));
}
