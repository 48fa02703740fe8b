import type { ReportedFile } from "../../collection/enrich/report.ts";
import { Failure } from "../failure.ts";
import { log } from "../report.ts";

const CAUSES = {
  missing: "not found",
  changed: "changed since the report",
  unread: "unreadable",
} as const;

/** With a wrong `--root`, every one of a million rows would get a warning. */
const MAX_WARNINGS = 20;

/** What became of a report's files. */
export class Tally {
  listed = 0;
  opened = 0;
  named = 0;
  private readonly skipped = new Map<string, number>();
  private warnings = 0;

  skip(
    { paths }: ReportedFile,
    kind: keyof typeof CAUSES,
    cause: string = CAUSES[kind],
  ): undefined {
    this.skipped.set(CAUSES[kind], (this.skipped.get(CAUSES[kind]) ?? 0) + 1);
    if (++this.warnings <= MAX_WARNINGS) log(`warning: ${paths[0]}: ${cause}`);
    if (this.warnings === MAX_WARNINGS + 1) log("warning: further files are only counted");
  }

  refuseIfNoneFound(root: string | undefined): void {
    if (this.opened > 0 || this.warnings === 0) return;
    const cure =
      root === undefined
        ? "if they have moved, give their folder with --root"
        : `is ${root} the folder that was scanned?`;
    throw new Failure(
      `none of the report's files could be read (${this.causes().join(", ")}): ${cure}`,
    );
  }

  summary(): string {
    const counts = [`${this.listed} listed`, `${this.opened} opened`, `${this.named} named`];
    return `files: ${[...counts, ...this.causes()].join(", ")}`;
  }

  private causes(): string[] {
    return [...this.skipped].map(([cause, count]) => `${count} ${cause}`);
  }
}
