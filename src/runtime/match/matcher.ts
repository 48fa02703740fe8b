import { describeMarker } from "../../language/describe-marker.ts";
import { type Entry, isCoreId, type Registry } from "../../language/entry.ts";
import type { Marker } from "../../language/rule.ts";
import { CORE_IDS, type Syntax } from "../../language/syntaxes.ts";
import type { Value } from "../value.ts";
import { allHold, basisOf } from "./evaluate.ts";
import { RuleIndex } from "./rule-index.ts";
import { statedVersion } from "./stated-version.ts";
import { statedXmlVersion } from "./xml-version.ts";

export interface Match {
  readonly entry: Entry;
  /** The version that the document states, or else the one that the entry denotes. */
  readonly version?: string;
  /** The markers that held, in words. */
  readonly basis: readonly string[];
}

export interface Matches {
  /**
   * The matches that no other has priority over, in registry order. When no rule holds, it is the
   * core entry of the syntax, if the registry has that.
   */
  readonly matches: readonly Match[];
  /** As `matches`, before priorities. */
  readonly allMatches: readonly Match[];
}

/** Indexes the rules once, for any number of documents. No document alone is a container. */
export function createMatcher({
  entries,
  priorities,
}: Registry): (root: Value, syntax: Syntax) => Matches {
  const cores = entries.filter(({ id }) => isCoreId(id));
  const index = new RuleIndex(entries.filter(({ id, container }) => !isCoreId(id) && !container));

  const descriptions = new Map<Marker, string>();

  function describe(marker: Marker): string {
    const description = descriptions.get(marker) ?? describeMarker(marker);
    descriptions.set(marker, description);
    return description;
  }

  return (root, syntax) => {
    const found = index
      .candidates(root)
      .filter(({ syntaxes, markers }) => syntaxes.includes(syntax) && allHold(markers, root));
    if (found.length === 0) found.push(...cores.filter(({ id }) => id === CORE_IDS[syntax]));
    const allMatches = found.map((entry) => ({
      entry,
      version: versionOf(entry, root),
      basis: basisOf(entry.markers, root).map(describe),
    }));
    return { matches: mostSpecific(allMatches, priorities), allMatches };
  };
}

function versionOf({ versionAt, xmlVersionAt, version }: Entry, root: Value): string | undefined {
  if (xmlVersionAt) return statedXmlVersion(xmlVersionAt, root) ?? version;
  return (versionAt && statedVersion(versionAt, 0, root)) ?? version;
}

/** Those that no other of them has priority over. */
export function mostSpecific(
  matches: readonly Match[],
  priorities: Registry["priorities"],
): readonly Match[] {
  if (matches.length < 2) return matches;
  return matches.filter(
    (low) => !matches.some((high) => priorities.get(high.entry.id)?.has(low.entry.id)),
  );
}
