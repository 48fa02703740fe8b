import { ContentError, type Finding } from "../../findings.ts";
import { Input } from "../../unwrap/input.ts";
import type { ArchiveSettings, Hash, HashAlgorithm } from "../member.ts";
import { chunksBetween, type Seekable } from "../seekable.ts";
import { unchunk } from "./http-body.ts";

export interface StatedDigest {
  /** The payload is the block without its HTTP head. */
  readonly covers: "block" | "payload";
  readonly algorithm: HashAlgorithm;
  readonly hex: string;
}

const BITS: Readonly<Record<HashAlgorithm, number>> = {
  md5: 128,
  sha1: 160,
  sha256: 256,
  sha512: 512,
};
const FIELDS = { block: "WARC-Block-Digest", payload: "WARC-Payload-Digest" };
const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** By the bits of a digit. */
const DIGITS: Readonly<Record<number, string>> = {
  4: "0123456789ABCDEF",
  5: `${LETTERS}234567`,
  6: `${LETTERS}${LETTERS.toLowerCase()}0123456789+/`,
};

/** From `sha1:` and the like, in base 32, 16 or 64. Undefined for an algorithm that we lack. */
export function statedDigest(covers: StatedDigest["covers"], field = ""): StatedDigest | undefined {
  const [label = "", padded = ""] = field.split(/[:,]/, 2);
  const name = label.toLowerCase().replace("-", "");
  if (!Object.hasOwn(BITS, name)) return undefined;
  const algorithm = name as HashAlgorithm;
  return { covers, algorithm, hex: asHex(padded.trim().replaceAll("=", ""), BITS[algorithm]) };
}

/** Its length tells the base. Empty if it fits none. */
function asHex(written: string, bits: number): string {
  const width = [4, 5, 6].find((each) => written.length === Math.ceil(bits / each));
  if (!width) return "";
  const digits =
    width < 6 ? written.toUpperCase() : written.replaceAll("-", "+").replaceAll("_", "/");
  let [hex, held, count] = ["", 0, 0];
  for (const digit of digits) {
    held = (held << width) | (DIGITS[width] as string).indexOf(digit);
    for (count += width; count >= 4; count -= 4) hex += ((held >> (count - 4)) & 15).toString(16);
  }
  return hex.slice(0, bits / 4);
}

type Range = { readonly start: number; readonly end: number };

/** Hashes a record as others read it, so that a compressed stream is not read again for this. */
export class DigestCheck {
  private readonly file: Seekable;
  private readonly stated: StatedDigest;
  private readonly range: Range;
  private readonly newHash: () => Hash;
  private readonly hash: Hash;
  private hashed: number;

  constructor(file: Seekable, stated: StatedDigest, range: Range, settings: ArchiveSettings) {
    this.file = file;
    this.stated = stated;
    this.range = range;
    this.newHash = () => settings.createHash(stated.algorithm);
    this.hash = this.newHash();
    this.hashed = range.start;
  }

  /** The file, for a reading from `start` on. */
  reading(start: number): Seekable {
    const { file } = this;
    this.hashUpTo(start);
    return {
      get size() {
        return file.size;
      },
      get damage() {
        return file.damage;
      },
      chunkAt: (position) => {
        const chunk = file.chunkAt(position);
        this.hashUpTo(Math.min(position + chunk.length, this.range.end));
        return chunk;
      },
    };
  }

  /** Takes in what no reading has reached. */
  finish(): void {
    this.hashUpTo(this.range.end);
  }

  /** To be asked once. */
  verify(): Finding | undefined {
    this.finish();
    const { hex, covers } = this.stated;
    if (this.hash.digest("hex") === hex) return undefined;
    if (covers === "payload" && this.withoutChunks() === hex) return undefined;
    return { code: "bad-warc-digest", field: FIELDS[covers] };
  }

  private hashUpTo(end: number): void {
    for (const chunk of chunksBetween(this.file, this.hashed, end)) {
      this.hash.update(chunk);
      this.hashed += chunk.length;
    }
  }

  /** The standard has a payload hashed without HTTP's chunking, though most writers leave that in. */
  private withoutChunks(): string | undefined {
    const hash = this.newHash();
    const body = new Input(chunksBetween(this.file, this.range.start, this.range.end));
    try {
      for (const chunk of unchunk(body)) hash.update(chunk);
    } catch (error) {
      if (error instanceof ContentError) return undefined;
      throw error;
    }
    return hash.digest("hex");
  }
}
