// What a browser gives in place of Node's files, hashes and zlib.
import { md5, sha1 } from "@noble/hashes/legacy";
import { sha256, sha512 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { deflate, inflate } from "pako";
import type { NamedFile } from "../../browser/read-file.ts";
import type { Host, InputFile, OpenFile } from "../../collection/inspect/input-file.ts";
import type { Packing } from "../../collection/page/file-table.ts";
import { fromCodeUnits } from "../../encodings/stray-bytes.ts";

/** Only workers have it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** Why a file cannot be read. A browser does not say which of these causes it is. */
export const REFUSED = "it has been moved or changed, is in use, or you may not open it";

/** The browser's own hashes cannot take a file in pieces. */
const HASHES = { md5, sha1, sha256, sha512 };

export const HOST: Host = {
  createHash(algorithm) {
    const hash = HASHES[algorithm].create();
    return { update: (bytes) => hash.update(bytes), digest: () => bytesToHex(hash.digest()) };
  },
};

export const PACKING: Packing = {
  pack: (text) => btoa(fromCodeUnits(deflate(text))),
  unpack: (packed) =>
    new TextDecoder().decode(inflate(Uint8Array.from(atob(packed), (unit) => unit.charCodeAt(0)))),
};

/** `onRead` is told how far into the file each read has come, from 0 to 1. */
export function inputFile({ name, file }: NamedFile, onRead?: (part: number) => void): InputFile {
  return { path: name, name: file.name, open: () => openFile(file, onRead) };
}

export function openFile(file: File, onRead?: (part: number) => void): OpenFile {
  const { size } = file;
  return {
    size,
    modified: file.lastModified,
    read(buffer, position) {
      // A file that has gone has the size 0, and only reading it whole shows that it is not empty.
      const isWhole = position === 0 && size <= buffer.length;
      const bytes = bytesIn(isWhole ? file : file.slice(position, position + buffer.length));
      buffer.set(bytes);
      onRead?.(isWhole ? 1 : (position + bytes.length) / size);
      return buffer.subarray(0, bytes.length);
    },
    close() {},
  };
}

function bytesIn(blob: Blob): Uint8Array {
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));
  } catch {
    throw new Error(REFUSED);
  }
}
