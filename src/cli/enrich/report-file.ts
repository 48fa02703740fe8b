// A report as text that turns back into the very same bytes. A byte that is not UTF-8 stands as a
// lone surrogate, U+DC80 to U+DCFF as in Python, so no code page needs to be guessed.
import { isUtf8 } from "node:buffer";
import { constants } from "node:fs";
import { ReportError } from "../../collection/enrich/report.ts";
import type { OpenFile } from "../../collection/inspect/input-file.ts";
import { causeOf, Failure } from "../failure.ts";
import { inputFile, STDIN } from "../input-file.ts";

const CHUNK = 256 * 1024;
const STRAY_BYTE = /([\udc80-\udcff])/u;
const SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export function hasStrayBytes(text: string): boolean {
  return STRAY_BYTE.test(text);
}

export function bytesOf(text: string): Buffer {
  if (!hasStrayBytes(text)) return Buffer.from(text);
  const partOf = (part: string, at: number) =>
    at % 2 ? Buffer.of(part.charCodeAt(0) - 0xdc00) : Buffer.from(part);
  return Buffer.concat(text.split(STRAY_BYTE).map(partOf));
}

function textOf(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString("latin1").replace(SEQUENCE_OR_BYTE, (found) => {
    const sequence = Buffer.from(found, "latin1");
    if (isUtf8(sequence)) return sequence.toString();
    return String.fromCharCode(...Array.from(sequence, (byte) => 0xdc00 + byte));
  });
}

interface Codec {
  readonly mark: Buffer;
  /** How many of these bytes can be decoded before more have come. */
  whole(bytes: Buffer): number;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const BYTES: Codec = {
  mark: Buffer.of(0xef, 0xbb, 0xbf),
  whole(bytes) {
    const lead = bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
    return lead < 0 ? bytes.length : bytes.length - 3 + lead;
  },
  decode: textOf,
  encode: bytesOf,
};

function utf16(order: (bytes: Buffer) => Buffer): Codec {
  return {
    mark: order(Buffer.of(0xff, 0xfe)),
    whole: ({ length }) => length - (length % 2),
    decode(bytes) {
      if (bytes.length % 2) throw new ReportError("it ends within a character: it is cut short");
      return order(Buffer.from(bytes)).toString("utf16le");
    },
    encode: (text) => order(Buffer.from(text, "utf16le")),
  };
}

/** Every report starts in ASCII, so UTF-16 shows even without its mark. */
function codecOf(start: Buffer): Codec {
  const hex = start.toString("hex", 0, 4);
  if (/^(fffe0000|0000)/.test(hex))
    throw new ReportError("it is not text in UTF-8, UTF-16 or a code page");
  if (/^(fffe|..00)/.test(hex)) return utf16((bytes) => bytes);
  return /^(feff|00)/.test(hex) ? utf16((bytes) => bytes.swap16()) : BYTES;
}

export class ReportFile {
  /** Its byte order mark, which may be empty, and is no part of its text. */
  readonly mark: Buffer;
  private readonly path: string;
  private readonly file: OpenFile;
  private readonly isSeekable: boolean;
  private readonly start: Buffer;
  private readonly codec: Codec;
  private isLegacy: boolean | undefined;

  /** `-` is stdin. It stays open until the process ends. */
  constructor(path: string) {
    this.path = path;
    this.file = this.reading(
      inputFile(path === "-" ? STDIN : { path, location: path }, constants.O_RDONLY).open,
    );
    this.isSeekable = this.file.size !== undefined;
    this.start = this.read(0);
    this.codec = codecOf(this.start);
    const { mark } = this.codec;
    this.mark = this.start.subarray(0, mark.length).equals(mark) ? mark : Buffer.alloc(0);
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
      const next = this.read(position);
      position += next.length;
      isLast = next.length < CHUNK;
      pending = Buffer.concat([pending.subarray(length), next]);
    }
  }

  reread(): Iterable<string> {
    return this.isSeekable ? this.chunks() : [];
  }

  encode(text: string): Buffer {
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

  private read(position: number): Buffer {
    const buffer = Buffer.allocUnsafe(CHUNK);
    return buffer.subarray(0, this.reading(() => this.file.read(buffer, position)).length);
  }

  private reading<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (error) {
      throw new Failure(`cannot read ${this.path}: ${causeOf(error)}`);
    }
  }
}
