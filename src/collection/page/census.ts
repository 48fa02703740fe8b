import { isCoreId } from "../../language/entry.ts";
import { printable } from "../../language/printable.ts";
import { SYNTAX_NAMES } from "../../language/syntaxes.ts";
import { describeFinding, kindOf } from "../../runtime/findings.ts";
import { DIALECTS } from "../../runtime/syntax/dialects.ts";
import { joined } from "../formats.ts";
import type { Shape } from "../groups/shapes.ts";
import { type FileRecord, mismatchOf, warningOf } from "../record.ts";
import { Duplicates } from "./duplicates.ts";
import { FileTable, type Packing } from "./file-table.ts";
import { type Bar, type Caption, Tally } from "./tally.ts";

/** What the page says of a collection, gathered a record at a time and without keeping any. */
export class Census {
  readonly files: FileTable;
  readonly formats: Tally = new Tally();
  readonly versions: Tally = new Tally();
  readonly charsets: Tally = new Tally();
  readonly dialects: Tally = new Tally();
  readonly damage: Tally = new Tally();
  readonly mismatches: Tally = new Tally();
  readonly duplicates: Duplicates = new Duplicates();
  readonly byShape: Map<Shape, Pick<Bar, "files" | "bytes">> = new Map();
  /** The files in archives, whose bytes `bytes` has counted already. */
  members = 0;
  bytes = 0;
  /** It holds only what `--obfuscate` shares: sizes, media types and formats. */
  readonly isObfuscated: boolean;

  constructor(packing: Packing, isObfuscated = false) {
    this.files = new FileTable(packing);
    this.isObfuscated = isObfuscated;
  }

  add(record: FileRecord, shape?: Shape): void {
    const { path, size = 0, parent, charset, hash } = record;
    const format = formatOf(record);
    const version = this.isObfuscated ? "" : joined(record.matches, (match) => match.version);
    const file = this.files.add([
      printable(path),
      record.size ?? null,
      printable(version ? `${format.label}, version ${version}` : format.label),
      this.isObfuscated ? "" : printable(warningOf(record) ?? ""),
      printable(joined(record.matches, ({ puid, id }) => puid ?? id)),
      record.matches.length > 0 ? "jsonid" : "",
      "",
    ]);
    if (parent === undefined) this.bytes += size;
    else this.members++;
    this.formats.add(format, file, size);
    if (shape) this.addToShape(shape, file, size);
    if (this.isObfuscated) return;

    const count = (tally: Tally, caption?: Caption) => caption && tally.add(caption, file, size);
    if (version) count(this.versions, { label: format.label, detail: `version ${version}` });
    if (charset) count(this.charsets, { label: charset });
    count(this.dialects, dialectOf(record));
    count(this.damage, damageOf(record));
    const mismatch = mismatchOf(record);
    const detail = mismatch && describeFinding(mismatch);
    if (detail) count(this.mismatches, { label: format.label, detail, tone: "unnamed" });
    if (hash && size > 0) this.duplicates.add(file, size, hash);
  }

  private addToShape(shape: Shape, file: number, size: number): void {
    const part = this.byShape.get(shape) ?? { files: [], bytes: 0 };
    if (part.files.push(file) === 1) this.byShape.set(shape, part);
    part.bytes += size;
  }
}

const OTHER_FILES: Readonly<Record<string, string>> = {
  "text/plain": "Other text",
  "application/octet-stream": "Other binary data",
  "inode/x-empty": "Empty file",
};

function formatOf({ matches, syntax, mime }: FileRecord): Caption {
  if (!mime) return { label: "Not read", tone: "other" };
  if (matches.some(({ id }) => !isCoreId(id))) {
    const detail = joined(matches, ({ puid, id }) => puid ?? id);
    return { label: joined(matches, ({ name }) => name), detail, tone: "named" };
  }
  if (syntax) return { label: SYNTAX_NAMES[syntax], detail: "syntax only", tone: "unnamed" };
  return { label: OTHER_FILES[mime] ?? mime, tone: "other" };
}

function dialectOf({ syntax, dialect }: FileRecord): Caption | undefined {
  if (dialect) return { label: DIALECTS[dialect].name, detail: dialect, tone: "unnamed" };
  return syntax && { label: SYNTAX_NAMES[syntax] };
}

function damageOf({
  mime,
  matches,
  syntax,
  wellFormed,
  findings,
}: FileRecord): Caption | undefined {
  if (!mime) return { label: "Could not be read", tone: "bad" };
  if (wellFormed === false) return { label: "Damaged, but identified by its start", tone: "bad" };
  // Dialects, charsets and extensions have charts of their own.
  const troubles = findings.filter((each) => !["note", "misnamed"].includes(kindOf(each)));
  const [first] = troubles;
  if (!first) return undefined;
  if (troubles.some((each) => kindOf(each) === "limit"))
    return { label: "Past a limit, and perhaps sound", tone: "unnamed" };
  if (syntax || matches.length > 0) return { label: "Identified, with a warning", tone: "unnamed" };
  if (first.code === "invalid-syntax")
    return { label: `Not valid ${first.syntax.toUpperCase()}`, tone: "bad" };
  return { label: kindOf(first) === "unread" ? "Could not be read" : "Other damage", tone: "bad" };
}
