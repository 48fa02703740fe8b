import type { UtfEncoding } from "../../encodings/utf.ts";
import type { Rule } from "../../language/rule.ts";
import type { ByteSequence } from "../../signature/model.ts";
import type { Phrase, Variant } from "../ir.ts";

/** PRONOM's longest sequence has 791 characters. */
export const LONGEST_SEQUENCE = 799;

/** An anchored sequence lies at offset 0, or up to `maxOffset` bytes further in. */
export interface PlacedSequence {
  readonly reference: ByteSequence["reference"];
  readonly maxOffset?: number;
  readonly notation: string;
}

/** A sequence, and what it means to a reviewer. */
export interface Described {
  readonly placed: PlacedSequence;
  readonly words: string;
}

export interface CompactPhrase {
  /** Absent for a phrase with no fixed bytes, which DROID could not search for. */
  readonly notation?: string;
  readonly words: string;
  readonly losses: readonly string[];
}

/** What a syntax puts into a compact form. */
export interface CompactStyle<Kind extends string = string> {
  /** The files that every compact form of the syntax misses. */
  readonly limit: string;
  /** What the compact form of this rule gives up besides. */
  losses(rule: Rule): string[];
  firstCharacter(variant: Variant<Kind>): string;
  phrase(phrase: Phrase, encoding: UtfEncoding): CompactPhrase;
  /** The sequence that tests the root's end. */
  ending(variant: Variant<Kind>, rule: Rule, encoding: UtfEncoding): Described;
}
