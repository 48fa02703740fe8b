import type { UtfEncoding } from "../encodings/utf.ts";
import { type Diagnostic, throwOnErrors } from "../language/diagnostic.ts";
import type { Registry } from "../language/entry.ts";
import { reportUnknownSuperseded } from "../language/registry.ts";
import type { SignatureFile } from "../signature/model.ts";
import { writeSignatureXml } from "../signature/write-xml.ts";
import { buildSignatureFile } from "./droid/signature-file.ts";
import { mergeSignatures } from "./merge.ts";
import { planEntries } from "./plan-entries.ts";
import { reportApproximations, reportGenericRule, reportImpossibleRule } from "./report-plan.ts";

export interface CompileOptions {
  /** The default is all five. */
  readonly encodings?: readonly UtfEncoding[];
  /** Treat every entry as if it had `layout: strict`. */
  readonly strictLayout?: boolean;
  /** The text of PRONOM's signature file, to which ours are then added. */
  readonly merge?: string;
}

export interface Compilation {
  readonly text: string;
  /** The byte signatures, each entry under its own id. */
  readonly file: SignatureFile;
  readonly warnings: readonly Diagnostic[];
}

/**
 * From rules to the text of a signature file: lower, check, encode, emit.
 * @throws PatternError for a rule that nothing can match.
 * @throws SignatureFileError for a file that cannot be merged with.
 */
export function compile(given: Registry, options: CompileOptions = {}): Compilation {
  const registry = options.strictLayout ? withStrictLayout(given) : given;
  const planned = planEntries(registry);
  throwOnErrors(planned.flatMap(reportImpossibleRule));
  const warnings = [
    ...reportUnknownSuperseded(registry),
    ...planned.flatMap((each) => [...reportGenericRule(each), ...reportApproximations(each)]),
  ];
  const file = buildSignatureFile(registry, planned, options);
  if (options.merge === undefined) return { text: writeSignatureXml(file), file, warnings };
  const ours = buildSignatureFile(registry, planned, { ...options, usePronomIds: true });
  return { text: mergeSignatures(options.merge, ours), file, warnings };
}

function withStrictLayout(registry: Registry): Registry {
  return {
    ...registry,
    entries: registry.entries.map((entry) => ({ ...entry, layout: "strict" })),
  };
}
