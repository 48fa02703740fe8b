// The judge explains the signatures for DROID. Those for another target are scanned as they stand,
// and where they answer differently, that difference is the explanation.
import { compactFile } from "../../compiler/compact/compact-file.ts";
import { compactForm } from "../../compiler/compact/compact-form.ts";
import { compile, patternRegistry } from "../../compiler/compile.ts";
import { reportWrongTarget } from "../../compiler/containers/report-containers.ts";
import { planEntry, refuseUnsignable } from "../../compiler/plan-entries.ts";
import { isContainerEntry, memberEntry } from "../../language/container.ts";
import { throwOnErrors } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { createScanner } from "../../runtime/scan/scanner.ts";
import { DROID_WINDOW, type SignatureFile } from "../../signature/model.ts";
import { createJudge } from "./judge.ts";
import { createContainerJudge } from "./judge-container.ts";
import type { TestedTarget } from "./tested-targets.ts";
import type { FileVerdict, Judge, Verdict } from "./verdict.ts";

interface Form {
  readonly file: SignatureFile;
  /** Why it misses a file that the signatures for DROID find. */
  explainMiss(verdict: FileVerdict): Omit<Verdict, "matches">;
  /** Why it matches a file that they turn away. */
  readonly looseness: string;
}

/** As `createJudge`, but `signature` is the answer of what `--target` writes. */
export function createTargetJudge(
  entry: Entry,
  target: TestedTarget,
  options: Parameters<typeof createJudge>[1] & { readonly wholeFile?: boolean } = {},
): Judge {
  if (isContainerEntry(entry)) {
    throwOnErrors(reportWrongTarget(target, [entry], []));
    return createContainerJudge(entry, createTargetJudge(memberEntry(entry), target, options), {
      platform: options.platform,
    });
  }
  const judge = createJudge(entry, options);
  if (target === "droid") return judge;
  refuseUnsignable([entry]);
  const form = target === "pronom" ? pronomForm(entry) : siegfriedForm(entry, options.wholeFile);
  const scanner = createScanner(form.file, { maxBytes: options.maxBytes });

  return (bytes, name) => {
    const verdict = judge(bytes, name);
    const matches = scanner.scan(bytes).length > 0;
    if (matches === verdict.signature.matches) return verdict;
    if (!matches) return { ...verdict, signature: { matches, ...form.explainMiss(verdict) } };
    if (verdict.parser.matches) return { ...verdict, isSignable: true, signature: { matches } };
    const reason = `${verdict.parser.reason}, but ${form.looseness}`;
    const cure = "add a marker for text that this file lacks";
    return { ...verdict, signature: { matches, reason, cure } };
  };
}

function pronomForm(entry: Entry): Form {
  const form = compactForm(planEntry(entry));
  const limits = [...form.losses, form.limits[0]].join("; ");
  return {
    file: compactFile(form),
    explainMiss: ({ charset }) => ({
      reason: `PRONOM's compact form misses this ${charset ?? ""} file, though the full form finds it. Its limits: ${limits}`,
      cure: "if real files are like this one, choose other markers, or fewer branches of ANY",
    }),
    looseness: "PRONOM's compact form allows any bytes in its gaps, and reads no indentation",
  };
}

function siegfriedForm(entry: Entry, wholeFile?: boolean): Form {
  return {
    file: compile(patternRegistry([entry]), { target: "siegfried", wholeFile }).file,
    explainMiss: ({ size }) =>
      !wholeFile && size > DROID_WINDOW
        ? {
            reason: "siegfried looks for a marker only in the first 64 KiB, as DROID does",
            cure: "test an earlier key, add `NEAR: either` to one near the end, or use --whole-file",
          }
        : { reason: "the signatures for siegfried miss this file, which those for DROID find" },
    looseness: "the signatures for siegfried test less than those for DROID",
  };
}
