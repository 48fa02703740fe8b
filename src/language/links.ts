import type { Entry } from "./entry.ts";

export const PRONOM_PUID: RegExp = /^(x-)?fmt\/\d+$/;

/** An entry's links. One with a PRONOM id links to that record without having to say so. */
export function linksOf({ links, puid }: Entry): Entry["links"] {
  if (!puid || !PRONOM_PUID.test(puid)) return links;
  return { pronom: `https://www.nationalarchives.gov.uk/PRONOM/${puid}`, ...links };
}
