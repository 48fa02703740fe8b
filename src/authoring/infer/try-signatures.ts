// The rule was chosen by parsing. This tries its byte signatures on the same files.
import { isSignable } from "../../compiler/plan-entries.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { keyMarkers } from "../../language/rule.ts";
import { ENOUGH_POINTS, weighKey } from "../../language/strength.ts";
import type { Platform } from "../../runtime/settings.ts";
import { childrenOf } from "../../runtime/value.ts";
import { createJudge } from "../judge/judge.ts";
import { findKey } from "../judge/judge-by-parsing.ts";
import { baseName, type NamedBytes } from "./named-bytes.ts";
import { warning } from "./remarks.ts";
import type { Specimen } from "./specimen.ts";

interface Files {
  readonly samples: readonly NamedBytes[];
  readonly specimens: readonly Specimen[];
  readonly others: readonly NamedBytes[];
  readonly platform?: Platform;
}

/** Strict where nested keys could pass for the markers, unless that would lose a sample. */
export function chooseLayout(
  entry: Entry,
  files: Files,
): { strictBecause?: string; wrongAnswers: Diagnostic[] } {
  const loose = trySignatures(entry, files);
  const asItIs = { wrongAnswers: [...loose.missed, ...loose.claimed] };
  const markers = keyMarkers(entry.markers);
  const outer = markers.filter(({ path }) => path.every((step) => step === 0));
  if (!entry.syntaxes.includes("json") || outer.length === 0) return asItIs;

  const isNested = ({ value }: Specimen) =>
    value instanceof Map &&
    outer.every(({ key }) => findKey([...childrenOf(value)], key) !== undefined);
  const isBare = markers.every(({ tests }) =>
    tests.every(({ op }) => op === "EXISTS" || op === "ISTYPE"),
  );
  let reason: string | undefined;
  if (isBare && markers.every(({ key }) => weighKey(key) < ENOUGH_POINTS))
    reason = "These keys are common";
  else if (isBare && files.specimens.some(isNested))
    reason = "These keys also occur deeper in the samples";
  if (!reason && loose.claimed.length === 0) return asItIs;
  const { missed, claimed } = trySignatures({ ...entry, layout: "strict" }, files);
  if (claimed.length < loose.claimed.length) reason ??= "Other files have these keys deeper down";
  if (!reason || missed.length > loose.missed.length) return asItIs;
  const strictBecause = `${reason}, so signatures tell the top level by its indent.`;
  return { strictBecause, wrongAnswers: [...missed, ...claimed] };
}

function trySignatures(entry: Entry, { samples, others, platform }: Files) {
  // The files are members already.
  const judge = createJudge({ ...entry, container: undefined }, { platform });
  const missed = (isSignable(entry) ? samples : []).flatMap((file) => {
    const { signature, isSignable } = judge(file.bytes, baseName(file));
    if (signature.matches || !isSignable) return [];
    const message = `the signature misses this sample: ${signature.reason}`;
    return warning("signature-miss", message, signature.cure, file.name);
  });
  const claimed = others.flatMap((file) => {
    const { parser, signature } = judge(file.bytes, baseName(file));
    if (!parser.matches && !signature.matches) return [];
    const [message, hint] = parser.matches
      ? [
          "the rule matches this file, and no marker was found to exclude it",
          "if it is of this format, make it a sample",
        ]
      : [`the signature matches this file: ${signature.reason}`, signature.cure];
    return warning("not-excluded", message, hint, file.name);
  });
  return { missed, claimed };
}
