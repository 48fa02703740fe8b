import { encodeText } from "../../encodings/utf.ts";
import { type Entry, isCoreId, type Registry } from "../../language/entry.ts";
import type { MarkerStep } from "../../language/rule.ts";
import { spellingsOf } from "../../runtime/archive/zip/member-paths.ts";
import { readDocument } from "../../runtime/document.ts";
import { allHold } from "../../runtime/match/evaluate.ts";
import { type Value, valuesAt } from "../../runtime/value.ts";
import type { FormatCounter } from "./candidates.ts";
import type { Background } from "./choose-rule.ts";

export interface Example {
  readonly entry: Entry;
  readonly value: Value;
}

const examplesByRegistry = new WeakMap<Registry, readonly Example[]>();

/** Every example of every format, parsed once. */
export function examplesIn(registry: Registry): readonly Example[] {
  const examples =
    examplesByRegistry.get(registry) ??
    registry.entries.filter(({ id }) => !isCoreId(id)).flatMap(examplesOf);
  examplesByRegistry.set(registry, examples);
  return examples;
}

export function examplesOf(entry: Entry): Example[] {
  return entry.examples.flatMap((text) => {
    const document = readDocument(encodeText(text, "UTF-8"));
    return document.syntax ? [{ entry, value: document.value }] : [];
  });
}

/** `known` are the samples' own formats, of which an example is no counter-example. */
export function backgroundOf(registry: Registry, known: readonly Entry[]): Background {
  const own = [...new Set(known)];
  const examples = examplesIn(registry).filter(({ entry }) => !own.includes(entry));
  const rivals = examples
    .filter(({ value }) => !own.some(({ markers }) => allHold(markers, value)))
    .map(({ value }) => ({ value, isGiven: false }));
  return { rivals, formatsWith: formatCounter(examples) };
}

/** The containers that have a member at one of these paths, as if it were a file of its own. */
export function withMembersAsFiles(
  { entries, priorities }: Registry,
  paths: readonly string[],
): Registry {
  const spellings = paths.flatMap(spellingsOf);
  const containers = entries.filter(({ container }) =>
    container?.members.some((path) => spellings.includes(path)),
  );
  return { entries: containers.map((entry) => ({ ...entry, container: undefined })), priorities };
}

/** Counts the formats that have something at a path in one of their examples. */
function formatCounter(examples: readonly Example[]): FormatCounter {
  const known = new Map<string, readonly Example[]>();
  function having(path: readonly MarkerStep[]): readonly Example[] {
    if (path.length === 0) return examples;
    const id = pathId(path);
    const found =
      known.get(id) ??
      having(path.slice(0, -1)).filter(({ value }) => valuesAt(value, path).length > 0);
    known.set(id, found);
    return found;
  }
  return (path) => new Set(having(path).map(({ entry }) => entry)).size;
}

export function pathId(path: readonly MarkerStep[]): string {
  return JSON.stringify(path);
}
