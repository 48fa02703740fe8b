// An outline is the top of a document, as a short JSON text. It stands for a file of any size.

import { OUTLINED_XML, xmlOutlineOf } from "../../authoring/infer/xml/outline.ts";
import { type ByteSource, sourceOf } from "../../encodings/chunks.ts";
import { encodeText } from "../../encodings/utf.ts";
import { isCoreId } from "../../language/entry.ts";
import type { KeyMarker } from "../../language/rule.ts";
import type { Syntax } from "../../language/syntaxes.ts";
import type { Identification } from "../../runtime/identifier.ts";
import { DEFAULT_LIMITS, MIB } from "../../runtime/limits.ts";
import { EVERYTHING, type Selection } from "../../runtime/match/selection.ts";
import { readContent } from "../../runtime/read-content.ts";
import { type ReadOptions, settingsOf } from "../../runtime/settings.ts";
import { readRecords } from "../../runtime/syntax/json/read-json.ts";
import { isScalar, type Value } from "../../runtime/value.ts";
import { writeJson } from "../../runtime/write-json.ts";
import type { FileRecord } from "../record.ts";

export type OutlinedRecord = FileRecord & { readonly outline?: string };

export interface OutlineOptions {
  /** Which files get an outline. Those that have a name matter only to drafts. */
  readonly outlines?: "unnamed" | "all";
}

/** For each level, how many keys of a map are kept. */
const MOST_KEYS: readonly number[] = [120, 30, 10];
const MOST_ELEMENTS = 8;
const LONGEST_TEXT = 201;
/** Past this length, an outline loses its deepest level. */
const LONGEST_OUTLINE = 6000;
/** In bytes: enough for the longest text, however it is escaped. */
const LONGEST_TOKEN = 8 * LONGEST_TEXT;

/** Reads the file again, if the options ask for its outline. A damaged file has none. */
export function outlineOf(
  source: ByteSource,
  { syntax, wellFormed, matches }: Identification,
  options: ReadOptions & OutlineOptions,
): string | undefined {
  if (!options.outlines || !syntax || !wellFormed) return undefined;
  const isWanted = options.outlines === "all" || matches.every(({ entry }) => isCoreId(entry.id));
  return isWanted ? readOutline(source, syntax, options) : undefined;
}

function readOutline(source: ByteSource, syntax: Syntax, options: ReadOptions): string | undefined {
  // Of JSON, which is streamed, this limit cuts each string. YAML and TOML must fit it whole.
  const isStreamed = syntax === "json" || syntax === "jsonl";
  const limits = { ...options.limits, ...(isStreamed && { maxSize: LONGEST_TOKEN / MIB }) };
  const selection = { ...topLevels(0), xml: OUTLINED_XML };
  const content = readContent(source, settingsOf({ ...options, limits }, selection));
  if (!content.syntax) return undefined;
  for (let levels = MOST_KEYS.length; ; levels--) {
    // The levels of XML are the root's and those below it.
    const top =
      syntax === "xml" ? xmlOutlineOf(content.value, levels + 1) : pruned(content.value, 0, levels);
    const text = [...writeJson(top, { colon: ":", comma: "," })];
    const outline = text.join("");
    const fewest = syntax === "xml" || Array.isArray(content.value) ? 2 : 1;
    if (outline.length <= LONGEST_OUTLINE || levels === fewest) return outline;
  }
}

/** Whether a marker's path leads only where outlines keep what they find. */
export function isWithinOutlines({ path, xml }: KeyMarker): boolean {
  if (xml) return path.length === 0;
  return (
    path.length < MOST_KEYS.length && path.every((step) => typeof step === "string" || step === 0)
  );
}

export function parseOutline(outline: string): Value {
  return readRecords(sourceOf(encodeText(outline, "UTF-8")), DEFAULT_LIMITS)[0] ?? null;
}

function topLevels(level: number): Selection {
  const mostKeys = MOST_KEYS[level];
  const members = new Map<string, Selection>();
  let element: Selection | undefined;
  return {
    ...EVERYTHING,
    looksIntoMaps: mostKeys !== undefined,
    member(key) {
      if (!members.has(key) && members.size < (mostKeys ?? 0))
        members.set(key, topLevels(level + 1));
      return members.get(key);
    },
    get element() {
      element ??= mostKeys === undefined ? undefined : topLevels(level + 1);
      return element;
    },
    head: MOST_ELEMENTS,
  };
}

/** Of a list, only the first element is looked into. */
function pruned(value: Value, level: number, levels: number): Value {
  if (typeof value === "string") return value.slice(0, LONGEST_TEXT);
  if (isScalar(value)) return value;
  if (level >= levels) return Array.isArray(value) ? [] : new Map();
  if (Array.isArray(value)) {
    const first = value.slice(0, MOST_ELEMENTS);
    return first.map((element, at) => pruned(element, at === 0 ? level + 1 : levels, levels));
  }
  const kept = new Map<string, Value>();
  for (const [key, member] of value) {
    if (kept.size === MOST_KEYS[level]) break;
    kept.set(key.slice(0, LONGEST_TEXT), pruned(member, level + 1, levels));
  }
  return kept;
}
