// YAML wants every line of a quoted string or a bracket indented below its key, but PyYAML and
// libyaml do not, so real files have
//
//   abstract: "A first line
//   and a second."
//
// White space that starts such a line is no part of the value, so it is added, and parsing redone.
//
// Documents are read by js-yaml, since the `yaml` package, which reads pattern files, is several
// times slower: see the `reader` benchmark.

import * as yaml from "js-yaml";
import { ContentError } from "../../findings.ts";
import type { ReadSettings } from "../../settings.ts";
import { Rejection } from "../whole-text.ts";

/** Each mended line costs a parse, so only as many are mended as fit in this many characters. */
const MOST_REPARSED = 2 ** 23;
const MOST_MENDED_LINES = 500;

export interface ParsedEvents {
  /** The text that the events' offsets count in. */
  readonly text: string;
  readonly events: yaml.Event[];
}

/** @throws Rejection, or ContentError past a limit. */
export function parseEvents(source: string, { limits }: ReadSettings): ParsedEvents {
  let text = source;
  let indent: string | undefined;
  for (let parses = 1; ; parses++) {
    try {
      // The parser counts scalars and a key's first attempt as levels, so the exact check is later.
      return { text, events: yaml.parseEvents(text, { maxDepth: limits.maxDepth + 2 }) };
    } catch (error) {
      if (!(error instanceof yaml.YAMLException)) throw error;
      const { reason, mark } = error;
      if (reason.includes("maxDepth"))
        throw new ContentError({ code: "too-deep", most: limits.maxDepth });
      const isAffordable = parses <= MOST_MENDED_LINES && parses * text.length <= MOST_REPARSED;
      const isMendable = reason === "deficient indentation" && mark && mark.position < text.length;
      if (!isMendable || !isAffordable) {
        throw new Rejection(reason, mark && mark.line + 1, mark && mark.column + 1);
      }
      const lineStart = mark.position - mark.column;
      indent ??= " ".repeat(deepestIndent(source) + 1);
      text = text.slice(0, lineStart) + indent + text.slice(lineStart);
    }
  }
}

function deepestIndent(text: string): number {
  let deepest = 0;
  for (const [lead] of text.matchAll(/^[ ?:-]+/gm)) deepest = Math.max(deepest, lead.length);
  return deepest;
}
