// What `infer` has to say beside the pattern.

import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { reportWeakRule } from "../../language/strength.ts";
import type { Parsed } from "../../runtime/content.ts";
import { describeFinding } from "../../runtime/findings.ts";
import { counted } from "../wording.ts";

export function warning(code: string, message: string, hint?: string, file?: string): Diagnostic {
  return { severity: "warning", code, message, hint, file };
}

export function note(code: string, message: string, hint: string): Diagnostic {
  return { severity: "note", code, message, hint };
}

export function leftOut({ name }: { name: string }, why: string): Diagnostic {
  return warning("misfit", `this sample is left out: ${why}`, undefined, name);
}

/** Text that was read in the wrong charset would go into the rule. */
export function reportGuessedCharset(
  { name }: { name: string },
  { findings }: Parsed,
): Diagnostic[] {
  const guesses = findings.filter(({ code }) => code === "guessed-charset").map(describeFinding);
  return guesses.map((guess) => warning("guessed-charset", guess, "save it as UTF-8", name));
}

export function nothingShared(count: number, isXml: boolean): Diagnostic {
  const unshared = isXml
    ? "the samples share no root or namespace"
    : "no key is in all the samples";
  const [message, hint] =
    count === 0
      ? [
          "there is no usable sample",
          "give XML files, or JSON, JSON Lines, YAML or TOML files that have keys",
        ]
      : [
          `${unshared}, and they do not fall into a few kinds`,
          "give files of one format, and at least two of each kind that it has",
        ];
  return { severity: "error", code: "nothing-shared", message, hint };
}

export function reportWeakEvidence(entry: Entry, kinds: number, sampleCount: number): Diagnostic[] {
  const doubts: Diagnostic[] = [];
  const keys = entry.syntaxes.includes("xml") ? "names" : "keys";
  if (sampleCount === 1) {
    const message = `one sample cannot show which ${keys} the format requires`;
    doubts.push(warning("one-sample", message, "add samples from other writers and versions"));
  }
  if (reportWeakRule(entry).length > 0) {
    const message = `the samples share only common ${keys}, so the rule may match too much`;
    doubts.push(warning("weak-rule", message, "try it on unrelated files before you rely on it"));
  }
  if (kinds > 1) {
    const message = `the samples fall into ${kinds} kinds, and the rule has a branch for each`;
    doubts.push(warning("kinds", message, "if a kind is another format, take its files away"));
  }
  return doubts;
}

/** `known` has an entry once for each sample that it matches. */
export function reportKnown(known: readonly Entry[], sampleCount: number): Diagnostic[] {
  return [...new Set(known)].map((entry) => {
    const count = known.filter((other) => other === entry).length;
    const share = count === sampleCount ? "this format" : counted(count, "sample");
    const message = `the registry already knows ${share} as ${entry.id}, ${entry.name}`;
    return note("known-format", message, `see its rule with: json2pronom explain ${entry.id}`);
  });
}
