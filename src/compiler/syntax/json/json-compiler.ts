import { lowerRule } from "../../lower/lower-rule.ts";
import type { SyntaxCompiler } from "../syntax-compiler.ts";
import { plainJsonLinesSignatures, plainJsonSignatures } from "./bytes/baseline.ts";
import { isVeryShort } from "./bytes/siegfried-phrases.ts";
import { ruleSignatures } from "./bytes/signatures.ts";
import { JSON_COMPACT_STYLE } from "./compact/compact-style.ts";
import { overlapWithJson } from "./json-fit.ts";
import { lowerKeyMarker } from "./lower/lower-key-marker.ts";
import { withTrailingCommas } from "./lower/trailing-commas.ts";
import { DOCUMENT_END, plainJson, plainJsonLines } from "./regex/document-start.ts";
import { ruleCondition } from "./regex/rule-condition.ts";
import type { Root } from "./tokens.ts";

const ROOTS: readonly Root[] = ["map", "list"];

/** JSON and JSON Lines. */
export const JSON_COMPILER: SyntaxCompiler<Root> = {
  lower({ markers, comments }) {
    const plan = lowerRule(markers, ROOTS, lowerKeyMarker);
    return comments ? withTrailingCommas(plan) : plan;
  },
  signatures: ruleSignatures,
  baselineSignatures: (syntax, encoding, tuning) =>
    syntax === "jsonl"
      ? plainJsonLinesSignatures(encoding, tuning)
      : ROOTS.flatMap((root) => plainJsonSignatures(root, encoding, tuning)),
  isVeryShort,
  condition: ruleCondition,
  baselineCondition: (syntax, alphabet) =>
    syntax === "jsonl" ? plainJsonLines(alphabet) : plainJson(alphabet),
  documentEnd: DOCUMENT_END,
  compact: JSON_COMPACT_STYLE,
  outranks: () => [],
  overlapWith: overlapWithJson,
};
