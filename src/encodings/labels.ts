// The names by which a file can state its own encoding.
import type { LegacyEncoding } from "./code-pages.ts";
import type { UtfEncoding } from "./utf.ts";

/** Those that are never guessed, and so are met only where a file states them. */
export type StatedEncoding =
  | `ISO-8859-${number}${"" | "-I"}`
  | `WINDOWS-${874 | 1257 | 1258}`
  | "GBK"
  | "ISO-2022-JP"
  | "KOI8-U"
  | "MACINTOSH"
  | "X-MAC-CYRILLIC";

type Encoding = UtfEncoding | LegacyEncoding | StatedEncoding;

/** Labels that `TextDecoder` does not know, or takes for a code page of Windows. */
const LABELS: readonly (readonly [RegExp, Encoding])[] = [
  [/^(utf-?8|(us-?)?ascii)$/, "UTF-8"],
  [/^(utf-?16|(iso-10646-)?ucs-?2)/, "UTF-16LE"],
  [/^(utf-?32|(iso-10646-)?ucs-?4)/, "UTF-32LE"],
  [/^((iso)?[-_]?8859[-_]1|latin-?1)$/, "ISO-8859-1"],
  [/^(iso-8859-9|latin-?5)$/, "ISO-8859-9"],
  [/^(shift[-_]jis|sjis|cp932|windows-31j)$/, "SHIFT-JIS"],
  [/^mac-?roman$/, "MACINTOSH"],
];

/** Undefined for an encoding that cannot be decoded here. */
export function encodingLabelled(label: string): Encoding | undefined {
  const lower = label.toLowerCase();
  const known = LABELS.find(([spelling]) => spelling.test(lower));
  if (known) return known[1];
  try {
    return new TextDecoder(lower).encoding.toUpperCase().replace("_", "-") as Encoding;
  } catch {
    return undefined;
  }
}
