import { sha256 } from "@noble/hashes/sha2";
import { type Checksum, crc32, littleEndian } from "../checksums.ts";

/** By the number in a stream's header. */
export const CHECKS: Readonly<Record<number, () => Checksum>> = {
  0: () => ({ update() {}, digest: () => new Uint8Array(0) }),
  1: createCrc32,
  4: createCrc64,
  10: () => sha256.create(),
};

function createCrc32(): Checksum {
  let crc = 0;
  return {
    update(bytes) {
      crc = crc32(bytes, crc);
    },
    digest: () => littleEndian(crc),
  };
}

const ECMA_182 = 0xc96c5795d7870f42n;

/** For each byte, the low and the high half of its remainder. */
let remainders: Int32Array | undefined;

function createCrc64(): Checksum {
  remainders ??= Int32Array.from({ length: 512 }, (_, at) => {
    let crc = BigInt(at >> 1);
    for (let bit = 0; bit < 8; bit++) crc = crc & 1n ? (crc >> 1n) ^ ECMA_182 : crc >> 1n;
    return Number(BigInt.asIntN(32, at & 1 ? crc >> 32n : crc));
  });
  const table = remainders;
  let halves: [number, number] = [-1, -1];
  return {
    update(bytes) {
      let [low, high] = halves;
      for (let at = 0; at < bytes.length; at++) {
        const row = ((low ^ (bytes[at] as number)) & 0xff) << 1;
        low = ((low >>> 8) | (high << 24)) ^ (table[row] as number);
        high = (high >>> 8) ^ (table[row + 1] as number);
      }
      halves = [low, high];
    },
    digest: () => littleEndian(~halves[0], ~halves[1]),
  };
}
