// PRONOM's signed JSON formats outrank ours, so that their files keep their answers. But those
// signatures are loose: glTF's takes any "asset" with a "version", and so every 3D Tiles tileset.
// An entry outranks such a format instead when the registry says so, or when its own examples show
// that it could otherwise never be found.
import type { Entry, Registry } from "../../language/entry.ts";
import { type Priorities, signaturePriorities } from "../signature-priorities.ts";
import { SIGNED_OFFICIAL_FORMATS } from "./official-formats.ts";
import { startsAsNotation } from "./regex/notation-regex.ts";

/** The name that an entry is reported under beside PRONOM's formats. */
export function pronomName({ id, puid }: Entry): string {
  return puid ?? id;
}

/** For each of our formats that outranks signed official ones, their PUIDs. */
export function officialOverrides(registry: Registry): Priorities {
  const priorities = signaturePriorities(registry, pronomName);
  const isSigned = (name: string) => SIGNED_OFFICIAL_FORMATS.some(({ puid }) => puid === name);
  const overrides = new Map<string, Set<string>>();
  const add = (name: string, puid: string) => {
    if (!isSigned(name)) overrides.set(name, new Set(overrides.get(name)).add(puid));
  };
  for (const [name, lower] of priorities) {
    for (const puid of lower) if (isSigned(puid)) add(name, puid);
  }
  for (const entry of registry.entries.filter(({ id }) => registry.priorities.has(id))) {
    const name = pronomName(entry);
    if (isSigned(name)) continue;
    for (const { puid, signatures } of SIGNED_OFFICIAL_FORMATS) {
      const isClaimed = (text: string) =>
        signatures.some(({ start }) => startsAsNotation(text, start));
      if (priorities.get(puid)?.has(name) || !entry.examples.some(isClaimed)) continue;
      add(name, puid);
      for (const [higher, lower] of priorities) if (lower.has(name)) add(higher, puid);
    }
  }
  return overrides;
}
