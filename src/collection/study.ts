import { isCoreId } from "../language/entry.ts";
import type { OutlineOptions } from "./groups/outline.ts";
import { Shapes } from "./groups/shapes.ts";
import { Census } from "./page/census.ts";
import type { Packing } from "./page/file-table.ts";
import type { FileRecord, RecordOptions } from "./record.ts";

export interface StudyOptions extends Pick<RecordOptions, "hash"> {
  /** Given if a page is wanted. */
  readonly packing?: Packing;
  /** Given if drafts are wanted: whether a path lies in their folder. */
  readonly isAmongDrafts?: (path: string) => boolean;
  /** Gives the same for all the paths that lead to one file, which then counts once. */
  readonly identityOf?: (path: string) => string | undefined;
  readonly obfuscate?: boolean;
}

/** What the page and the drafts need to know of a whole scan, gathered as its records come. */
export class Study {
  /** What it needs in the records, beyond what the user asked to see. */
  readonly needs: OutlineOptions & Pick<RecordOptions, "hash">;
  /** For `renderReport`. */
  readonly census?: Census;
  readonly unnamed: Shapes = new Shapes();
  readonly named: Shapes = new Shapes();
  private readonly isAmongDrafts: StudyOptions["isAmongDrafts"];
  private readonly identityOf: StudyOptions["identityOf"];
  /** The number on the page of the file with each identity. */
  private readonly seen = new Map<string, number | undefined>();
  /** The last file was seen before, and so were any members that follow. */
  private isRepeat = false;

  constructor({ hash, packing, isAmongDrafts, identityOf, obfuscate }: StudyOptions) {
    this.needs = {
      hash: hash ?? (packing && !obfuscate ? "sha256" : undefined),
      outlines: isAmongDrafts ? "all" : "unnamed",
    };
    this.census = packing && new Census(packing, obfuscate);
    this.isAmongDrafts = isAmongDrafts;
    this.identityOf = identityOf;
  }

  /** `shownPath` is the one that the scan prints. */
  add(record: FileRecord, shownPath: string): void {
    // Another tool's report is counted as it stands, so that the totals agree.
    const isOnDisk = record.parent === undefined && !record.reported;
    const identity = isOnDisk ? this.identityOf?.(record.path) : undefined;
    if (isOnDisk) this.isRepeat = identity !== undefined && this.seen.has(identity);
    if (this.isRepeat) {
      if (identity) this.census?.addLink(record, shownPath, this.seen.get(identity) ?? 0);
      return;
    }
    const { foundAt, isGuess } = record.reported ?? {};
    // A name that rests on an extension says nothing of the content.
    const isNamed = !isGuess && record.matches.some(({ id }) => !isCoreId(id));
    // Drafts that are kept in the collection must not be discovered in their turn.
    const isDraft = record.syntax === "yaml" && this.isAmongDrafts?.(foundAt ?? record.path);
    const shapes = isNamed ? this.named : this.unnamed;
    const shape = isDraft ? undefined : shapes.add(foundAt ? { ...record, path: foundAt } : record);
    const file = this.census?.add(record, { shownPath, shape: isNamed ? undefined : shape });
    if (identity) this.seen.set(identity, file);
  }
}
