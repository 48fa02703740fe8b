import type { ByteSource } from "../encodings/chunks.ts";
import { describeMarker } from "../language/describe-marker.ts";
import { CORE_IDS, type Entry, isCoreId, type Registry } from "../language/entry.ts";
import type { Marker, Syntax } from "../language/rule.ts";
import {
  type Content,
  mediaTypeOf,
  type ReadOptions,
  settingsOf,
  type Unparsed,
} from "./content.ts";
import type { Libraries } from "./libraries.ts";
import { Evaluator } from "./match/evaluator.ts";
import { RuleIndex } from "./match/rule-index.ts";
import { selectionFor } from "./match/selection.ts";
import { readContent } from "./read-content.ts";
import { type Value, valueAt } from "./value.ts";

export interface Match {
  readonly entry: Entry;
  /** The version that the document states, or else the one that the entry denotes. */
  readonly version?: string;
  /** The markers that held, in words. */
  readonly basis: readonly string[];
}

export interface Identification extends Pick<Content, "syntax" | "compression" | "warnings"> {
  readonly charset?: Content["charset"];
  /** Follows the syntax and the compression, never the entry. */
  readonly mime: string;
  /**
   * The matches that no other has priority over, in registry order. When no rule holds, it is the
   * core entry of the syntax, if the registry has that.
   */
  readonly matches: readonly Match[];
  /** As `matches`, before priorities. */
  readonly allMatches: readonly Match[];
  /** For text in no syntax, what each parser that read it had against it. */
  readonly faults?: Unparsed["faults"];
}

/** Identifies bytes that need not fit in memory. */
export function createSourceIdentifier(
  registry: Registry,
  options: ReadOptions,
  libraries: Libraries,
): (source: ByteSource) => Identification {
  const formats = registry.entries.filter(({ id }) => !isCoreId(id));
  const cores = registry.entries.filter(({ id }) => isCoreId(id));
  const evaluator = new Evaluator(libraries);
  const index = new RuleIndex(formats);
  // YAML and TOML are read whole, so their rules need not slow the reading of JSON.
  const streamed = formats.filter(
    ({ syntaxes }) => syntaxes.includes("json") || syntaxes.includes("jsonl"),
  );
  const settings = settingsOf(options, libraries, selectionFor(streamed, evaluator));
  const descriptions = new Map<Marker, string>();

  function describe(marker: Marker): string {
    const description = descriptions.get(marker) ?? describeMarker(marker);
    descriptions.set(marker, description);
    return description;
  }

  function matchesIn(root: Value, syntax: Syntax): Match[] {
    const entries = index.filter(
      root,
      ({ syntaxes, markers }) => syntaxes.includes(syntax) && evaluator.allHold(markers, root),
    );
    if (entries.length === 0) entries.push(...cores.filter(({ id }) => id === CORE_IDS[syntax]));
    return entries.map((entry) => ({
      entry,
      version: statedVersion(entry, root) ?? entry.version,
      basis: evaluator.basisOf(entry.markers, root).map(describe),
    }));
  }

  const outranks = (a: Match, b: Match) => registry.priorities.get(a.entry.id)?.has(b.entry.id);

  return (source) => {
    const content = readContent(source, settings);
    const { syntax, charset, compression, warnings } = content;
    const allMatches = content.syntax ? matchesIn(content.value, content.syntax) : [];
    const matches = allMatches.filter((low) => !allMatches.some((high) => outranks(high, low)));
    const mime = mediaTypeOf(content);
    const faults = content.syntax ? undefined : content.faults;
    return { syntax, charset, compression, mime, matches, allMatches, warnings, faults };
  };
}

/** Anything longer is some other use of the key. */
const MAX_VERSION_LENGTH = 200;

function statedVersion({ versionAt }: Entry, root: Value): string | undefined {
  const value = versionAt && valueAt(root, versionAt);
  if (value === undefined || typeof value === "object" || typeof value === "boolean") return;
  const text = Number.isInteger(value) ? (value as number).toFixed(1) : String(value);
  return text !== "" && text.length <= MAX_VERSION_LENGTH ? text : undefined;
}
