// Signatures within the norms of PRONOM's own records, which people read and review.
import { UTF_ENCODINGS, type UtfEncoding, unitWidth } from "../../encodings/utf.ts";
import { PatternError } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { type ByteSequence, DROID_WINDOW } from "../../signature/model.ts";
import { BRACKETS, type Phrase, type Variant } from "../ir.ts";
import type { PlannedEntry } from "../plan-entries.ts";
import { compactSequence, GAPS, LONGEST_SEQUENCE } from "./compact-sequence.ts";
import { describePhrase } from "./describe-phrase.ts";
import { type Opening, OUTER_SPACE, openings, textToHex } from "./openings.ts";

export const MOST_SIGNATURES = 9;
const MOST_VARIABLE = 2;

/** An anchored sequence lies at offset 0, or up to `maxOffset` bytes further in. */
export interface PlacedSequence {
  readonly reference: ByteSequence["reference"];
  readonly maxOffset?: number;
  readonly notation: string;
}

interface Described {
  readonly placed: PlacedSequence;
  readonly words: string;
}

export interface CompactSignature {
  readonly name: string;
  readonly note: string;
  readonly sequences: readonly PlacedSequence[];
}

export interface CompactForm {
  readonly signatures: readonly CompactSignature[];
  /** What this entry gives up, beyond `COMPACT_LIMITS`. */
  readonly losses: readonly string[];
}

/** What every compact form gives up against the full one. */
export const COMPACT_LIMITS: readonly string[] = [
  `the compact form misses a file with more white space than ${GAPS.beforeColon} characters before a colon, ${GAPS.afterColon} after it, ${GAPS.inList} in a list or ${OUTER_SPACE} around the root`,
  "its gaps take any bytes, so it matches more files wrongly than the full form does",
];

/** @throws PatternError for a rule with more variants than a record has signatures. */
export function compactForm(
  { entry, plan }: PlannedEntry,
  encodings: readonly UtfEncoding[] = UTF_ENCODINGS,
): CompactForm {
  const { variants } = plan;
  if (variants.length > MOST_SIGNATURES) throw tooManyVariants(entry, variants.length);
  const losses = new Set<string>();
  if (entry.layout === "strict")
    losses.add("`layout: strict` is not applied: a nested key counts too");
  if (entry.comments)
    losses.add(
      "`comments: true` is not applied: a file with a comment before or after the root is missed",
    );
  const room = Math.floor(MOST_SIGNATURES / variants.length);
  const signatures = variants.flatMap((variant, index) => {
    const all = openings(BRACKETS[variant.root][0], encodings, isAscii(variant));
    const leftOut = all.slice(room).map(({ label }) => label);
    if (leftOut.length > 0) {
      losses.add(`${MOST_SIGNATURES} signatures leave no room for ${leftOut.join(", ")}`);
    }
    const which = variants.length > 1 ? `, variant ${index + 1}` : "";
    return all.slice(0, room).map((opening) => ({
      name: `${entry.name} (${opening.label}${which})`,
      ...signatureOf(entry, variant, opening, (loss) => losses.add(loss)),
    }));
  });
  return { signatures, losses: [...losses] };
}

function signatureOf(
  { syntaxes }: Entry,
  { root, phrases }: Variant,
  { label, encoding, maxOffset, notation, lead }: Opening,
  lose: (loss: string) => void,
): Omit<CompactSignature, "name"> {
  const [opener, closer] = BRACKETS[root];
  let variable = 0;
  const place = ({ near }: Phrase): Omit<PlacedSequence, "notation"> => {
    if (near) return { reference: "EOFoffset", maxOffset: DROID_WINDOW };
    if (++variable <= MOST_VARIABLE) return { reference: "Variable" };
    lose(`only ${MOST_VARIABLE} sequences are Variable: the others must lie in the first 64 KiB`);
    return { reference: "BOFoffset", maxOffset: DROID_WINDOW };
  };
  const markers = phrases.flatMap((phrase): Described[] => {
    const sequence = compactSequence(phrase.tokens, encoding);
    const words = describePhrase(phrase);
    if (!sequence) lose(`${words} has no fixed bytes to search for, and is left out`);
    if (!sequence) return [];
    if (sequence.isShortened) {
      lose(
        `to fit ${LONGEST_SEQUENCE} characters, a long sequence loses its escaped spellings, or also its end`,
      );
    }
    if (phrase.tokens.slice(0, -1).some(({ role }) => role === "number")) {
      lose("a number in a list is found only as usually written: 2 or 2.0, but not 2.00 or 2E0");
    }
    const placed = { ...place(phrase), notation: sequence.notation };
    return [{ placed, words: `${words} ${WHERE[placed.reference]}` }];
  });
  const end = syntaxes.includes("json") ? closing(closer, encoding) : nextRecord(closer, encoding);
  const holds = markers.map(({ words }) => words).join("; ");
  const note = [
    `Text in ${label} that starts with ${lead ? `${lead}, then ` : ""}'${opener}'.`,
    ...(holds ? [`It holds, in any order: ${holds}.`, "Gaps allow for white space."] : []),
    end.words,
  ].join(" ");
  const sequences = [...markers, end].map(({ placed }) => placed);
  return { note, sequences: [{ reference: "BOFoffset", maxOffset, notation }, ...sequences] };
}

/** The slack is in the offsets alone, and not in the bytes as well. */
function closing(closer: string, encoding: UtfEncoding): Described {
  const maxOffset = (OUTER_SPACE + 1) * unitWidth(encoding) - 1;
  return {
    placed: { reference: "EOFoffset", maxOffset, notation: textToHex(closer, "UTF-8") },
    words: `It ends with '${closer}', which up to ${maxOffset} bytes may follow.`,
  };
}

/** The last record of JSON Lines may end in either bracket, so the end of the first is tested. */
function nextRecord(closer: string, encoding: UtfEncoding): Described {
  const starts = ["\n{", "\n[", "\r\n{", "\r\n["].map((text) => textToHex(text, encoding));
  const notation = `${textToHex(closer, encoding)}(${starts.join("|")})`;
  return {
    placed: { reference: "BOFoffset", maxOffset: DROID_WINDOW, notation },
    words: `In the first 64 KiB, a line ends with '${closer}' and the next starts with a bracket.`,
  };
}

const WHERE = {
  Variable: "anywhere",
  BOFoffset: "in the first 64 KiB",
  EOFoffset: "in the last 64 KiB",
} as const;

function isAscii({ phrases }: Variant): boolean {
  return phrases
    .flatMap(({ tokens }) => tokens.flatMap(({ options }) => options.flat()))
    .every((char) => typeof char !== "string" || char < "\x80");
}

function tooManyVariants({ id, file, markers }: Entry, count: number): PatternError {
  return new PatternError([
    {
      severity: "error",
      code: "too-many-variants",
      message: `${id} needs ${count} signatures, and a PRONOM record should have at most ${MOST_SIGNATURES}`,
      hint: "drop some branches of ANY, or submit each version as a format of its own",
      file,
      span: markers.find(({ kind }) => kind === "any")?.span,
    },
  ]);
}
