import { isCoreId } from "../language/entry.ts";
import { countFiles, type IdentityOf } from "./count-files.ts";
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
  readonly identityOf?: IdentityOf;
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
  /** `shownPath` is the one that the scan prints. */
  readonly add: (record: FileRecord, shownPath: string) => void;
  private readonly isAmongDrafts: StudyOptions["isAmongDrafts"];

  constructor({ hash, packing, isAmongDrafts, identityOf, obfuscate }: StudyOptions) {
    this.needs = {
      hash: hash ?? (packing && !obfuscate ? "sha256" : undefined),
      outlines: isAmongDrafts ? "all" : "unnamed",
    };
    this.census = packing && new Census(packing, obfuscate);
    this.isAmongDrafts = isAmongDrafts;
    this.add = countFiles(
      {
        add: (record, shownPath) => this.addFile(record, shownPath),
        amend: (...change) => this.census?.amend(...change),
        addLink: (...link) => this.census?.addLink(...link),
        addUnlistedFolder: (record) => this.census?.unlistedFolders.push(record),
      },
      identityOf,
    );
  }

  /** @returns the file's number on the page. */
  private addFile(record: FileRecord, shownPath: string): number {
    const { foundAt, isGuess } = record.reported ?? {};
    // A name that rests on an extension says nothing of the content.
    const isNamed = !isGuess && record.matches.some(({ id }) => !isCoreId(id));
    // Drafts that are kept in the collection must not be discovered in their turn.
    const isDraft = record.syntax === "yaml" && this.isAmongDrafts?.(foundAt ?? record.path);
    const shapes = isNamed ? this.named : this.unnamed;
    const shape = isDraft ? undefined : shapes.add(foundAt ? { ...record, path: foundAt } : record);
    return this.census?.add(record, shownPath, isNamed ? undefined : shape) ?? 0;
  }
}
