import type { MarkerStep, Rule, Span } from "./rule.ts";
import { CORE_IDS } from "./syntaxes.ts";
import type { XmlTest } from "./xml-markers.ts";

export const LINK_KINDS = ["spec", "rfc", "pronom", "wikidata", "loc", "archive_team"] as const;
export type LinkKind = (typeof LINK_KINDS)[number];

/** A format: its rule, and what is reported when the rule holds. Plain data, safe to clone. */
export interface Entry extends Rule {
  /** `jrid:0019`, or a local id such as `jsonid2pronom/1`. */
  readonly id: string;
  /** The English name, or else the first given. */
  readonly name: string;
  /** Names by language tag. */
  readonly names: Readonly<Record<string, string>>;
  /** The one version that the entry denotes. */
  readonly version?: string;
  /** Where a document states its own version. Under a wildcard, the first stated counts. */
  readonly versionAt?: readonly MarkerStep[];
  /** `versionAt` in XML: the places to try in turn. The subject "root" stands for its namespace. */
  readonly xmlVersionAt?: readonly XmlTest[];
  readonly description: string;
  /** Present when the format is a ZIP file, and the markers apply to a member of it. */
  readonly container?: Container;
  /** Who holds such files, as one word: `heritage`, `software`. */
  readonly category?: string;
  /** Lower case, without the dot. */
  readonly extensions: readonly string[];
  readonly mime: readonly string[];
  /** PRONOM's identifier for the format. */
  readonly puid?: string;
  readonly links: Readonly<Partial<Record<LinkKind, string>>>;
  /** Ids of entries that this one has priority over, where the markers do not show it. */
  readonly supersedes: readonly string[];
  /** Whole documents, as text in one of the entry's syntaxes. */
  readonly examples: readonly string[];
  readonly nearMisses: readonly string[];
  /** The name of the file that the entry was read from. */
  readonly file: string;
  readonly span?: Span;
}

/** Paths within a ZIP file. One that starts with `*` and a slash lies in a top folder of any name. */
export interface Container {
  /** The markers must hold in one of these. */
  readonly members: readonly string[];
  /** All of these must exist too. */
  readonly requires: readonly string[];
}

const ALL_CORE_IDS: ReadonlySet<string> = new Set(Object.values(CORE_IDS));

export function isCoreId(id: string): boolean {
  return ALL_CORE_IDS.has(id);
}

/** The entries that count as formats: all but those of the syntaxes themselves. */
export function formatsIn({ entries }: Pick<Registry, "entries">): Entry[] {
  return entries.filter(({ id }) => !isCoreId(id));
}

/** Entries that are checked against each other, with the priorities between them. */
export interface Registry {
  /** Ordered by id. */
  readonly entries: readonly Entry[];
  /** For an id, every id that it has priority over, directly or not. Core entries are left out. */
  readonly priorities: ReadonlyMap<string, ReadonlySet<string>>;
}
