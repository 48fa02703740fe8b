import { encodeText } from "../../encodings/utf.ts";
import { type Entry, isCoreId, type Registry } from "../../language/entry.ts";
import type { PathStep } from "../../language/rule.ts";
import { type ParsedDocument, readDocument } from "../../runtime/document.ts";
import { holds } from "../../runtime/match/evaluate.ts";
import { type Value, valueAt } from "../../runtime/value.ts";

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

export function allHold({ markers }: Pick<Entry, "markers">, root: Value): boolean {
  return markers.every((marker) => holds(marker, root));
}

/** The formats that the registry would report for a document. */
export function formatsOf({ entries, priorities }: Registry, document: ParsedDocument): Entry[] {
  const all = entries.filter(
    (entry) =>
      !isCoreId(entry.id) &&
      entry.syntaxes.includes(document.syntax) &&
      allHold(entry, document.value),
  );
  return all.filter((low) => !all.some((high) => priorities.get(high.id)?.has(low.id)));
}

/** How many formats have something at a path in one of their examples. */
export function countFormatsWith(examples: readonly Example[], path: readonly PathStep[]): number {
  const having = examples.filter(({ value }) => valueAt(value, path) !== undefined);
  return new Set(having.map(({ entry }) => entry)).size;
}
