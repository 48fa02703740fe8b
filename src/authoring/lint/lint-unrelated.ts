import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { firstFew } from "../../language/first-few.ts";
import type { ReadOptions } from "../../runtime/settings.ts";
import { baseName, type NamedBytes } from "../infer/named-bytes.ts";
import { createJudge, type Verdict } from "../judge/judge.ts";
import { counted, grouped } from "../wording.ts";
import { finding } from "./finding.ts";

const MOST_NAMED = 3;

export interface Trial {
  readonly tried: number;
  readonly findings: readonly Diagnostic[];
}

/** Tries rules on files that are of none of their formats. One file is in memory at a time. */
export function tryOnUnrelated(
  entries: readonly Entry[],
  files: Iterable<NamedBytes>,
  platform?: ReadOptions["platform"],
): Trial {
  const tallies = entries.map((entry) => ({
    entry,
    judge: createJudge(entry, { platform }),
    byRule: [] as string[],
    byBytesAlone: new Map<string, Verdict>(),
  }));
  let tried = 0;
  for (const file of files) {
    const { name, bytes } = file;
    tried++;
    for (const { judge, byRule, byBytesAlone } of tallies) {
      const { parser, signature } = judge(bytes, baseName(file));
      if (parser.matches) byRule.push(name);
      else if (signature.matches) byBytesAlone.set(name, signature);
    }
  }
  const share = (names: readonly string[]) =>
    `${grouped(names.length)} of ${counted(tried, "unrelated file")}: ${firstFew(names, MOST_NAMED)}`;
  const findings = tallies.flatMap(({ entry, byRule, byBytesAlone }) => {
    const found: Diagnostic[] = [];
    if (byRule.length > 0) {
      const hint = 'add a marker that they fail; "test --reject FOLDER --failures" lists them all';
      found.push(finding("claims-unrelated", entry, `the rule matches ${share(byRule)}`, hint));
    }
    const [first] = byBytesAlone.values();
    if (first) {
      const message = `the signature, though not the rule, matches ${share([...byBytesAlone.keys()])}`;
      const hint = `in the first, ${[first.reason, first.cure].filter(Boolean).join(": ")}`;
      found.push(finding("signature-claims-unrelated", entry, message, hint));
    }
    return found;
  });
  return { tried, findings };
}
