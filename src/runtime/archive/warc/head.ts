import { joinChunks } from "../../../encodings/chunks.ts";
import { chunksBetween, type Seekable } from "../seekable.ts";

/** The opening of a WARC record or of an HTTP message. */
export interface Head {
  readonly firstLine: string;
  /** By their names in lower case. The values of a repeated field are joined by commas. */
  readonly fields: ReadonlyMap<string, string>;
  /** No sound head has any. */
  readonly hasZeros: boolean;
  /** Where the body starts. */
  readonly end: number;
}

const MAX_HEAD = 256 * 1024;
const utf8 = new TextDecoder();

/** Undefined if no blank line comes in time. A line may end in LF alone. */
export function headAt(bytes: Seekable, start: number, limit: number): Head | undefined {
  const chunks: Uint8Array[] = [];
  let at = start;
  let lineFeeds = 0;
  for (const chunk of chunksBetween(bytes, start, Math.min(limit, start + MAX_HEAD))) {
    for (let index = 0; index < chunk.length; index++) {
      if (chunk[index] === 0x0d) continue;
      lineFeeds = chunk[index] === 0x0a ? lineFeeds + 1 : 0;
      if (lineFeeds < 2) continue;
      const text = utf8.decode(joinChunks([...chunks, chunk.subarray(0, index)]));
      return parseHead(text, at + index + 1);
    }
    chunks.push(chunk);
    at += chunk.length;
  }
  return undefined;
}

function parseHead(text: string, end: number): Head {
  const [firstLine = "", ...lines] = text.replace(/\r?\n[ \t]+/g, " ").split("\n");
  const fields = new Map<string, string>();
  for (const line of lines) {
    const colon = line.indexOf(":");
    if (colon < 0) continue;
    const name = line.slice(0, colon).trim().toLowerCase();
    const value = line.slice(colon + 1).trim();
    fields.set(name, fields.has(name) ? `${fields.get(name)},${value}` : value);
  }
  return { firstLine, fields, hasZeros: text.includes("\0"), end };
}
