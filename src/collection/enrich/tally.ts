import type { ReportedFile } from "./report.ts";

const CAUSES = {
  missing: "not found",
  changed: "changed since the report",
  unread: "unreadable",
} as const;

/** With a wrong `--root`, every one of a million rows would get a warning. */
const MAX_WARNINGS = 20;

export class NoFileFound extends Error {}

/** What became of a report's files. */
export class Tally {
  listed = 0;
  opened = 0;
  named = 0;
  private readonly skipped = new Map<string, number>();
  private warnings = 0;
  private readonly warn: (warning: string) => void;

  constructor(warn: (warning: string) => void) {
    this.warn = warn;
  }

  skip(
    { paths }: ReportedFile,
    kind: keyof typeof CAUSES,
    cause: string = CAUSES[kind],
  ): undefined {
    this.skipped.set(CAUSES[kind], (this.skipped.get(CAUSES[kind]) ?? 0) + 1);
    if (++this.warnings <= MAX_WARNINGS) this.warn(`${paths[0]}: ${cause}`);
    if (this.warnings === MAX_WARNINGS + 1) this.warn("further files are only counted");
  }

  refuseIfNoneFound(): void {
    if (this.opened > 0 || this.warnings === 0) return;
    throw new NoFileFound(`none of the report's files could be read (${this.causes().join(", ")})`);
  }

  summary(): string {
    const counts = [`${this.listed} listed`, `${this.opened} opened`, `${this.named} named`];
    return `files: ${[...counts, ...this.causes()].join(", ")}`;
  }

  private causes(): string[] {
    return [...this.skipped].map(([cause, count]) => `${count} ${cause}`);
  }
}
