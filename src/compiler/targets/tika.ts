// Tika reads the first 64 KiB of a file, and answers with the matching magic of highest priority. A
// `match` holds when it does and one of the matches inside it does. There are no globs here: a name
// alone proves nothing, and a glob that Tika already has would stop it from starting.
import { create } from "xmlbuilder2";
import { CORE_IDS, type Entry } from "../../language/entry.ts";
import { keyMarkers } from "../../language/rule.ts";
import { xmlText } from "../../signature/xml-text.ts";
import { type Priorities, signaturePriorities } from "../signature-priorities.ts";
import { type Alphabet, alphabetsFor } from "./regex/alphabet.ts";
import type { Condition, Search } from "./regex/condition.ts";
import { plainJson, plainJsonLines } from "./regex/document-start.ts";
import { ruleCondition } from "./regex/rule-condition.ts";
import type { Job, Output } from "./target.ts";
import type { XmlElement } from "./xml-element.ts";

interface Magic {
  readonly entry: Entry;
  readonly priority: number;
  readonly condition: (alphabet: Alphabet) => Condition;
}

const JSON_TYPE = "application/json";
/** Above Tika's searches for markup, which a JSON string may hold. */
const JSON_PRIORITY = 61;
const HEAD = "0:65535";
const MEDIA_TYPE = /^[a-z0-9][\w!#$&^.+-]*\/[a-z0-9][\w!#$&^.+-]*$/i;
const SYNTAX_TYPE = /^(application|text)\/(x-)?(json|jsonl|jsonlines|ndjson|yaml|toml|plain)$/i;

/** The entry's own type, or one made from its id: `application/x-jrid-0001+json`. */
export function tikaType({ id, mime }: Entry): string {
  if (id === CORE_IDS.json) return JSON_TYPE;
  if (id === CORE_IDS.jsonl) return "application/jsonl";
  const own = mime.find((type) => MEDIA_TYPE.test(type) && !SYNTAX_TYPE.test(type));
  const name = id
    .toLowerCase()
    .replace(/[^a-z0-9.:/]/gu, (char) => `_${char.codePointAt(0)?.toString(16)}`)
    .replace(/[:/]/g, "-");
  return own?.toLowerCase() ?? `application/x-${name}+json`;
}

export function writeTika({ registry, planned, encodings }: Job): Output {
  const signed = planned.filter(({ plan }) => plan.variants.length > 0);
  const ranks = ranksOf(signaturePriorities(registry, ({ id }) => id));
  const baselines = [plainJson, plainJsonLines].flatMap((condition, index) =>
    registry.entries
      .filter(({ id }) => id === [CORE_IDS.json, CORE_IDS.jsonl][index])
      .map((entry): Magic => ({ entry, priority: JSON_PRIORITY + index, condition })),
  );
  const rules = signed.map(
    (each): Magic => ({
      entry: each.entry,
      priority: JSON_PRIORITY + 2 + (ranks.get(each.entry.id) ?? 0),
      condition: (alphabet) => ruleCondition(each, alphabet),
    }),
  );

  const root = create({ version: "1.0", encoding: "UTF-8" }).ele("mime-info");
  const types = new Map<string, XmlElement>();
  for (const { entry, priority, condition } of [...baselines, ...rules]) {
    const type = tikaType(entry);
    const element = types.get(type) ?? addType(root, type, entry.name);
    types.set(type, element);
    const magic = element.ele("magic", { priority: String(priority) });
    for (const alphabet of alphabetsFor(encodings)) addMatches(magic, [condition(alphabet)]);
  }
  const late = signed.filter(({ entry }) => keyMarkers(entry.markers).some(({ near }) => near));
  const ids = late.map(({ entry }) => entry.id).join(", ");
  const notes = ids
    ? [`Tika cannot look at the end of a file over 64 KiB, as NEAR asks in ${ids}`]
    : [];
  return { text: `${root.end({ prettyPrint: true, indent: " " })}\n`, notes };
}

/** How long a chain of priorities lies below each entry. */
function ranksOf(priorities: Priorities): Map<string, number> {
  const ranks = new Map<string, number>();
  // Priorities are transitive, so an entry has more below it than any entry that is below it.
  for (const [id, lower] of [...priorities].sort(([, a], [, b]) => a.size - b.size)) {
    ranks.set(id, Math.max(0, ...[...lower].map((other) => (ranks.get(other) ?? 0) + 1)));
  }
  return ranks;
}

function addType(root: XmlElement, type: string, name: string): XmlElement {
  const element = root.ele("mime-type", { type: xmlText(type) });
  if (type === JSON_TYPE) return element;
  element.ele("_comment").txt(xmlText(name));
  element.ele("sub-class-of", { type: JSON_TYPE });
  return element;
}

/** Adds to `parent` what holds when all the conditions do. */
function addMatches(parent: XmlElement, [first, ...rest]: readonly Condition[]): void {
  if (!first) return;
  if ("all" in first) addMatches(parent, [...first.all, ...rest]);
  else if ("any" in first) for (const option of first.any) addMatches(parent, [option, ...rest]);
  else addMatches(addSearch(parent, first), rest);
}

/** Tika tries an expression at each offset in turn, which is slow; plain text first spares it that. */
function addSearch(parent: XmlElement, { where, regex, literal }: Search): XmlElement {
  const add = (to: XmlElement, type: string, value: string) =>
    to.ele("match", {
      type,
      offset: where === "start" ? "0" : HEAD,
      // Tika takes a backslash for an escape of its own, and `0x` for the start of hex.
      value: xmlText(value.replaceAll("\\", "\\\\").replace(/^0(?=x)/, "\\x30")),
    });
  return add(literal ? add(parent, "string", literal) : parent, "regex", `(?s)${regex}`);
}
