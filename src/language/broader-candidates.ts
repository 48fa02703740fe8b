// A rule can imply another only if it mentions each key that the other tests, and each string that
// it wants there. So a rule on `type` and `stac_version` is filed under the rarer of the two, and is
// never compared with the hundred rules that mention only `type`.
import type { Entry } from "./entry.ts";
import { fileUnder } from "./file-under.ts";
import { type KeyMarker, keyMarkers, type Marker } from "./rule.ts";
import { areXmlMarkers } from "./xml-markers.ts";

/** For one of the entries, those others that it might imply. */
export function broaderCandidates(entries: readonly Entry[]): (entry: Entry) => Entry[] {
  const mentioning = fileUnder(entries, mentions);
  const countOf = (terms: readonly string[]) =>
    terms.reduce((sum, term) => sum + (mentioning.get(term)?.length ?? 0), 0);

  /** Whatever implies the markers mentions one of these. */
  function rarestTerms(markers: readonly Marker[]): string[] {
    const choices = markers.map((marker) =>
      marker.kind === "key" ? [termOf(marker)] : marker.branches.flatMap(rarestTerms),
    );
    return choices.sort((a, b) => countOf(a) - countOf(b))[0] ?? [];
  }

  const filed = fileUnder(entries, ({ markers }) => rarestTerms(markers));
  return (entry) => {
    const others = new Set([...mentions(entry)].flatMap((term) => filed.get(term) ?? []));
    others.delete(entry);
    return [...others];
  };
}

function mentions({ markers }: Entry): Set<string> {
  const terms = keyMarkers(markers).flatMap((each) => [...each.path, each.key, termOf(each)]);
  // A lone NAMESPACE or DOCTYPE has no name, and any XML rule may imply it.
  if (areXmlMarkers(markers)) terms.push("");
  return new Set(terms.filter((term) => typeof term === "string"));
}

function termOf({ key, tests }: KeyMarker): string {
  if (!key) return key;
  const value = tests.find((test) => test.op === "IS")?.value;
  return typeof value === "string" ? `${key}=${value}` : key;
}
