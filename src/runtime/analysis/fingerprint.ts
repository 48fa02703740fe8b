import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { isScalar, type Scalar, type Value } from "../value.ts";
import { canonicalText } from "./json-text.ts";

export interface Fingerprint {
  /** Universal Numerical Fingerprint, version 6. Documents that start alike share one. */
  readonly unf: string;
  /** A content identifier, which covers the whole document. */
  readonly cid: string;
}

const UNF_STRING_BYTES = 128;
const UNF_DIGITS = 7;
const UNF_HASH_BYTES = 16;
/** Version 1, raw content, SHA-256, 32 bytes. */
const CID_HEADER = [0x01, 0x55, 0x12, 0x20];
const BASE32 = "abcdefghijklmnopqrstuvwxyz234567";

const utf8 = new TextEncoder();

export function fingerprintOf(value: Value): Fingerprint {
  const hash = sha256.create();
  let start: string | undefined;
  for (const piece of canonicalText(value)) {
    start ??= piece;
    hash.update(utf8.encode(piece));
  }
  const values = Array.isArray(value) ? value : [value];
  return {
    unf: unfOf(values.every(isScalar) ? values : [start ?? ""]),
    cid: cidOf(bytesToHex(hash.digest())),
  };
}

/** As in jsonid, what is identified is the hash's hex text, and not the document. */
function cidOf(hexHash: string): string {
  const bits = [...CID_HEADER, ...sha256(utf8.encode(hexHash))]
    .map((byte) => byte.toString(2).padStart(8, "0"))
    .join("");
  const letter = (group: string) => BASE32.charAt(Number.parseInt(group.padEnd(5, "0"), 2));
  return `b${bits.replace(/.{1,5}/g, letter)}`;
}

function unfOf(values: readonly Scalar[]): string {
  const hash = sha256.create();
  const terminator = Uint8Array.of(0x0a, 0);
  for (const value of values) {
    if (value === null) {
      hash.update(new Uint8Array(3));
      continue;
    }
    const text = typeof value === "string" ? value : unfNumber(Number(value));
    // One unit more than can count, so that a surrogate pair at the limit stays whole.
    const bytes = utf8.encode(text.slice(0, UNF_STRING_BYTES + 1));
    hash.update(bytes.subarray(0, UNF_STRING_BYTES)).update(terminator);
  }
  return `UNF:6:${btoa(String.fromCharCode(...hash.digest().subarray(0, UNF_HASH_BYTES)))}`;
}

/** 300 is `+3.e+2`. Rounding never moves the exponent, so 9.9999999 is `+1.e+`, as in jsonid. */
function unfNumber(number: number): string {
  const sign = number < 0 || Object.is(number, -0) ? "-" : "+";
  const size = Math.abs(number);
  if (Number.isNaN(size)) return "+nan";
  if (size === Number.POSITIVE_INFINITY) return `${sign}inf`;
  const exponent = size === 0 ? 0 : Math.floor(Math.log10(size));
  const digits = String(roundHalfToEven(timesTenTo(UNF_DIGITS - 1 - exponent, size)));
  const fraction = digits.slice(1).replace(/0+$/, "");
  return `${sign}${digits[0]}.${fraction}e${exponent < 0 ? "" : "+"}${exponent || ""}`;
}

function timesTenTo(power: number, size: number): number {
  // Past 1e308 the factor itself would overflow. Read from text, it is exact where `**` is not.
  return power > 308 ? timesTenTo(power - 308, size * 1e308) : size * Number(`1e${power}`);
}

function roundHalfToEven(number: number): number {
  return number % 1 === 0.5 ? 2 * Math.round(number / 2) : Math.round(number);
}
