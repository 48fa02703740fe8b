// The one search of the registry, for its page, `jsonid lookup` and the workbench.
import { describeMarker } from "./describe-marker.ts";
import type { Entry } from "./entry.ts";
import { keyMarkers } from "./rule.ts";

export interface Searchable {
  /** What it is called. A find here comes before a find in `facts`. */
  readonly names: string;
  readonly facts: string;
  /** Whole names and ids. A query that is one of them finds this item first. */
  readonly labels?: readonly string[];
  /** Without the dot. A query that is one of them comes next. */
  readonly extensions?: readonly string[];
}

export interface Found<Item> {
  readonly items: Item[];
  /** Nothing has the words as they were typed, so these have words spelt nearly the same. */
  readonly isNear: boolean;
}

export function searchableOf(entry: Entry): Searchable {
  const { id, names, version, puid, mime, extensions, description, category, markers } = entry;
  const rule = keyMarkers(markers).map(describeMarker);
  const dotted = extensions.map((extension) => `.${extension}`);
  return {
    names: [id, ...Object.values(names)].join(" "),
    facts: [version, puid, category, ...mime, ...dotted, description, ...new Set(rule)].join(" "),
    // `JSON` is short for `jrid:JSON`.
    labels: [id, id.replace(/^jrid:/, ""), ...Object.values(names), ...(puid ? [puid] : [])],
    extensions,
  };
}

/**
 * Finds the items that have every word of a query, whatever the letter case and accents, and
 * those whose name starts with it, however that is spaced or hyphenated. The best come first.
 * The registry page holds this function's text, so it can use nothing from outside itself.
 */
export function createSearch<Item extends Searchable>(
  items: readonly Item[],
): (query: string) => Found<Item> {
  const fold = (text: string) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const runTogether = (text: string) => text.replace(/[\s_-]+/g, "");
  const index = items.map((item) => {
    const names = fold(item.names);
    const labels = item.labels?.map(fold) ?? [];
    const all = `${names} ${fold(item.facts)}`;
    const short = labels.map((label) => label.replace(/ \(.*\)$/, ""));
    return { item, names, all, labels, joinedLabels: [...labels, ...short].map(runTogether) };
  });

  /** One letter is added, dropped or changed, or two have changed places. */
  function isOneSlipApart(a: string, b: string): boolean {
    let at = 0;
    while (at < a.length && a[at] === b[at]) at++;
    const agreeAfter = (inA: number, inB: number) => a.slice(at + inA) === b.slice(at + inB);
    const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && agreeAfter(2, 2);
    return isSwap || agreeAfter(1, 1) || agreeAfter(1, 0) || agreeAfter(0, 1);
  }

  const has = (text: string, word: string) => text.includes(word);
  // A short word or a number that is one slip from another is simply a different one.
  const nearlyHas = (text: string, word: string) =>
    has(text, word) ||
    (/^\p{L}{4,}$/u.test(word) && text.split(/\P{L}+/u).some((own) => isOneSlipApart(word, own)));

  return (query) => {
    const words = fold(query).split(/\s+/).filter(Boolean);
    const whole = words.join(" ");
    const joined = runTogether(whole);
    const extension = whole.replace(/^\*?\./, "");
    const find = (test: typeof has) => {
      const hasAll = (text: string) => words.every((word) => test(text, word));
      const ranked = index.flatMap(({ item, names, all, labels, joinedLabels }) => {
        const startsName = joined !== "" && joinedLabels.some((each) => each.startsWith(joined));
        const hasExtension = item.extensions?.includes(extension);
        const rank = [
          labels.includes(whole),
          joinedLabels.includes(joined),
          hasExtension && joinedLabels.includes(extension),
          hasExtension && item.extensions?.[0] === extension,
          hasExtension,
          startsName || hasAll(names),
          hasAll(all),
        ].findIndex(Boolean);
        return rank < 0 ? [] : { item, rank };
      });
      return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
    };
    const exact = find(has);
    const near = exact.length > 0 ? [] : find(nearlyHas);
    return { items: [...exact, ...near], isNear: near.length > 0 };
  };
}
