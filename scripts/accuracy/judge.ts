import { allowedIds, type Labels } from "./labels.ts";

/** A file and the formats reported for it. A bare syntax, such as JSON, is not a name. */
export interface NamedFile {
  /** From the data set's folder, with `/` between the parts. */
  readonly path: string;
  readonly ids: readonly string[];
  /** As `ids`, under `--all`. */
  readonly allIds: readonly string[];
}

/**
 * - `right`: one name, which the file may have.
 * - `wrong`: a name that it may not have, whatever else it got.
 * - `several`: more than one name, each of them allowed.
 * - `missed`: no name, though the registry has one for its type.
 * - `unknown`: no name, and the registry has none for its type.
 */
export type Verdict = "right" | "wrong" | "several" | "missed" | "unknown";

export interface Outcome extends NamedFile {
  /** The file's own type comes first. */
  readonly allowed: readonly string[];
  readonly verdict: Verdict;
}

export interface Answer {
  readonly path: string;
  readonly id: string;
}

/** The outcome for each file that counts. */
export function judge(files: readonly NamedFile[], labels: Labels): Outcome[] {
  return files
    .filter(({ path }) => !(path in labels.leftOut))
    .map((file) => {
      const allowed = allowedIds(labels, file.path);
      return { ...file, allowed, verdict: verdictOn(file.ids, allowed) };
    });
}

function verdictOn(ids: readonly string[], allowed: readonly string[]): Verdict {
  if (ids.some((id) => !allowed.includes(id))) return "wrong";
  if (ids.length === 0) return allowed.length > 0 ? "missed" : "unknown";
  return ids.length === 1 ? "right" : "several";
}

/**
 * The answers that are no longer given under `--all`, other than those dropped on purpose.
 * @throws Error for a dropped answer that was never given.
 */
export function findLostIds(
  files: readonly NamedFile[],
  answers: readonly Answer[],
  dropped: readonly Answer[],
): Answer[] {
  const isAmong = (list: readonly Answer[], { path, id }: Answer) =>
    list.some((other) => other.path === path && other.id === id);
  const stale = dropped.find((answer) => !isAmong(answers, answer));
  if (stale) throw new Error(`jsonid never reported ${stale.id} for ${stale.path}`);
  const given = files.flatMap(({ path, allIds }) => allIds.map((id) => ({ path, id })));
  return answers.filter((answer) => !isAmong(given, answer) && !isAmong(dropped, answer));
}
