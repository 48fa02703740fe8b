import { UTF_ENCODINGS, type UtfEncoding } from "../../encodings/utf.ts";
import { CORE_IDS, type Entry, type Registry } from "../../language/entry.ts";
import type { ByteSequence } from "../../signature/model.ts";
import type { PlannedEntry } from "../plan-entries.ts";
import { plainJsonLinesSignatures, plainJsonSignatures } from "./baseline.ts";
import { withEarlySearch } from "./droid-early-search.ts";
import { ruleSignatures } from "./signatures.ts";
import type { Tuning } from "./tuning.ts";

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
    ...baselines(registry, encodings, tuning),
    ...planned.map(({ entry, plan }) => ({
      entry,
      signatures: ruleSignatures(plan, entry, encodings, tuning).map((signature) =>
        engine === "droid"
          ? withEarlySearch(signature)
          : signature.parts.map(({ sequence }) => sequence),
      ),
    })),
  ];
}

function baselines(
  { entries }: Registry,
  encodings: readonly UtfEncoding[],
  tuning: Tuning,
): SignedEntry[] {
  return entries.flatMap((entry): SignedEntry[] => {
    if (entry.id === CORE_IDS.jsonl) {
      return [
        { entry, signatures: encodings.flatMap((each) => plainJsonLinesSignatures(each, tuning)) },
      ];
    }
    if (entry.id !== CORE_IDS.json) return [];
    const signatures = encodings.flatMap((encoding) => [
      ...plainJsonSignatures("map", encoding, tuning),
      ...plainJsonSignatures("list", encoding, tuning),
    ]);
    return [{ entry, signatures }];
  });
}
