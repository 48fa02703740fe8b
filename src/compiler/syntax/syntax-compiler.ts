import type { UtfEncoding } from "../../encodings/utf.ts";
import type { Marker, Rule } from "../../language/rule.ts";
import type { Syntax } from "../../language/syntaxes.ts";
import type { ByteSequence, Signature } from "../../signature/model.ts";
import type { RuleSignature } from "../bytes/rule-signature.ts";
import type { Tuning } from "../bytes/tuning.ts";
import type { CompactStyle } from "../compact/compact-style.ts";
import type { Phrase, Plan } from "../ir.ts";
import type { Alphabet } from "../regex/alphabet.ts";
import type { Condition, Search } from "../regex/condition.ts";

/** Which of our signatures can match the same file as an official one. */
export type Overlap = "none" | "baseline" | "all";

/** All that the compiler knows of one family of syntaxes. `Kind` names its kinds of root. */
export interface SyntaxCompiler<Kind extends string = string> {
  lower(markers: readonly Marker[]): Plan<Kind>;

  /** For DROID and siegfried. */
  signatures(
    plan: Plan<Kind>,
    rule: Rule,
    encodings: readonly UtfEncoding[],
    tuning: Tuning,
  ): RuleSignature[];
  baselineSignatures(syntax: Syntax, encoding: UtfEncoding, tuning: Tuning): ByteSequence[][];
  /** True for a phrase that siegfried would find all over a file of any kind. */
  isVeryShort(phrase: Phrase): boolean;

  /** For fido and Tika. */
  condition(plan: Plan<Kind>, rule: Rule, alphabet: Alphabet): Condition;
  baselineCondition(syntax: Syntax, alphabet: Alphabet): Condition;
  readonly documentEnd: Search;

  /** For PRONOM's reviewers. */
  readonly compact: CompactStyle<Kind>;

  overlapWith(official: Signature): Overlap;
}
