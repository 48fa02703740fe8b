import { broaderCandidates } from "./broader-candidates.ts";
import { canShareDocument } from "./container.ts";
import { type Diagnostic, throwOnErrors } from "./diagnostic.ts";
import { type Entry, isCoreId, type Registry } from "./entry.ts";
import { implies } from "./implication.ts";

/**
 * Checks entries against each other and works out their priorities.
 * @throws PatternError for a repeated id or a circle of priorities.
 */
export function buildRegistry(unordered: readonly Entry[]): Registry {
  throwOnErrors(reportRepeatedIds(unordered));
  const entries = unordered.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const formats = entries.filter(({ id }) => !isCoreId(id));
  const direct = directPriorities(formats);
  const priorities = new Map(formats.map(({ id }) => [id, reachableFrom(id, direct)]));
  throwOnErrors(reportCircles(formats, priorities));
  return { entries, priorities };
}

/** `base` with local entries. If its formats are left out, its core entries stay unless replaced. */
export function extendRegistry(
  base: Registry,
  local: readonly Entry[],
  keepsFormats: boolean,
): Registry {
  if (keepsFormats && local.length === 0) return base;
  const isKept = (id: string) =>
    keepsFormats || (isCoreId(id) && !local.some((own) => own.id === id));
  return buildRegistry([...base.entries.filter(({ id }) => isKept(id)), ...local]);
}

/** A pattern may be compiled without the entries it supersedes, so this is only a warning. */
export function reportUnknownSuperseded({ entries }: Registry): Diagnostic[] {
  const ids = new Set(entries.map(({ id }) => id));
  return entries.flatMap(({ id, supersedes, file, span }) =>
    supersedes
      .filter((other) => !ids.has(other))
      .map((other) => ({
        severity: "warning",
        code: "unknown-superseded",
        message: `${id} supersedes ${other}, which is not among these entries`,
        hint: "the priority takes effect only where both are loaded",
        file,
        span,
      })),
  );
}

function reportRepeatedIds(entries: readonly Entry[]): Diagnostic[] {
  const firsts = new Map<string, Entry>();
  return entries.flatMap((entry): Diagnostic[] => {
    const { id, file, span } = entry;
    const first = firsts.get(id.toLowerCase());
    if (!first) {
      firsts.set(id.toLowerCase(), entry);
      return [];
    }
    const message = `${id} is the id of an entry in ${first.file} and of one in ${file}`;
    const hint = 'give each entry an "id" of its own';
    return [{ severity: "error", code: "repeated-id", message, hint, file, span }];
  });
}

function directPriorities(entries: readonly Entry[]): Map<string, string[]> {
  const mayBeBroader = broaderCandidates(entries);
  const ids = new Set(entries.map(({ id }) => id));
  return new Map(
    entries.map((entry) => {
      const derived = mayBeBroader(entry)
        .filter((other) => isNarrower(entry, other))
        .map(({ id }) => id);
      return [entry.id, [...derived, ...entry.supersedes.filter((id) => ids.has(id))]];
    }),
  );
}

/** Of two containers that ask the same, the narrower has fewer places for its member. */
function isNarrower(entry: Entry, other: Entry): boolean {
  if (!canShareDocument(entry, other) || !asksAsMuch(entry, other)) return false;
  if (!asksAsMuch(other, entry)) return true;
  const [own, others] = [entry.container?.members, other.container?.members];
  return hasAll(others, own) && !hasAll(own, others);
}

function asksAsMuch(entry: Entry, other: Entry): boolean {
  return (
    hasAll(entry.container?.requires, other.container?.requires) &&
    implies(entry.markers, other.markers)
  );
}

function hasAll(paths: readonly string[] = [], wanted: readonly string[] = []): boolean {
  return wanted.every((path) => paths.includes(path));
}

function reachableFrom(id: string, direct: ReadonlyMap<string, readonly string[]>): Set<string> {
  const reached = new Set(direct.get(id));
  for (const lower of reached) for (const next of direct.get(lower) ?? []) reached.add(next);
  return new Set([...reached].sort());
}

function reportCircles(
  entries: readonly Entry[],
  priorities: Registry["priorities"],
): Diagnostic[] {
  const outranks = (a: string, b: string) => priorities.get(a)?.has(b) === true;
  return entries
    .filter(({ id, supersedes }) => supersedes.some((other) => outranks(other, id)))
    .map(({ id, file, span }) => {
      const circle = entries
        .map((entry) => entry.id)
        .filter((other) => outranks(id, other) && outranks(other, id));
      const message = `priorities run in a circle through ${circle.join(", ")}`;
      const hint = 'remove one "supersedes"; a narrower rule has priority without it';
      return { severity: "error", code: "priority-cycle", message, hint, file, span };
    });
}
