import { UTF_ENCODINGS, type UtfEncoding } from "../encodings/utf.ts";
import { type Diagnostic, throwOnErrors } from "../language/diagnostic.ts";
import type { Registry } from "../language/entry.ts";
import { reportUnknownSuperseded } from "../language/registry.ts";
import type { SignatureFile } from "../signature/model.ts";
import { signEntries } from "./bytes/sign-entries.ts";
import { planEntries } from "./plan-entries.ts";
import { reportApproximations, reportGenericRule, reportImpossibleRule } from "./report-plan.ts";
import { buildSignatureFile } from "./signature-file.ts";
import { writeDroid } from "./targets/droid.ts";
import { writeFido } from "./targets/fido.ts";
import { writeHex } from "./targets/hex.ts";
import { writePronom } from "./targets/pronom.ts";
import { writeSiegfried } from "./targets/siegfried.ts";
import { type Job, type Output, TARGET_TRAITS, TARGETS, type Target } from "./targets/target.ts";
import { writeTika } from "./targets/tika.ts";

export interface CompileOptions {
  /** The tool to write for. The default is `droid`. */
  readonly target?: Target;
  /** The default is all five. */
  readonly encodings?: readonly UtfEncoding[];
  /** Treat every entry as if it had `layout: strict`. */
  readonly strictLayout?: boolean;
  /**
   * The text of PRONOM's signature file. For `droid` ours are added to it; for `siegfried` it gives
   * the official names and priorities.
   */
  readonly merge?: string;
}

export interface Compilation extends Output {
  /** DROID's byte signatures, each entry under its own id, whatever the target. */
  readonly file: SignatureFile;
  readonly warnings: readonly Diagnostic[];
}

const BACK_ENDS: Readonly<Record<Target, (job: Job) => Output>> = {
  droid: writeDroid,
  siegfried: writeSiegfried,
  fido: writeFido,
  tika: writeTika,
  pronom: writePronom,
  hex: writeHex,
};

/**
 * From rules to the text of a signature file: lower, check, encode, emit.
 * @throws PatternError for a rule that nothing can match, or that the target cannot take.
 * @throws SignatureFileError for a file that cannot be merged with.
 * @throws TypeError for an unknown target, or one that takes no `merge`.
 */
export function compile(given: Registry, options: CompileOptions = {}): Compilation {
  const { target = "droid", encodings = UTF_ENCODINGS, merge } = options;
  if (!TARGETS.includes(target)) throw new TypeError(`target must be one of ${TARGETS.join(", ")}`);
  if (merge !== undefined && !TARGET_TRAITS[target].takesMerge) {
    throw new TypeError(`the target ${target} takes no merge`);
  }
  const registry = options.strictLayout ? withStrictLayout(given) : given;
  const planned = planEntries(registry);
  throwOnErrors(planned.flatMap(reportImpossibleRule));
  const warnings = [
    ...reportUnknownSuperseded(registry),
    ...planned.flatMap((each) => [...reportGenericRule(each), ...reportApproximations(each)]),
  ];
  const signedEntries = signEntries(registry, planned, {
    encodings,
    engine: target === "siegfried" ? target : "droid",
  });
  const file = buildSignatureFile(registry, signedEntries);
  const job = { registry, planned, encodings, merge, signedEntries, file };
  return { ...BACK_ENDS[target](job), file, warnings };
}

function withStrictLayout(registry: Registry): Registry {
  return {
    ...registry,
    entries: registry.entries.map((entry) => ({ ...entry, layout: "strict" })),
  };
}
