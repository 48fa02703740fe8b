import { encodeText } from "../../encodings/utf.ts";
import { type Entry, isCoreId, type Registry } from "../../language/entry.ts";
import { spellingsOf } from "../../runtime/archive/zip/member-paths.ts";
import { readDocument } from "../../runtime/document.ts";
import { allHold } from "../../runtime/match/evaluate.ts";
import type { Value } from "../../runtime/value.ts";
import type { Rival } from "./choose-markers.ts";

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

/** The examples of other formats. `known` are the samples' own, and what they match is no rival. */
export function rivalsIn(registry: Registry, known: readonly Entry[], isXml: boolean): Rival[] {
  const own = [...new Set(known)];
  return examplesIn(registry)
    .filter(({ entry }) => entry.syntaxes.includes("xml") === isXml)
    .filter(({ value }) => !own.some(({ markers }) => allHold(markers, value)))
    .map(({ value }) => ({ value, isGiven: false }));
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
