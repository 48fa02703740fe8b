// A rule can imply another only if it mentions each key that the other tests. So a rule on `type`
// and `stac_version` is filed under the rarer of the two, and is never compared with the hundred
// rules that mention only `type`.
import type { Entry } from "./entry.ts";
import { keyMarkers, type Marker } from "./rule.ts";

/** For one of the entries, those others that it might imply. */
export function broaderCandidates(entries: readonly Entry[]): (entry: Entry) => Entry[] {
  const mentions = new Map(entries.map((entry) => [entry, mentionedKeys(entry)]));
  const counts = new Map<string, number>();
  for (const keys of mentions.values()) {
    for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const countOf = (keys: readonly string[]) =>
    keys.reduce((sum, key) => sum + (counts.get(key) ?? 0), 0);

  /** Whatever implies the markers mentions one of these. */
  function rarestKeys(markers: readonly Marker[]): string[] {
    const choices = markers.map((marker) =>
      marker.kind === "key" ? [marker.key] : marker.branches.flatMap(rarestKeys),
    );
    return choices.sort((a, b) => countOf(a) - countOf(b))[0] ?? [];
  }

  const filed = new Map<string, Entry[]>();
  for (const entry of entries) {
    for (const key of rarestKeys(entry.markers)) {
      if (!filed.get(key)?.push(entry)) filed.set(key, [entry]);
    }
  }
  return (entry) => {
    const others = new Set<Entry>();
    for (const key of mentions.get(entry) ?? []) {
      for (const other of filed.get(key) ?? []) others.add(other);
    }
    others.delete(entry);
    return [...others];
  };
}

function mentionedKeys({ markers }: Entry): Set<string> {
  const keys = new Set<string>();
  for (const { path, key } of keyMarkers(markers)) {
    for (const step of path) if (typeof step === "string") keys.add(step);
    keys.add(key);
  }
  return keys;
}
