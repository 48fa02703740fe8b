import type { Rule } from "../../../language/rule.ts";
import type { Phrase, Plan } from "../../ir.ts";
import { lowerRule } from "../../lower/lower-rule.ts";
import type { SyntaxCompiler } from "../syntax-compiler.ts";
import { XML_COMPACT_STYLE } from "./compact-style.ts";
import { plainXml, ruleCondition } from "./conditions.ts";
import { lowerXmlMarker } from "./lower-marker.ts";
import { outrankedByXml, overlapWithXml } from "./rivals.ts";
import { plainXmlSignatures, ruleSignatures } from "./signatures.ts";

const NO_ROOT =
  "the rule has no ROOT, so its signature also matches a document that wraps or quotes such a one";

export const XML_COMPILER: SyntaxCompiler = {
  lower,
  signatures: ruleSignatures,
  baselineSignatures: (_syntax, encoding, tuning) => plainXmlSignatures(encoding, tuning),
  isVeryShort: ({ tokens: [first] }) =>
    first?.role === "text" && first.options.some(({ length }) => length < 3),
  condition: ruleCondition,
  baselineCondition: (_syntax, alphabet) => plainXml(alphabet),
  compact: XML_COMPACT_STYLE,
  outranks: outrankedByXml,
  overlapWith: overlapWithXml,
};

function lower({ markers }: Rule): Plan {
  const plan = lowerRule(markers, ["element"], lowerXmlMarker);
  const isPlaced = ({ isOuter }: Phrase) => isOuter;
  if (plan.variants.every(({ phrases }) => phrases.some(isPlaced))) return plan;
  const noRoot = { marker: 0, kind: "partial", reason: NO_ROOT } as const;
  return { ...plan, approximations: [...plan.approximations, noRoot] };
}
