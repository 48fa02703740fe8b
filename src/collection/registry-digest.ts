import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import type { Registry } from "../language/entry.ts";

/** These change no result, so that moving an entry or mending its prose keeps the digest. */
const LEFT_OUT = new Set(["file", "span", "description", "links", "examples", "nearMisses"]);

/** Names all that can change a result, so that two scans with one digest used the same rules. */
export function registryDigest({ entries }: Registry): string {
  const hash = sha256.create();
  for (const entry of entries) {
    const fields = Object.keys(entry).filter((field) => !LEFT_OUT.has(field));
    const kept = fields.sort().map((field) => [field, entry[field as keyof typeof entry]]);
    hash.update(JSON.stringify(Object.fromEntries(kept), exactly));
  }
  return `sha256:${bytesToHex(hash.digest())}`;
}

/** Drops places in source files, and keeps the numbers that JSON has no way to write. */
function exactly(this: object, key: string, value: unknown): unknown {
  if (key === "span" && "kind" in this) return undefined;
  const isOdd = typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value));
  return isOdd ? { number: String(value) } : value;
}
