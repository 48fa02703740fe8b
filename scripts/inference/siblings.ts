import { basename } from "node:path";
import { recordOf } from "../../src/authoring/infer/specimen.ts";
import { describeMarker } from "../../src/language/describe-marker.ts";
import type { Registry } from "../../src/language/entry.ts";
import { fileUnder } from "../../src/language/file-under.ts";
import { isScalar } from "../../src/runtime/value.ts";
import { type Labelled, ruleFrom, tryRule } from "./trials.ts";

export interface SiblingFigures {
  readonly rules: number;
  /** Of a rule and a file that it must not claim. */
  readonly pairs: number;
  readonly claims: readonly string[];
}

/** Infers a rule from all the files of each type, which is shown no file of any other. */
export function trySiblings(files: readonly Labelled[], registry: Registry): SiblingFigures {
  const trials = [...fileUnder(files, ({ type }) => [type])].map(([type, samples]) => {
    const others = files.filter((file) => file.type !== type && canTell(samples, file));
    return tryRule(type, ruleFrom(samples, { registry }), [], others);
  });
  return {
    rules: trials.filter(({ rule }) => rule).length,
    pairs: trials.reduce((sum, { unrelated }) => sum + unrelated, 0),
    claims: trials.flatMap(({ type, rule, claimed }) =>
      claimed.map(
        (name) =>
          `${type} claims ${basename(name)}: ${rule?.markers.map(describeMarker).join("; ")}`,
      ),
    ),
  };
}

/** Whether the file lacks an outer key that all the samples have, or a value that they all give it. */
function canTell(samples: readonly Labelled[], file: Labelled): boolean {
  const [other, first, ...rest] = [file, ...samples].map(({ document }) =>
    recordOf(document.value),
  );
  return [...(first ?? [])].some(([key, value]) => {
    if (!rest.every((record) => record?.has(key))) return false;
    const isConstant = isScalar(value) && rest.every((record) => record?.get(key) === value);
    return !other?.has(key) || (isConstant && other.get(key) !== value);
  });
}
