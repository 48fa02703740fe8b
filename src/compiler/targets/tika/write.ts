// Tika reads the first 64 KiB of a file, and answers with the matching magic of highest priority. A
// `match` holds when it does and one of the matches inside it does. There are no globs here: a name
// alone proves nothing, and a glob that Tika already has would stop it from starting.

import { create } from "xmlbuilder2";
import { type Entry, isCoreId } from "../../../language/entry.ts";
import { keyMarkers } from "../../../language/rule.ts";
import { familyOf, isJsonFamily, mainSyntaxOf, SYNTAX_FACTS } from "../../../language/syntaxes.ts";
import { xmlText } from "../../../signature/xml-text.ts";
import { isForLargeFiles, type Plan } from "../../ir.ts";
import { type Alphabet, alphabetsFor } from "../../regex/alphabet.ts";
import type { Condition, Search } from "../../regex/condition.ts";
import { compilerOf } from "../../syntax/compilers.ts";
import type { Job, Output } from "../target.ts";
import { documentText, type XmlElement } from "../xml-element.ts";
import { rootElementsOf } from "./root-elements.ts";

interface Magic {
  readonly entry: Entry;
  readonly priority: number;
  readonly condition: (alphabet: Alphabet) => Condition;
}

/** Above Tika's searches for markup, which a string may hold. */
const LEAST_PRIORITY = 61;

const HEAD = "0:65535";
const MEDIA_TYPE = /^[a-z0-9][\w!#$&^.+-]*\/[a-z0-9][\w!#$&^.+-]*$/i;
const SYNTAX_TYPE = /^(application|text)\/(x-)?(json|jsonl|jsonlines|ndjson|yaml|toml|xml|plain)$/i;

/** The entry's own type, or one made from its id: `application/x-jrid-0001+json`. */
export function tikaType(entry: Entry): string {
  const { id, mime } = entry;
  if (isCoreId(id)) return SYNTAX_FACTS[mainSyntaxOf(entry)].mediaType;
  const own = mime.find((type) => MEDIA_TYPE.test(type) && !SYNTAX_TYPE.test(type));
  const name = id
    .toLowerCase()
    .replace(/[^a-z0-9.:/]/gu, (char) => `_${char.codePointAt(0)?.toString(16)}`)
    .replace(/[:/]/g, "-");
  return own?.toLowerCase() ?? `application/x-${name}+${familyOf(entry)}`;
}

export function writeTika({ planned, formats, priorities, encodings }: Job): Output {
  const magics = formats.flatMap(({ puid, entries }) =>
    entries.flatMap((entry): Magic[] => {
      const own = planned.find((each) => each.entry === entry);
      // Tika knows plain XML, and would try none of its own root elements on a file that we named so.
      if (!own && !(isCoreId(entry.id) && isJsonFamily(familyOf(entry)))) return [];
      const compiler = compilerOf(entry);
      const condition = (alphabet: Alphabet) =>
        own
          ? compiler.condition(withinHead(own.plan), entry, alphabet)
          : compiler.baselineCondition(mainSyntaxOf(entry), alphabet);
      return [{ entry, priority: LEAST_PRIORITY + priorities.height(puid), condition }];
    }),
  );

  const root = create({ version: "1.0", encoding: "UTF-8" }).ele("mime-info");
  const types = new Map<string, XmlElement>();
  for (const { entry, priority, condition } of magics) {
    const type = tikaType(entry);
    const element = types.get(type) ?? addType(root, type, entry);
    types.set(type, element);
    for (const attributes of rootElementsOf(entry.markers)) element.ele("root-XML", attributes);
    const magic = element.ele("magic", { priority: String(priority) });
    for (const alphabet of alphabetsFor(encodings)) addMatches(magic, [condition(alphabet)]);
  }
  const late = planned.filter(({ entry }) => keyMarkers(entry.markers).some(({ near }) => near));
  const ids = late.map(({ entry }) => entry.id).join(", ");
  const notes = ids
    ? [`Tika cannot look at the end of a file over 64 KiB, as NEAR asks in ${ids}`]
    : [];
  return { text: documentText(root), notes };
}

function withinHead(plan: Plan): Plan {
  return { ...plan, variants: plan.variants.filter((variant) => !isForLargeFiles(variant)) };
}

function addType(root: XmlElement, type: string, entry: Entry): XmlElement {
  const element = root.ele("mime-type", { type: xmlText(type) });
  const parent = SYNTAX_FACTS[familyOf(entry)].mediaType;
  if (type === parent) return element;
  element.ele("_comment").txt(xmlText(entry.name));
  element.ele("sub-class-of", { type: parent });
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
