import { readFileSync } from "node:fs";
import { BASELINES } from "../../src/compiler/official/formats.ts";
import { isCoreId, type Registry } from "../../src/language/entry.ts";
import type { Syntax } from "../../src/language/syntaxes.ts";
import { CORE_IDS } from "../../src/language/syntaxes.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";

/** What the runtime says of a file, in the PUIDs that a signature file would give. */
export interface Parsed {
  readonly path: string;
  readonly size: number;
  readonly syntax?: Syntax;
  readonly puids: readonly string[];
  /** It matched an entry, and is not only plain JSON. */
  readonly isTyped: boolean;
}

export type Verdict = "same" | "missed" | "wrongly named" | "several names" | "unclaimed";

export interface Comparison extends Parsed {
  readonly found: readonly string[];
  readonly verdict: Verdict;
}

const BASELINE_PUIDS = new Map([...BASELINES].map(([puid, syntax]) => [CORE_IDS[syntax], puid]));

export function parseAll(registry: Registry, paths: readonly string[]): Parsed[] {
  const identifier = createIdentifier(registry);
  return paths.map((path) => {
    const bytes = readFileSync(path);
    const { syntax, matches } = identifier.identify(bytes);
    const ids = matches.map(({ entry }) => entry.id);
    const puids = ids.map((id) => BASELINE_PUIDS.get(id) ?? id).sort();
    return { path, size: bytes.length, syntax, puids, isTyped: !ids.every(isCoreId) };
  });
}

export function compare(parsed: Parsed, found: readonly string[]): Comparison {
  return { ...parsed, found, verdict: verdictOn(parsed, found) };
}

function verdictOn({ puids, isTyped }: Parsed, found: readonly string[]): Verdict {
  if (found.join() === puids.join()) return "same";
  const hasAll = puids.every((puid) => found.includes(puid));
  if (isTyped) return hasAll ? "several names" : "missed";
  return found.length === 0 ? "unclaimed" : "wrongly named";
}
