import { encodeText } from "../../encodings/utf.ts";
import { type Entry, isCoreId, type Registry } from "../../language/entry.ts";
import type { PathStep } from "../../language/rule.ts";
import { readDocument } from "../../runtime/document.ts";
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

/** How many formats have something at a path in one of their examples. */
export function countFormatsWith(examples: readonly Example[], path: readonly PathStep[]): number {
  const having = examples.filter(({ value }) => valueAt(value, path) !== undefined);
  return new Set(having.map(({ entry }) => entry)).size;
}
