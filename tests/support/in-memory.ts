// Files and checksums with no file system, as a browser page has them.
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

export const host = {
  createHash() {
    const hash = sha256.create();
    return { update: (bytes) => hash.update(bytes), digest: () => bytesToHex(hash.digest()) };
  },
};

export function inMemory(path, bytes) {
  const read = (buffer, position) => {
    const part = bytes.subarray(position, position + buffer.length);
    buffer.set(part);
    return buffer.subarray(0, part.length);
  };
  return { path, name: path, open: () => ({ size: bytes.length, read, close() {} }) };
}

/** Finds these files, by their paths below a folder. */
export function finderOf(files) {
  return {
    fileUnderRoot(steps) {
      const path = steps.join("/");
      const bytes = Object.hasOwn(files, path) && Buffer.from(files[path]);
      return bytes ? { file: inMemory(path, bytes), size: bytes.length } : undefined;
    },
  };
}
