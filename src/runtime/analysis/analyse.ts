import { VERSION } from "../../version.ts";
import type { ParsedDocument } from "../document.ts";
import { childElements, namespaceOf } from "../match/xml-nodes.ts";
import { COMPRESSIONS } from "../unwrap/compressions.ts";
import { childrenOf, isScalar, toValue, type Value } from "../value.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { membersOf } from "./json-text.ts";
import { depthOf, hasMixedList, typeNameOf } from "./shape.ts";
import { inFileOrder } from "./toml-key-order.ts";

/** A document that is one line and longer than this is hard to read, and earns `line_warning`. */
const LONG_LINE = 80;

/** The fields of `jsonid --analyse`, under jsonid's names and in its order, then any oddity. */
export function analyse(document: ParsedDocument): Map<string, Value> {
  const { syntax, charset, compression, text, records, dialect, wellFormed } = document;
  const origin = {
    doctype: syntax.toUpperCase(),
    encoding: charset,
    agent: `jsonid/${VERSION} (json2pronom)`,
  };
  const fields: Record<string, Value> =
    syntax === "jsonl" || records.length > 1
      ? {
          number_of_lines: countLineFeeds(text),
          fingerprint: toValue(fingerprintOf([...records])),
          ...origin,
          compression: compression ? `application/${COMPRESSIONS[compression].subtype}` : null,
        }
      : { ...(syntax === "xml" ? measureXml(document) : measure(document)), ...origin };
  if (dialect) fields.dialect = dialect;
  if (!wellFormed) fields.well_formed = false;
  return new Map(Object.entries(fields));
}

function measure({ syntax, text, value }: ParsedDocument): Record<string, Value> {
  const length = countCodePoints(text);
  const lines = countLineFeeds(text);
  const root = syntax === "toml" && value instanceof Map ? inFileOrder(value, text) : value;
  const members = root instanceof Map ? membersOf(root) : undefined;
  const keys = [...(members?.keys() ?? [])];
  const topLevel = isScalar(value) ? [value] : [...(members?.values() ?? childrenOf(value))];
  return {
    content_length: length,
    number_of_lines: lines,
    line_warning: lines === 1n && length > LONG_LINE,
    top_level_keys_count: BigInt(keys.length),
    top_level_keys: keys,
    top_level_types: topLevel.map(typeNameOf),
    depth: BigInt(depthOf(value)),
    heterogeneous_list_types: hasMixedList(value),
    fingerprint: toValue(fingerprintOf(value)),
  };
}

/** The keys are the root's attributes and children. XML has no one value, so its text is hashed. */
function measureXml(document: ParsedDocument): Record<string, Value> {
  const [name = null, root = new Map()] = childElements(document.value)[0] ?? [];
  const keys = [...root.keys()].filter((key) => !key.startsWith("#"));
  return {
    ...measure({ ...document, value: document.text }),
    top_level_keys_count: BigInt(keys.length),
    top_level_keys: keys,
    top_level_types: keys.map((key) => (key.startsWith("@") ? "attribute" : "element")),
    depth: BigInt(levelsBelow(document.value)),
    root: name,
    namespace: namespaceOf(root),
  };
}

function levelsBelow(parent: Value): number {
  return childElements(parent).reduce(
    (most, [, child]) => Math.max(most, 1 + levelsBelow(child)),
    0,
  );
}

function countLineFeeds(text: string): bigint {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return BigInt(count);
}

function countCodePoints(text: string): bigint {
  let count = text.length;
  for (const _ of text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g)) count--;
  return BigInt(count);
}
