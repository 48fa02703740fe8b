// Which of the files in DROID's home ours are added to.
import { join } from "node:path";
import { log } from "../../report.ts";
import {
  containerSourcesIn,
  type SignatureSource,
  signatureSourcesIn,
} from "../signature-sources.ts";
import type { Receipt, Site } from "../tool.ts";
import { CONTAINER, defaultIn, isInstalled, type Slot } from "./defaults.ts";

export interface Base extends SignatureSource {
  /** For the receipt. */
  readonly remembered: Receipt["base"];
}

export function sourcesIn(home: string, slot: Slot): SignatureSource[] {
  return (slot === CONTAINER ? containerSourcesIn : signatureSourcesIn)(join(home, slot.folder));
}

export function newestOf(sources: readonly SignatureSource[]): SignatureSource | undefined {
  return sources.find(({ isRelease }) => isRelease);
}

/**
 * The file that DROID would be using without us, so that no other answer changes: its default, or
 * else what we built on last time, until a newer release arrives.
 */
export function chooseBase(site: Site, slot: Slot, lastBase: Receipt["base"]): Base | undefined {
  const sources = sourcesIn(site.home, slot);
  const newest = newestOf(sources);
  const usable = sources.filter(({ hasPronom }) => hasPronom);
  const named = (wanted?: string) => usable.find(({ name }) => name === wanted);
  const current = defaultIn(site.home, slot);
  const last = isInstalled(site, slot, current) ? lastBase : undefined;
  const kept = named(last?.name);
  const isSuperseded = kept?.isRelease && (newest?.version ?? 0) > (last?.newest ?? 0);
  const base = named(current) ?? (isSuperseded ? newest : kept) ?? newest ?? usable[0];
  if (newest && base?.isRelease && newest.version > base.version) {
    log(`note: ${newest.name} is newer; to build on it, make it DROID's default and run again`);
  }
  return base && { ...base, remembered: { name: base.name, newest: newest?.version ?? 0 } };
}
