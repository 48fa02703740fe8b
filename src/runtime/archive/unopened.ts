// Archives whose members cannot be listed are still told from other files, so that a report can
// say that members are missing from it.
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the marks are bytes
import { latin1 } from "../../encodings/chunks.ts";
import type { Finding } from "../findings.ts";
import { bytesAt, type Seekable } from "./seekable.ts";

const BY_START: readonly (readonly [format: string, mark: RegExp])[] = [
  ["RAR", /^Rar!.\x07[\0\x01]/],
  ["CAB", /^(MSCF\0\0\0\0|ISc\()/],
  ["cpio", /^(07070[127][\dA-Fa-f]{24})/],
  ["DEB", /^!<arch>\ndebian-binary/],
  ["RPM", /^\xed\xab\xee\xdb/],
  ["XAR", /^xar!\0/],
  ["WIM", /^MSWIM\0\0\0/],
  ["LHA", /^..-l[hz][\dds]-.{13}[\0-\x03]/s],
  ["StuffIt", /^(SIT!.{6}rLau|StuffIt \(c\)1997)/s],
  ["SquashFS", /^hsqs.{24}\x04\0/s],
];

/** A disc's first 16 sectors are left to its system. The second mark is that of UDF. */
const DISC = { offset: 16 * 2048 + 1, marks: ["CD001\x01", "BEA01\x01"] };

const LATER_PART = /\.(z\d\d|(7z|zip|tar|tgz|tar\.\w+)\.\d{3})$/i;
const ARCHIVE_NAME =
  /\.(zip|7z|rar|cab|iso|dmg|wacz|t[gx]z|tbz2?|tzst|(tar|w?arc)(\.(gz|bz2|xz|zst|z|lz4?|lzma|lzo|br|gpg))?)$/i;

/** For bytes that no reader took. Undefined unless they, or their name, are those of an archive. */
export function whyUnopened(file: Seekable, name: string): Finding | undefined {
  const head = latin1(bytesAt(file, 0, 32));
  const isDisc = () => DISC.marks.includes(latin1(bytesAt(file, DISC.offset, 6)));
  const format = BY_START.find(([, mark]) => mark.test(head))?.[0] ?? (isDisc() && "ISO");
  if (format) return { code: "unopened-archive", format };
  if (LATER_PART.test(name)) return { code: "split-archive" };
  return ARCHIVE_NAME.test(name) ? { code: "unknown-archive" } : undefined;
}
