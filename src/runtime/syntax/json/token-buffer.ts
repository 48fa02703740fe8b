import { joinChunks } from "../../../encodings/chunks.ts";
import { plainString } from "./recent-strings.ts";

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Collects one token at a time from the chunks that it lies across, up to a size. */
export class TokenBuffer {
  /** How many tokens were longer than that, and lost their end. */
  cuts = 0;
  private readonly maxSize: number;
  /** Where the open token starts in the current chunk, or -1. */
  private start = -1;
  private parts: Uint8Array[] = [];
  private size = 0;

  constructor(maxSize: number) {
    this.maxSize = maxSize;
  }

  open(start: number): void {
    this.start = start;
  }

  /** Copies what a chunk holds of the open token, before the next chunk overwrites it. */
  carryOver(chunk: Uint8Array): void {
    if (this.start < 0) return;
    if (this.size < this.maxSize) this.parts.push(new Uint8Array(chunk.subarray(this.start)));
    this.size += chunk.length - this.start;
    this.start = 0;
  }

  take(chunk: Uint8Array, end: number): string {
    let bytes = chunk.subarray(this.start, end);
    const size = this.size + bytes.length;
    if (this.parts.length > 0) bytes = joinChunks([...this.parts.splice(0), bytes]);
    this.start = -1;
    this.size = 0;
    if (size <= this.maxSize) return utf8.decode(bytes);
    this.cuts++;
    return utf8.decode(bytes.subarray(0, this.maxSize));
  }

  /** A string that is cut ends in U+FFFD, so that no test takes the cut for its real end. */
  takeString(
    chunk: Uint8Array,
    end: number,
    unescaped: (token: string) => string = JSON.parse,
  ): string {
    const isWhole = this.size === 0 && end - this.start <= this.maxSize;
    const plain = isWhole ? plainString(chunk, this.start + 1, end - 1) : undefined;
    if (plain !== undefined) {
      this.start = -1;
      return plain;
    }
    const { cuts } = this;
    let token = this.take(chunk, end);
    if (this.cuts > cuts) token = `${withoutLastEscape(token)}\ufffd"`;
    return token.includes("\\") ? unescaped(token) : token.slice(1, -1);
  }
}

/** The cut may have fallen within an escape, of which `\u0000` is the longest. */
function withoutLastEscape(token: string): string {
  let end = token.indexOf("\\", token.length - 5);
  if (end < 0) return token;
  while (token[end - 1] === "\\") end--;
  return token.slice(0, end);
}
