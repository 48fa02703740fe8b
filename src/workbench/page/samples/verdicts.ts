import { type ComponentChildren, h } from "preact";
import { sentence } from "../../../browser/widgets.ts";
import { printable } from "../../../language/printable.ts";
import { SYNTAX_NAMES } from "../../../language/syntaxes.ts";
import { describeSize } from "../widgets.ts";
import type { Row } from "./use-judgements.ts";

/** The words give the answer; the sign and the colour say whether it is the one that is wanted. */
export function renderAnswer(
  { sample, judgement }: Row,
  way: "parser" | "signature",
): ComponentChildren {
  const verdict = judgement?.verdict;
  if (!verdict) return h("span", { class: "muted" }, judgement ? "not read" : "…");
  const { matches } = verdict[way];
  if (way === "signature" && !verdict.isSignable && !matches) {
    return h("span", { class: "muted", title: verdict.signature.reason }, "n/a");
  }
  const tone = matches === sample.shouldMatch ? "right" : "wrong";
  return h("span", { class: `answer ${tone}` }, matches ? "match" : "no match");
}

/** Why a sample is not as expected, and what to do about it. */
export function renderAdvice({ sample, judgement }: Row): ComponentChildren {
  if (!judgement?.verdict) return sentence(judgement?.problem ?? "");
  const { parser, signature } = judgement.verdict;
  const { reason, cure } = parser.matches === sample.shouldMatch ? signature : parser;
  if (!reason) return "Every marker holds in this file. Add a marker that it fails.";
  return [sentence(reason), " ", cure && h("b", null, sentence(cure))];
}

export function describeFile({ sample: { name, file }, judgement }: Row): string {
  const verdict = judgement?.verdict;
  const folder = printable(name.slice(0, name.lastIndexOf("/") + 1));
  const syntax = verdict?.syntax && SYNTAX_NAMES[verdict.syntax];
  const damage = verdict?.wellFormed === false && "damaged";
  return [syntax, verdict?.dialect, damage, verdict?.charset, describeSize(file.size), folder]
    .filter(Boolean)
    .join(" · ");
}
