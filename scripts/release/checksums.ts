import { digestOf } from "../../src/cli/install/file-steps.ts";
import type { Download } from "./project.ts";

export const CHECKSUMS = "SHA256SUMS";

/**
 * The list, as `sha256sum -c` reads it. One folder may gather the archives of several runs, so an
 * earlier line stays for as long as its file does.
 */
export function checksumsWith(
  downloads: readonly Download[],
  earlier: string,
  isThere: (name: string) => boolean,
): Download {
  const digests = new Map<string, string>();
  for (const [, digest = "", name = ""] of earlier.matchAll(/^([\da-f]{64}) [ *](.+)$/gm)) {
    if (isThere(name)) digests.set(name, digest);
  }
  for (const { name, content } of downloads) digests.set(name, digestOf(content));
  const lines = [...digests.keys()].sort().map((name) => `${digests.get(name)}  ${name}\n`);
  return { name: CHECKSUMS, content: Buffer.from(lines.join("")) };
}
