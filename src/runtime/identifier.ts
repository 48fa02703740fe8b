import { type ByteSource, sourceOf } from "../encodings/chunks.ts";
import { isCoreId, type Registry } from "../language/entry.ts";
import { createContainerIdentifier } from "./archive/container.ts";
import { type Content, mediaTypeOf, type Parsed, type Unparsed } from "./content.ts";
import { createMatcher, type Match, type Matches } from "./match/matcher.ts";
import { selectionFor } from "./match/selection.ts";
import { readContent } from "./read-content.ts";
import { type ReadOptions, settingsOf } from "./settings.ts";
import { kindNamed } from "./syntax/names.ts";
import { readerOf } from "./syntax/readers.ts";

export interface Identification
  extends Matches,
    Pick<Content, "syntax" | "charset" | "compression" | "findings" | "dialect" | "wellFormed">,
    Pick<Parsed, "isOneLine" | "syntaxPuid">,
    Pick<Unparsed, "faults"> {
  /** Follows the syntax, the dialect and the compression, never the entry. */
  readonly mime: string;
}

export interface Identifier {
  /**
   * Says what a file is. Bad content gives findings, never an exception. `name`, the last part of
   * its path, counts only against content that could be many things, such as a lone number.
   */
  identify(file: Uint8Array | ByteSource, name?: string): Identification;
}

export function createIdentifier(registry: Registry, options: ReadOptions = {}): Identifier {
  const match = createMatcher(registry);
  // YAML and TOML are read whole, so their rules need not slow the reading of JSON.
  const streamed = registry.entries.filter(
    ({ syntaxes, container }) =>
      !container && syntaxes.some((syntax) => readerOf(syntax).isStreamed),
  );
  const settings = settingsOf(options, selectionFor(streamed));
  const identifyContainer = createContainerIdentifier(registry, settings);
  return {
    identify(file, givenName) {
      const container = identifyContainer(file);
      if (container) return container;
      const name = options.ignoreNames ? undefined : givenName;
      const content = readContent(sourceOf(file), { ...settings, name });
      if (!content.syntax) return unidentified(content);
      const { syntax, charset, compression, findings, dialect, wellFormed, syntaxPuid } = content;
      let { matches, allMatches } = match(content.value, syntax);
      if (matches.every(({ entry }) => isCoreId(entry.id))) {
        if (isOverruledByName(content, name)) {
          return unidentified({ kind: "text", compression, findings: [] });
        }
        // PRONOM's records of the syntaxes describe valid files.
        const isValid = !dialect && wellFormed;
        if (!isValid || syntaxPuid) {
          const puid = isValid ? syntaxPuid : undefined;
          matches = allMatches = matches.map((match) => withPuid(match, puid));
        }
      }
      const mime = mediaTypeOf(content);
      return {
        syntax,
        charset,
        compression,
        mime,
        findings,
        dialect,
        wellFormed,
        isOneLine: content.isOneLine,
        syntaxPuid,
        matches,
        allMatches,
      };
    },
  };
}

function unidentified(content: Unparsed): Identification {
  const { compression, findings, faults } = content;
  const mime = mediaTypeOf(content);
  return {
    syntax: undefined,
    charset: undefined,
    compression,
    mime,
    findings,
    matches: [],
    allMatches: [],
    faults,
  };
}

function isOverruledByName({ isWeak, dialect }: Parsed, name?: string): boolean {
  const named = isWeak ? kindNamed(name) : undefined;
  return named === "other" || (named === "script" && dialect !== "javascript");
}

function withPuid(match: Match, puid: string | undefined): Match {
  return { ...match, entry: { ...match.entry, puid } };
}
