// What a file is in place of what its name promises. This explains a warning, and identifies nothing.
import { latin1 } from "../../encodings/chunks.ts";

const HTML =
  /^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype html|html|head|body)\b/i;

const FENCE = /^(\xef\xbb\xbf)?\s*(```|~~~)[\w `~-]*\r?\n/;

const MAGIC_NUMBERS: readonly (readonly [string, string])[] = [
  ["\xff\xd8\xff", "a JPEG image"],
  ["\x89PNG", "a PNG image"],
  ["GIF8", "a GIF image"],
  ["II*\0", "a TIFF image"],
  ["MM\0*", "a TIFF image"],
  ["%PDF-", "a PDF document"],
  ["{\\rtf", "an RTF document"],
  ["PK\x03\x04", "a ZIP file"],
  ["SQLite format 3", "an SQLite database"],
  ["\0\x05\x16\x07", "the AppleDouble metadata that macOS keeps beside a file"],
  ["version https://git-lfs", "a Git LFS pointer to the real file"],
];

export function contentOpenedBy(head: Uint8Array): string | undefined {
  const text = latin1(head.subarray(0, 1024));
  // An XSLT stylesheet may have `html` for its root.
  if (HTML.test(text) && !text.includes("xsl:version")) return "an HTML page";
  if (FENCE.test(text)) return "text inside a Markdown fence";
  return MAGIC_NUMBERS.find(([magic]) => text.startsWith(magic))?.[1];
}
