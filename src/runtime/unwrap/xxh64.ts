// Zstandard's checksum, which fzstd skips. The libraries for it are native or start asynchronously.
import { joinChunks } from "../../encodings/chunks.ts";
import { type Checksum, littleEndian } from "./checksums.ts";

const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;
const STRIPE = 32;

const wrap = (number: bigint) => BigInt.asUintN(64, number);
const rotate = (number: bigint, by: bigint) => wrap(number << by) | (wrap(number) >> (64n - by));

/** In this form, V8 computes it in machine words. */
function round(lane: bigint, word: bigint): bigint {
  const sum = BigInt.asUintN(64, lane + word * P2);
  return BigInt.asUintN(64, (BigInt.asUintN(64, sum << 31n) | (sum >> 33n)) * P1);
}

/** With a seed of 0. The digest is the low 32 bits. */
export function createXxh64(): Checksum {
  const lanes = BigUint64Array.of(P1 + P2, P2, 0n, -P1);
  let rest: Uint8Array = new Uint8Array(0);
  let size = 0;
  return {
    update(bytes) {
      const all = joinChunks([rest, bytes]);
      const end = all.length - (all.length % STRIPE);
      absorb(lanes, new DataView(all.buffer, 0, end));
      rest = all.slice(end);
      size += bytes.length;
    },
    digest: () => littleEndian(Number(finish(lanes, rest, size) & 0xffffffffn)),
  };
}

function absorb(lanes: BigUint64Array, words: DataView): void {
  for (let at = 0; at < words.byteLength; at += 8) {
    const lane = (at >> 3) & 3;
    lanes[lane] = round(lanes[lane] as bigint, words.getBigUint64(at, true));
  }
}

function finish(lanes: BigUint64Array, rest: Uint8Array, size: number): bigint {
  let hash = P5;
  if (size >= STRIPE) {
    hash = [1n, 7n, 12n, 18n].reduce((sum, by, at) => sum + rotate(lanes[at] as bigint, by), 0n);
    for (const lane of lanes) hash = wrap((hash ^ round(0n, lane)) * P1 + P4);
  }
  hash += BigInt(size);
  const view = new DataView(rest.buffer);
  let at = 0;
  for (; at + 8 <= rest.length; at += 8) {
    hash = rotate(hash ^ round(0n, view.getBigUint64(at, true)), 27n) * P1 + P4;
  }
  for (; at + 4 <= rest.length; at += 4) {
    hash = rotate(hash ^ (BigInt(view.getUint32(at, true)) * P1), 23n) * P2 + P3;
  }
  for (const byte of rest.subarray(at)) hash = rotate(hash ^ (BigInt(byte) * P5), 11n) * P1;
  hash = wrap(hash);
  hash = wrap((hash ^ (hash >> 33n)) * P2);
  hash = wrap((hash ^ (hash >> 29n)) * P3);
  return hash ^ (hash >> 32n);
}
