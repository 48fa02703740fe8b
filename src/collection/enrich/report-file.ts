// A report as text that turns back into the very same bytes.
import { joinChunks } from "../../encodings/chunks.ts";
import { bytesOf, fromCodeUnits, hasStrayBytes, textOf } from "../../encodings/stray-bytes.ts";
import type { OpenFile } from "../inspect/input-file.ts";
import { ReportError } from "./report.ts";

const CHUNK = 256 * 1024;

interface Codec {
  /** How many of these bytes can be decoded before more have come. */
  whole(bytes: Uint8Array): number;
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
}

const BYTES: Codec = {
  whole(bytes) {
    const lead = bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
    return lead < 0 ? bytes.length : bytes.length - 3 + lead;
  },
  decode: textOf,
  encode: bytesOf,
};

function utf16(isLittleEndian: boolean): Codec {
  return {
    whole: ({ length }) => length - (length % 2),
    decode({ buffer, byteOffset, length }) {
      if (length % 2) throw new ReportError("it ends within a character: it is cut short");
      const view = new DataView(buffer, byteOffset, length);
      const units = new Uint16Array(length / 2);
      for (let at = 0; at < units.length; at++) units[at] = view.getUint16(2 * at, isLittleEndian);
      return fromCodeUnits(units);
    },
    encode(text) {
      const view = new DataView(new ArrayBuffer(2 * text.length));
      for (let at = 0; at < text.length; at++) {
        view.setUint16(2 * at, text.charCodeAt(at), isLittleEndian);
      }
      return new Uint8Array(view.buffer);
    },
  };
}

/** Every report starts in ASCII, so UTF-16 shows even without its mark. */
function codecOf(start: Uint8Array): Codec {
  const opening = fromCodeUnits(start.subarray(0, 4));
  if (opening === "\xff\xfe\0\0" || opening.startsWith("\0\0"))
    throw new ReportError("it is not text in UTF-8, UTF-16 or a code page");
  if (opening.startsWith("\xff\xfe") || start[1] === 0) return utf16(true);
  return opening.startsWith("\xfe\xff") || start[0] === 0 ? utf16(false) : BYTES;
}

export class ReportFile {
  /** Its byte order mark, which may be empty, and is no part of its text. */
  readonly mark: Uint8Array;
  private readonly file: OpenFile;
  private readonly start: Uint8Array;
  private readonly codec: Codec;
  private isLegacy: boolean | undefined;

  constructor(file: OpenFile) {
    this.file = file;
    this.start = file.read(new Uint8Array(CHUNK), 0);
    this.codec = codecOf(this.start);
    const mark = this.codec.encode("\ufeff");
    this.mark = mark.every((byte, at) => byte === this.start[at]) ? mark : new Uint8Array(0);
  }

  *chunks(): Generator<string> {
    let pending = this.start.subarray(this.mark.length);
    let position = this.start.length;
    for (let isLast = position < CHUNK; ; ) {
      const length = isLast ? pending.length : this.codec.whole(pending);
      const text = this.codec.decode(pending.subarray(0, length));
      if (this.codec === BYTES && hasStrayBytes(text)) this.isLegacy = true;
      yield text;
      if (isLast) return;
      const next = this.file.read(new Uint8Array(CHUNK), position);
      position += next.length;
      isLast = next.length < CHUNK;
      pending = joinChunks([pending.subarray(length), next]);
    }
  }

  reread(): Iterable<string> {
    return this.file.size === undefined ? [] : this.chunks();
  }

  encode(text: string): Uint8Array {
    return this.codec.encode(text);
  }

  /** Our text as it can be written here: in an unknown code page, only ASCII is safe. */
  spell(text: string): string {
    if (/^[ -~]*$/.test(text)) return text;
    if (this.isLegacy === undefined) {
      for (const _ of this.reread()) if (this.isLegacy) break;
      this.isLegacy ??= false;
    }
    if (!this.isLegacy) return text.replace(/\p{Cs}/gu, "\ufffd");
    return text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .replace(/[^ -~]/gu, "?");
  }
}
