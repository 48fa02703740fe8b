import { UTF_ENCODINGS, type UtfEncoding } from "../../encodings/utf.ts";
import { CORE_IDS, type Entry, type Registry } from "../../language/entry.ts";
import type { ByteSequence } from "../../signature/model.ts";
import type { PlannedEntry } from "../plan-entries.ts";
import { plainJsonLinesSignatures, plainJsonSignatures } from "./baseline.ts";
import type { Engine } from "./encode-sequence.ts";
import { ruleSignatures } from "./signatures.ts";

export type { Engine };

export interface SigningOptions {
  /** The default is all five. */
  readonly encodings?: readonly UtfEncoding[];
  /** The default is DROID. */
  readonly engine?: Engine;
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
  { encodings = UTF_ENCODINGS, engine = "droid" }: SigningOptions = {},
): SignedEntry[] {
  return [
    ...baselines(registry, encodings, engine),
    ...planned.map(({ entry, plan }) => ({
      entry,
      signatures: ruleSignatures(plan, entry, encodings, engine).map(({ parts }) =>
        parts.map(({ sequence }) => sequence),
      ),
    })),
  ];
}

function baselines(
  { entries }: Registry,
  encodings: readonly UtfEncoding[],
  engine: Engine,
): SignedEntry[] {
  return entries.flatMap((entry): SignedEntry[] => {
    if (entry.id === CORE_IDS.jsonl) {
      return [
        { entry, signatures: encodings.flatMap((each) => plainJsonLinesSignatures(each, engine)) },
      ];
    }
    if (entry.id !== CORE_IDS.json) return [];
    const signatures = encodings.flatMap((encoding) => [
      ...plainJsonSignatures("map", encoding, engine),
      ...plainJsonSignatures("list", encoding, engine),
    ]);
    return [{ entry, signatures }];
  });
}
