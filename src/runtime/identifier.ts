import { type ByteSource, sourceOf } from "../encodings/chunks.ts";
import type { Registry } from "../language/entry.ts";
import { type Content, mediaTypeOf, readContent, type Unparsed } from "./content.ts";
import { createMatcher, type Matches } from "./match/matcher.ts";
import { selectionFor } from "./match/selection.ts";
import { type ReadOptions, settingsOf } from "./settings.ts";

export interface Identification
  extends Matches,
    Pick<Content, "syntax" | "charset" | "compression" | "warnings" | "dialect" | "wellFormed">,
    Pick<Unparsed, "faults"> {
  /** Follows the syntax, the dialect and the compression, never the entry. */
  readonly mime: string;
}

export interface Identifier {
  /**
   * Says what a file is. Bad content gives warnings, never an exception. `name`, the last part of
   * its path, counts only against content that could be many things, such as a lone number.
   */
  identify(file: Uint8Array | ByteSource, name?: string): Identification;
}

export function createIdentifier(registry: Registry, options: ReadOptions = {}): Identifier {
  const match = createMatcher(registry);
  // YAML and TOML are read whole, so their rules need not slow the reading of JSON.
  const streamed = registry.entries.filter(
    ({ syntaxes, container }) =>
      !container && (syntaxes.includes("json") || syntaxes.includes("jsonl")),
  );
  const settings = settingsOf(options, selectionFor(streamed));
  return {
    identify(file) {
      const content = readContent(sourceOf(file), settings);
      const { syntax, charset, compression, warnings, dialect, wellFormed } = content;
      const found = content.syntax
        ? match(content.value, content.syntax)
        : { matches: [], allMatches: [], faults: content.faults };
      return {
        syntax,
        charset,
        compression,
        mime: mediaTypeOf(content),
        warnings,
        dialect,
        wellFormed,
        ...found,
      };
    },
  };
}
