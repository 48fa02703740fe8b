import { UTF_ENCODINGS, type UtfEncoding } from "../encodings/utf.ts";
import { type Entry, isCoreId, type Registry } from "../language/entry.ts";
import { mainSyntaxOf } from "../language/syntaxes.ts";
import type { ByteSequence } from "../signature/model.ts";
import { withEarlySearch } from "./bytes/droid-early-search.ts";
import { withSizeTest } from "./bytes/droid-size-test.ts";
import type { RuleSignature } from "./bytes/rule-signature.ts";
import { withDistinctEndWindows } from "./bytes/siegfried-limits.ts";
import { FOR_DROID, type Tuning } from "./bytes/tuning.ts";
import { isForLargeFiles } from "./ir.ts";
import { isSignable, type PlannedEntry } from "./plan-entries.ts";
import { compilerOf } from "./syntax/compilers.ts";

/** The defaults are DROID, and all five encodings. */
export interface SigningOptions extends Partial<Tuning> {
  readonly encodings?: readonly UtfEncoding[];
}

/** An entry beside its byte signatures, which do not depend on the name it is reported under. */
export interface SignedEntry {
  readonly entry: Entry;
  readonly signatures: readonly (readonly ByteSequence[])[];
}

/** The baselines are there when the registry has their core entries. */
export function signEntries(
  registry: Registry,
  planned: readonly PlannedEntry[],
  { encodings = UTF_ENCODINGS, engine = "droid", wholeFile = false }: SigningOptions = {},
): SignedEntry[] {
  const tuning = { engine, wholeFile };
  return [
    ...registry.entries
      .filter((entry) => isCoreId(entry.id) && isSignable(entry))
      .map((entry) => ({
        entry,
        signatures: encodings.flatMap((encoding) =>
          compilerOf(entry).baselineSignatures(mainSyntaxOf(entry), encoding, tuning),
        ),
      })),
    ...planned.map((each) => ({
      entry: each.entry,
      signatures: ruleSignatures(each, encodings, tuning).map((signature) =>
        engine === "droid"
          ? withSizeTest(signature, withEarlySearch(signature))
          : withDistinctEndWindows(signature.parts.map(({ sequence }) => sequence)),
      ),
    })),
  ];
}

export function ruleSignatures(
  { entry, plan }: PlannedEntry,
  encodings: readonly UtfEncoding[] = UTF_ENCODINGS,
  tuning: Tuning = FOR_DROID,
): RuleSignature[] {
  const variants = plan.variants.filter((each) => !(tuning.wholeFile && isForLargeFiles(each)));
  return compilerOf(entry).signatures({ ...plan, variants }, entry, encodings, tuning);
}
