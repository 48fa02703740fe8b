import { type Condition, conditionOf } from "../condition.ts";
import { type FileRecord, warningOf } from "../record.ts";

/** Why a file that was wanted is not read. */
const MISSES = {
  missing: "not found",
  changed: "changed since the report",
  unread: "unreadable",
  unopened: "out of reach in an archive",
  ambiguous: "not told from another member of that name",
  nameless: "without a name",
} as const;

export interface Miss {
  readonly kind: keyof typeof MISSES;
  /** In place of the kind's own words. */
  readonly cause?: string;
}

export function causeOf({ kind, cause }: Miss): string {
  return cause || MISSES[kind];
}

/** Why a file is not wanted. */
type Pass = "of another format" | "empty";

/** With a wrong `--root`, every one of a million rows would get a warning. */
const MAX_WARNINGS = 20;
const QUOTED_LENGTH = 100;

export class NoFileFound extends Error {}

/** What became of a report's entries. Each file is opened, missed or passed by. */
export class Tally {
  listed = 0;
  opened = 0;
  named = 0;
  private readonly misses = new Map<Miss["kind"], number>();
  private readonly passes = new Map<Pass, number>();
  private readonly broken = new Map<Condition, number>();
  private folders = 0;
  private garbled = 0;
  private warnings = 0;
  private readonly warn: (warning: string) => void;

  constructor(warn: (warning: string) => void) {
    this.warn = warn;
  }

  pass(why: Pass): void {
    add(this.passes, why);
  }

  miss(path: string, miss: Miss): void {
    add(this.misses, miss.kind);
    // DROID gives no name to the capture of an address that ends in a slash.
    if (miss.kind !== "nameless") this.warnOfFew(`${path}: ${causeOf(miss)}`);
  }

  open(record: FileRecord): void {
    this.opened++;
    if (!isBroken(record)) return;
    add(this.broken, conditionOf(record));
    this.warn(`${record.path}: ${warningOf(record) ?? conditionOf(record)}`);
  }

  passOver(kind: "folder" | "garbled", text = ""): void {
    if (kind === "folder") this.folders++;
    else {
      this.garbled++;
      this.warnOfFew(`this entry names no file: ${text.trim().slice(0, QUOTED_LENGTH)}`);
    }
  }

  warnOfFew(warning: string): void {
    if (++this.warnings <= MAX_WARNINGS) this.warn(warning);
    if (this.warnings === MAX_WARNINGS + 1) this.warn("further files are only counted");
  }

  refuseIfNoneFound(): void {
    const kinds = [...this.misses.keys()];
    const isLost = (kind: Miss["kind"]) => ["missing", "changed", "unread"].includes(kind);
    if (this.opened > 0 || kinds.length === 0 || !kinds.every(isLost)) return;
    throw new NoFileFound(`none of the report's files could be read (${this.causes().join(", ")})`);
  }

  missed(kind: Miss["kind"]): number {
    return this.misses.get(kind) ?? 0;
  }

  summary(): string {
    const { listed, opened, named, folders, garbled } = this;
    const files = [`${listed} listed`, `${opened} opened`, `${named} named`, ...this.causes()];
    const others = [
      folders > 0 && `${folders} ${folders > 1 ? "folders" : "folder"}`,
      garbled > 0 && `${garbled} not understood`,
    ];
    const parts = {
      files: [...files, ...counts(this.passes)],
      "of those opened": counts(this.broken),
      "other entries": others.filter(Boolean),
    };
    return Object.entries(parts)
      .flatMap(([title, list]) => (list.length > 0 ? `${title}: ${list.join(", ")}` : []))
      .join("; ");
  }

  private causes(): string[] {
    return [...this.misses].map(([kind, count]) => `${count} ${MISSES[kind]}`);
  }
}

/** Of a file that was opened. It is `unread` if reading stopped on the way. */
export function isBroken(record: FileRecord): boolean {
  return ["damaged", "misnamed", "unread"].includes(conditionOf(record));
}

function add<Key>(tally: Map<Key, number>, key: Key): void {
  tally.set(key, (tally.get(key) ?? 0) + 1);
}

function counts(tally: ReadonlyMap<string, number>): string[] {
  return [...tally].map(([words, count]) => `${count} ${words}`);
}
