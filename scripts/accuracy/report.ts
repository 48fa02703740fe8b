import type { Registry } from "../../src/language/entry.ts";
import type { NamedFile, Outcome, Verdict } from "./judge.ts";
import type { Labels } from "./labels.ts";

export interface Measurement {
  readonly name: string;
  readonly labels: Labels;
  readonly files: readonly NamedFile[];
  readonly outcomes: readonly Outcome[];
}

const COLUMN_WIDTH = 13;

/** A row for each format that the data bears on: its recall in each set, and its wrong names. */
export function tabulateFormats(registry: Registry, sets: readonly Measurement[]): string[] {
  const everyOutcome = sets.flatMap(({ outcomes }) => outcomes);
  const rows = registry.entries.flatMap(({ id, name }) => {
    const recalls = sets.map(({ outcomes }) => recallOf(id, outcomes));
    const wrong = everyOutcome.filter(
      ({ ids, allowed }) => ids.includes(id) && !allowed.includes(id),
    ).length;
    return wrong > 0 || recalls.some(Boolean) ? [[id, ...recalls, String(wrong), name]] : [];
  });
  const heading = ["id", ...sets.map(({ name }) => name), "wrong names", "format"];
  return [heading, ...rows].map((cells) =>
    cells
      .map((cell) => cell.padEnd(COLUMN_WIDTH))
      .join("")
      .trimEnd(),
  );
}

/** A file counts for the format that rightly names it, or failing that for its own type. */
function recallOf(id: string, outcomes: readonly Outcome[]): string {
  const own = outcomes.filter(
    ({ verdict, ids, allowed }) => (verdict === "right" ? ids : allowed)[0] === id,
  );
  const right = own.filter(({ verdict }) => verdict === "right");
  return own.length > 0 ? `${right.length}/${own.length}` : "";
}

export function describeFaults(set: Measurement, faults: readonly Verdict[]): string[] {
  return set.outcomes
    .filter(({ verdict }) => faults.includes(verdict))
    .map(
      ({ verdict, path, ids, allowed }) =>
        `${verdict}: ${set.name}/${path}: got ${list(ids)}; allowed ${list(allowed)}`,
    );
}

/** With the names that they got, since no figure shows those. */
export function describeLeftOut({ name, files, labels }: Measurement): string[] {
  return files
    .filter(({ path }) => path in labels.leftOut)
    .map(({ path, ids }) => `left out: ${name}/${path}: got ${list(ids)}. ${labels.leftOut[path]}`);
}

function list(ids: readonly string[]): string {
  return ids.join(", ") || "no name";
}
