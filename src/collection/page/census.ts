import { printable } from "../../language/printable.ts";
import { conditionOf } from "../condition.ts";
import { joined, peerIdsOf } from "../formats.ts";
import type { Shape } from "../groups/shapes.ts";
import { type FileRecord, type HashAlgorithm, type PeerTool, warningOf } from "../record.ts";
import {
  CONDITION_CAPTIONS,
  dialectOf,
  formatOf,
  mismatchIn,
  namerOf,
  troubleOf,
} from "./captions.ts";
import { Duplicates } from "./duplicates.ts";
import { FileTable, type Packing, type Row } from "./file-table.ts";
import { type Caption, type Pile, Tally } from "./tally.ts";

/** What the page says of a collection, gathered a record at a time and without keeping them. */
export class Census {
  readonly files: FileTable;
  readonly formats: Tally = new Tally();
  readonly versions: Tally = new Tally();
  readonly charsets: Tally = new Tally();
  readonly dialects: Tally = new Tally();
  readonly conditions: Tally = new Tally();
  readonly damage: Tally = new Tally();
  readonly mismatches: Tally = new Tally();
  readonly duplicates: Duplicates = new Duplicates();
  readonly byShape: Map<Shape, Pile> = new Map();
  /** Further names of files that are counted already. They have rows, but are in no chart. */
  readonly links: Caption & Pile = { label: "Further names of counted files", files: [], bytes: 0 };
  /** Nothing is known of what they hold. */
  readonly unlistedFolders: FileRecord[] = [];
  count = 0;
  /** The files in archives, whose bytes `bytes` has counted already. */
  members = 0;
  bytes = 0;
  /** The tool whose report the records were made from. */
  tool?: PeerTool;
  /** That of the checksums in such a report. */
  hashAlgorithm?: HashAlgorithm;
  /** It holds only what `--obfuscate` shares: sizes, media types and formats. */
  readonly isObfuscated: boolean;

  constructor(packing: Packing, isObfuscated = false) {
    this.files = new FileTable(packing);
    this.isObfuscated = isObfuscated;
  }

  /** @returns the file's number. */
  add(record: FileRecord, shownPath: string = record.path, shape?: Shape): number {
    const { size = 0, parent, reported } = record;
    const format = formatOf(record, conditionOf(record));
    const file = this.files.add(this.rowOf(record, shownPath, format));
    this.count++;
    if (parent === undefined) this.bytes += size;
    else this.members++;
    this.tool ??= reported?.tool;
    this.hashAlgorithm ??= reported?.hashAlgorithm;
    this.formats.add(format, file, size);
    if (shape) this.addToShape(shape, file, size);
    if (!this.isObfuscated) this.addDetails(record, file, format);
    return file;
  }

  /** `record` is of a link to the file numbered `first`, or of the same path again. */
  addLink(record: FileRecord, shownPath: string, first: number): void {
    const format = formatOf(record, conditionOf(record));
    const warning = `the same file as ${this.files.pathOf(first)}`;
    this.links.files.push(this.files.add(this.rowOf(record, shownPath, format, warning)));
  }

  /** Counts the file numbered `file` under the verdict that further findings have earned it. */
  amend(file: number, before: FileRecord, after: FileRecord): void {
    const { size = 0 } = before;
    const format = formatOf(before, conditionOf(before));
    this.files.replace(file, this.rowOf(after, this.files.pathOf(file), format));
    if (this.isObfuscated) return;
    for (const [tally, old] of this.verdictsOn(before)) if (old) tally.remove(old, file, size);
    for (const [tally, now] of this.verdictsOn(after)) if (now) tally.add(now, file, size);
  }

  private addDetails(record: FileRecord, file: number, format: Caption): void {
    const { size = 0, charset, hash, parent } = record;
    const count = (tally: Tally, caption?: Caption) => caption && tally.add(caption, file, size);
    const version = joined(record.matches, (match) => match.version);
    if (version)
      count(this.versions, {
        label: format.label,
        detail: `version ${version}`,
        tone: format.tone,
      });
    if (charset) count(this.charsets, { label: charset });
    count(this.dialects, dialectOf(record));
    count(this.mismatches, mismatchIn(record, format));
    for (const [tally, caption] of this.verdictsOn(record)) count(tally, caption);
    if (hash && size > 0) this.duplicates.add(file, size, hash, parent && printable(parent));
  }

  private verdictsOn(record: FileRecord): [Tally, Caption | undefined][] {
    const condition = conditionOf(record);
    return [
      [this.conditions, CONDITION_CAPTIONS[condition]],
      [this.damage, troubleOf(record, condition)],
    ];
  }

  private rowOf(record: FileRecord, path: string, { label }: Caption, warning?: string): Row {
    const { isObfuscated } = this;
    const version = isObfuscated ? "" : joined(record.matches, (match) => match.version);
    return [
      printable(path),
      record.size ?? null,
      printable(version ? `${label}, version ${version}` : label),
      warning ?? (isObfuscated ? "" : printable(warningOf(record) ?? "")),
      printable(peerIdsOf(record)),
      `${namerOf(record) ?? ""}${record.reported?.isGuess ? " (a guess)" : ""}`,
      isObfuscated ? "" : conditionOf(record),
    ];
  }

  private addToShape(shape: Shape, file: number, size: number): void {
    const part = this.byShape.get(shape) ?? { files: [], bytes: 0 };
    if (part.files.push(file) === 1) this.byShape.set(shape, part);
    part.bytes += size;
  }
}
