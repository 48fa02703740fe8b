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
import type { NamedBytes } from "./named-bytes.ts";
import { baseName } from "./named-bytes.ts";
import { warning } from "./remarks.ts";
import type { Specimen } from "./specimen.ts";

export interface Files {
  readonly samples: readonly NamedBytes[];
  readonly specimens: readonly Specimen[];
  readonly others: readonly NamedBytes[];
  readonly platform?: Platform;
}

export interface Layout {
  /** Why the layout is strict, if it is. */
  readonly strictBecause?: string;
  readonly wrongAnswers: readonly Diagnostic[];
}

/** Strict where nested keys could pass for the markers, unless that would lose a sample. */
export function chooseLayout(entry: Entry, files: Files): Layout {
  const { samples, others, platform } = files;
  // The files are members already.
  const loose: Entry = { ...entry, container: undefined };
  const strict: Entry = { ...loose, layout: "strict" };
  const missed = findMissed(loose, samples, platform);
  const claimed = findClaimed(loose, others, platform);
  const asItIs = { wrongAnswers: [...missed.values(), ...claimed.values()] };
  const markers = keyMarkers(entry.markers);
  const outer = markers.filter(({ path }) => path.every((step) => step === 0));
  if (!entry.syntaxes.includes("json") || outer.length === 0) return asItIs;

  const stillClaimed = findClaimed(strict, [...claimed.keys()], platform);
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
  else if (stillClaimed.size < claimed.size) reason = "Other files have these keys deeper down";
  if (!reason) return asItIs;
  const stillMissed = findMissed(strict, samples, platform);
  if (stillMissed.size > missed.size) return asItIs;
  return {
    strictBecause: `${reason}, so signatures tell the top level by its indent.`,
    wrongAnswers: [...stillMissed.values(), ...stillClaimed.values()],
  };
}

type Faults = Map<NamedBytes, Diagnostic>;

function findMissed(entry: Entry, samples: readonly NamedBytes[], platform?: Platform): Faults {
  const faults: Faults = new Map();
  if (samples.length === 0 || !isSignable(entry)) return faults;
  const judge = createJudge(entry, { platform });
  for (const file of samples) {
    const { signature, isSignable } = judge(file.bytes, baseName(file));
    if (signature.matches || !isSignable) continue;
    const { reason, cure } = signature;
    const message = `the signature misses this sample: ${reason}`;
    faults.set(file, warning("signature-miss", message, cure, file.name));
  }
  return faults;
}

function findClaimed(entry: Entry, others: readonly NamedBytes[], platform?: Platform): Faults {
  const faults: Faults = new Map();
  if (others.length === 0) return faults;
  const judge = createJudge(entry, { platform });
  for (const file of others) {
    const { parser, signature } = judge(file.bytes, baseName(file));
    if (!parser.matches && !signature.matches) continue;
    const [message, hint] = parser.matches
      ? [
          "the rule matches this file, and no marker was found to exclude it",
          "if it is of this format, make it a sample",
        ]
      : [`the signature matches this file: ${signature.reason}`, signature.cure];
    faults.set(file, warning("not-excluded", message, hint, file.name));
  }
  return faults;
}
