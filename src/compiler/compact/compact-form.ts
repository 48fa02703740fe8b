// Signatures within the norms of PRONOM's own records, which people read and review.
import { UTF_ENCODINGS, type UtfEncoding } from "../../encodings/utf.ts";
import { PatternError } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { DROID_WINDOW } from "../../signature/model.ts";
import { isAscii, type Phrase, type Variant } from "../ir.ts";
import type { PlannedEntry } from "../plan-entries.ts";
import { compilerOf } from "../syntax/compilers.ts";
import type { Described, PlacedSequence } from "./compact-style.ts";
import { type Opening, openings } from "./openings.ts";

const MOST_SIGNATURES = 9;
const MOST_VARIABLE = 2;
const LOOSE_GAPS =
  "its gaps take any bytes, so it matches more files wrongly than the full form does";

export interface CompactSignature {
  readonly name: string;
  readonly note: string;
  readonly sequences: readonly PlacedSequence[];
}

export interface CompactForm {
  readonly signatures: readonly CompactSignature[];
  /** What every compact form of its syntax gives up against the full one: misses, then matches. */
  readonly limits: readonly string[];
  /** What this entry gives up besides. */
  readonly losses: readonly string[];
}

/** @throws PatternError for a rule with more variants than a record has signatures. */
export function compactForm(
  { entry, plan }: PlannedEntry,
  encodings: readonly UtfEncoding[] = UTF_ENCODINGS,
): CompactForm {
  const { variants } = plan;
  if (variants.length > MOST_SIGNATURES) throw tooManyVariants(entry, variants.length);
  const { compact: style } = compilerOf(entry);
  const losses = new Set(style.losses(entry));
  const room = Math.floor(MOST_SIGNATURES / variants.length);
  const signatures = variants.flatMap((variant, index) => {
    const all = openings(style.firstCharacter(variant), encodings, isAscii(variant));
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
  return { signatures, limits: [style.limit, LOOSE_GAPS], losses: [...losses] };
}

function signatureOf(
  entry: Entry,
  variant: Variant,
  { label, encoding, maxOffset, notation, lead }: Opening,
  lose: (loss: string) => void,
): Omit<CompactSignature, "name"> {
  const { compact: style } = compilerOf(entry);
  let variable = 0;
  const place = ({ near }: Phrase): Omit<PlacedSequence, "notation"> => {
    if (near) return { reference: "EOFoffset", maxOffset: DROID_WINDOW };
    if (++variable <= MOST_VARIABLE) return { reference: "Variable" };
    lose(`only ${MOST_VARIABLE} sequences are Variable: the others must lie in the first 64 KiB`);
    return { reference: "BOFoffset", maxOffset: DROID_WINDOW };
  };
  const markers = variant.phrases.flatMap((phrase): Described[] => {
    const { notation, words, losses } = style.phrase(phrase, encoding);
    if (!notation) lose(`${words} has no fixed bytes to search for, and is left out`);
    if (!notation) return [];
    losses.forEach(lose);
    const placed = { ...place(phrase), notation };
    return [{ placed, words: `${words} ${WHERE[placed.reference]}` }];
  });
  const end = style.ending(variant, entry, encoding);
  const holds = markers.map(({ words }) => words).join("; ");
  const note = [
    `Text in ${label} that starts with ${lead ? `${lead}, then ` : ""}'${style.firstCharacter(variant)}'.`,
    ...(holds ? [`It holds, in any order: ${holds}.`, "Gaps allow for white space."] : []),
    end.words,
  ].join(" ");
  const sequences = [...markers, end].map(({ placed }) => placed);
  return { note, sequences: [{ reference: "BOFoffset", maxOffset, notation }, ...sequences] };
}

const WHERE = {
  Variable: "anywhere",
  BOFoffset: "in the first 64 KiB",
  EOFoffset: "in the last 64 KiB",
} as const;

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
