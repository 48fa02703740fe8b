import type { UtfEncoding } from "../../encodings/utf.ts";
import type { Rule } from "../../language/rule.ts";
import type { Syntax } from "../../language/syntaxes.ts";
import type { ByteSequence, Signature } from "../../signature/model.ts";
import type { RuleSignature } from "../bytes/rule-signature.ts";
import type { Tuning } from "../bytes/tuning.ts";
import type { CompactStyle } from "../compact/compact-style.ts";
import type { Phrase, Plan } from "../ir.ts";
import type { Alphabet } from "../regex/alphabet.ts";
import type { Condition, Search } from "../regex/condition.ts";

/** All that the compiler knows of one family of syntaxes. `Kind` names its kinds of root. */
export interface SyntaxCompiler<Kind extends string = string> {
  lower(rule: Rule): Plan<Kind>;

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
  /** What fido, which can see the end of a file, asks of it besides. */
  readonly documentEnd?: Search;

  /** For PRONOM's reviewers. */
  readonly compact: CompactStyle<Kind>;

  /**
   * The official formats that one of ours outranks even where PRONOM has signed them. `broader` are
   * those that the registry puts below it.
   */
  outranks(puid: string, plans: readonly Plan<Kind>[], broader: readonly string[]): string[];
  /** Whether an official signature can match a file that a plan's do, or else the baseline's. */
  overlapWith(official: Signature): (plan?: Plan) => boolean;
}
