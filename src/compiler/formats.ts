// Entries as the tools report them. Beside PRONOM's formats, a file that gets one of ours must keep a
// media type and gain no false warning, and one that gets none must keep its guess by extension.

import { type Entry, isCoreId, type Registry } from "../language/entry.ts";
import {
  familyOf,
  isJsonFamily,
  mainSyntaxOf,
  SYNTAX_FACTS,
  type Syntax,
} from "../language/syntaxes.ts";
import type { FileFormat, SignatureFile } from "../signature/model.ts";
import { BASELINES } from "./official/formats.ts";
import { hasByteSignature } from "./plan-entries.ts";

/** The entries that are reported under one id. */
export interface Group {
  readonly puid: string;
  /** Empty for a bare syntax when the registry has no entry for it. */
  readonly entries: readonly Entry[];
  readonly isSigned: boolean;
}

export interface Format extends Group {
  readonly name: string;
  readonly version?: string;
  /** Media types, joined by commas as PRONOM has them. */
  readonly mime?: string;
  readonly extensions: readonly string[];
  /** What PRONOM says of it, where it has the format. */
  readonly official?: FileFormat;
}

export interface GroupOptions {
  /** Report an entry that has a PRONOM PUID under it, as a file beside PRONOM's own must. */
  readonly usesPronomIds: boolean;
  /** Have plain JSON and JSON Lines even if the registry lacks them. */
  readonly needsBaselines?: boolean;
}

/** The bare syntaxes come first, and go by PRONOM's ids in every file. */
export function groupEntries({ entries }: Registry, options: GroupOptions): Group[] {
  const members = new Map<string, Entry[]>();
  for (const [puid, syntax] of BASELINES) {
    const core = entries.filter(({ id }) => id === SYNTAX_FACTS[syntax].jrid);
    if (core.length > 0 || (options.needsBaselines && isJsonFamily(syntax)))
      members.set(puid, core);
  }
  for (const entry of entries.filter(({ id, container }) => !isCoreId(id) && !container)) {
    const puid = (options.usesPronomIds && entry.puid) || entry.id;
    members.set(puid, [...(members.get(puid) ?? []), entry]);
  }
  return [...members].map(([puid, own]) => ({
    puid,
    entries: own,
    isSigned: own.length === 0 || own.some(hasByteSignature),
  }));
}

/** A file of a narrower format is also one of the broader, so their extensions suit it too. */
export function describeFormats(
  registry: Registry,
  groups: readonly Group[],
  release?: SignatureFile,
): Format[] {
  const officials = new Map(release?.formats.map((format) => [format.puid, format]));
  const puids = new Map(registry.entries.map(({ id, puid }) => [id, puid]));
  const broaderExtensions = ({ entries }: Group) =>
    entries
      .flatMap(({ id }) => [...(registry.priorities.get(id) ?? [])])
      .flatMap((lower) => officials.get(puids.get(lower) ?? "")?.extensions ?? []);
  return groups.map((group) => {
    const { puid, entries, isSigned } = group;
    const official = officials.get(puid);
    // DROID names a file by its extension alone when the format has no signature.
    const own = isSigned ? entries.flatMap(({ extensions }) => extensions) : [];
    // A format with no extension at all never gets a warning about one.
    const listed = official?.extensions ?? own;
    const gains = release && isSigned && listed.length > 0;
    const gained = gains ? [...own, ...broaderExtensions(group), ...syntaxExtensions(group)] : [];
    return {
      ...namedFormat(group, official),
      mime: official?.mime || mediaTypesOf(group).join(", ") || undefined,
      extensions: [...new Set([...listed, ...gained])],
    };
  });
}

/** A format that PRONOM has keeps its name and version. */
export function namedFormat(group: Group, official?: FileFormat): Omit<Format, "extensions"> {
  const { puid, entries } = group;
  const [first] = entries;
  return {
    ...group,
    official,
    name: official?.name ?? first?.name ?? puid,
    version: official ? official.version : entries.length === 1 ? first?.version : undefined,
  };
}

/** The syntaxes that its files may be written in. */
export function syntaxesOf({ puid, entries }: Pick<Group, "puid" | "entries">): Syntax[] {
  const bare = BASELINES.get(puid);
  return bare ? [bare] : entries.flatMap(({ syntaxes }) => syntaxes);
}

/** JSON Lines is often saved as `.json`; and with a single record it is plain JSON. */
function syntaxExtensions(group: Group): string[] {
  const own = syntaxesOf(group);
  const family = familyOf({ syntaxes: own });
  const isPossible = (syntax: Syntax) =>
    syntax === family || BASELINES.has(group.puid) || own.includes(syntax);
  return [...BASELINES.values()]
    .filter((syntax) => SYNTAX_FACTS[syntax].family === family && isPossible(syntax))
    .flatMap((syntax) =>
      SYNTAX_FACTS[syntax].extensions.slice(0, syntax === family ? 1 : undefined),
    );
}

/** Signatures match no YAML or TOML, whatever else the format is written in. */
export function mediaTypesOf(group: Group): readonly string[] {
  const stated = group.entries.find(({ mime }) => mime.length > 0)?.mime ?? [];
  if (!group.isSigned) return stated;
  const own = stated.filter((type) => !/(yaml|toml)$/.test(type));
  if (own.length > 0) return own;
  return [SYNTAX_FACTS[mainSyntaxOf({ syntaxes: syntaxesOf(group) })].mediaType];
}

/**
 * DROID and siegfried guess by extension only among formats that have no signature. So each official
 * format that gets its first one from us gets a twin without one, named as a guess.
 */
export function guessesFor(formats: readonly Format[]): Format[] {
  return formats.flatMap(({ isSigned, official, name, version, mime }) => {
    if (!isSigned || !official || official.signatureIds.length > 0) return [];
    const { puid, extensions } = official;
    const details = { name: `${name} (guess by extension)`, version, mime, extensions };
    return extensions.length > 0
      ? [{ puid: `guess:${puid}`, entries: [], isSigned: false, ...details }]
      : [];
  });
}
