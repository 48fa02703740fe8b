// The runtime parses and the signatures match bytes, with no code in common. Where they agree on
// every spelling of every example, that is evidence for both.

import { BASELINES } from "../../compiler/official/formats.ts";
import { planEntry } from "../../compiler/plan-entries.ts";
import { encodeText, UTF_ENCODINGS, type UtfEncoding } from "../../encodings/utf.ts";
import { describeMarker } from "../../language/describe-marker.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import { type Entry, isCoreId, type Registry } from "../../language/entry.ts";
import { CORE_IDS } from "../../language/syntaxes.ts";
import { type ParsedDocument, readDocument } from "../../runtime/document.ts";
import { createIdentifier } from "../../runtime/identifier.ts";
import { holds } from "../../runtime/match/evaluate.ts";
import { createScanner } from "../../runtime/scan/scanner.ts";
import type { SignatureFile } from "../../signature/model.ts";
import { describeSpelling, type Spelling, spell } from "../spellings.ts";
import type { AuthoringSyntax, Style } from "../syntax/syntax.ts";
import { AUTHORING } from "../syntax/syntaxes.ts";

export interface CheckOptions {
  /** Respell only the first example of each entry, and that once for each encoding. */
  readonly isQuick?: boolean;
  readonly encodings?: readonly UtfEncoding[];
  /** Called as the check of each entry starts. */
  readonly onEntry?: (entry: Entry) => void;
}

export interface CheckReport {
  /** At most one for each example or near miss. */
  readonly problems: readonly Diagnostic[];
  readonly documents: number;
  /** Documents to which bytes gave a name too many, for a known reason. */
  readonly explained: number;
}

interface Case {
  readonly entry: Entry;
  readonly label: string;
  readonly text: string;
  readonly shouldMatch: boolean;
  readonly isFirst: boolean;
}

type Problem = readonly [code: string, message: string];

/** Runs every entry's examples and near misses through the runtime, and through `file` if given. */
export function checkSignatures(
  registry: Registry,
  file: SignatureFile | undefined,
  { isQuick = false, encodings = UTF_ENCODINGS, onEntry }: CheckOptions = {},
): CheckReport {
  const identifier = createIdentifier(registry);
  const scanner = file && createScanner(file);
  const entries = new Map(registry.entries.map((entry) => [entry.id, entry]));

  let [documents, explained] = [0, 0];

  function checkCase(item: Case): Problem | undefined {
    const document = readDocument(encodeText(item.text, "UTF-8"));
    // The runtime accepts a file that is cut short, but in an example that is a mistake.
    const isRead = document.syntax && (document.wellFormed || document.dialect);
    const wrong = checkByParsing(item, isRead ? document : undefined);
    if (wrong || !isRead) return wrong;
    const guide = AUTHORING[document.syntax].signatures;
    if (!guide || (isQuick && !item.isFirst)) return undefined;
    const { records } = document;
    const spellings = spellingsOf(AUTHORING[document.syntax]);
    const expected = parsedIds(spell(records, spellings[0] as Spelling));
    const required = expected.filter((id) => !isCoreId(id) || guide.hasBaseline(records));
    const known = new Set<string>();
    const isKnownOverMatch = (id: string) => {
      const entry = entries.get(id);
      if (entry && !known.has(id) && guide.isKnownOverMatch(planEntry(entry), records))
        known.add(id);
      return known.has(id);
    };
    for (const spelling of spellings) {
      documents++;
      const fail = (code: string, text: string): Problem => [
        code,
        `(${describeSpelling(spelling)}) ${text}`,
      ];
      const bytes = spell(records, spelling);
      if (parsedIds(bytes).join() !== expected.join()) {
        if (spelling.style.addsDoctype) continue;
        return fail("unstable", "parses to another answer");
      }
      if (!scanner) continue;
      const found = scanner.scanAll(bytes).map(({ puid }) => {
        const syntax = BASELINES.get(puid);
        return syntax ? CORE_IDS[syntax] : puid;
      });
      const missed = required.find((id) => !found.includes(id));
      if (missed) return fail("signature-miss", `is ${missed} by parsing, but its signatures miss`);
      const extra = found.filter((id) => !expected.includes(id) && !isCoreId(id));
      const unknown = !spelling.style.hasLongSpaces && extra.find((id) => !isKnownOverMatch(id));
      if (unknown) return fail("disagreement", `is ${unknown} by its bytes, but not by parsing`);
      if (extra.length > 0) explained++;
    }
    return undefined;
  }

  /** Every style in every encoding, with and without a BOM; or, to be quick, each encoding once. */
  function spellingsOf({ styles, isCheckedSparsely }: AuthoringSyntax): Spelling[] {
    const inTurn = (at: number) => styles[at % styles.length] as Style;
    return encodings.flatMap((encoding, at) => {
      if (isQuick) return { style: inTurn(at), encoding, hasBom: at % 2 === 1 };
      return [false, true].flatMap((hasBom) => {
        const takesAll = !isCheckedSparsely || (at === 0 && !hasBom);
        const chosen = takesAll ? styles : [inTurn(2 * at + Number(hasBom))];
        return chosen.map((style) => ({ style, encoding, hasBom }));
      });
    });
  }

  function parsedIds(bytes: Uint8Array): string[] {
    return identifier.identify(bytes).allMatches.map(({ entry }) => entry.id);
  }

  const problems = registry.entries.flatMap(casesOf).flatMap((item): Diagnostic[] => {
    if (item.isFirst) onEntry?.(item.entry);
    const problem = checkCase(item);
    if (!problem) return [];
    const { id, file, span } = item.entry;
    return [
      {
        severity: "error",
        code: problem[0],
        message: `${item.label} of ${id} ${problem[1]}`,
        file,
        span,
      },
    ];
  });
  return { problems, documents, explained };
}

function casesOf(entry: Entry): Case[] {
  const cases = (texts: readonly string[], kind: string, shouldMatch: boolean) =>
    texts.map((text, index) => ({
      entry,
      text,
      shouldMatch,
      label: `${kind} ${index + 1}`,
      isFirst: shouldMatch && index === 0,
    }));
  return [
    ...cases(entry.examples, "example", true),
    ...cases(entry.nearMisses, "near miss", false),
  ];
}

function checkByParsing(
  { entry, shouldMatch }: Case,
  document?: ParsedDocument,
): Problem | undefined {
  // Text that does not parse is a fair near miss only for a bare syntax.
  if (!document)
    return shouldMatch || !isCoreId(entry.id) ? ["unreadable", "does not parse"] : undefined;
  const failing = entry.markers.find((marker) => !holds(marker, document.value));
  const isAllowed = entry.syntaxes.includes(document.syntax);
  if (!shouldMatch) return isAllowed && !failing ? ["near-miss-matches", "matches"] : undefined;
  if (failing) return ["example-fails", `fails the marker: ${describeMarker(failing)}`];
  return isAllowed
    ? undefined
    : ["example-fails", `is ${document.syntax}, which "syntaxes" leaves out`];
}
