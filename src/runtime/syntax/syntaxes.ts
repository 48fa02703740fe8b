import {
  asUtf8,
  CutCharacterError,
  decodeText,
  type Encoding,
  EncodingError,
} from "../../encodings/charset.ts";
import { type ByteSource, firstBytes, isLongerThan } from "../../encodings/chunks.ts";
import type { Syntax } from "../../language/rule.ts";
import type { Found, Unparsed } from "../content.ts";
import { isBinary, OPENING_SIZE, type Opening, openingOf } from "../decode/opening.ts";
import { ContentError, MIB, pastLimit } from "../limits.ts";
import { type ReadSettings, refuseIfDense } from "../settings.ts";
import { CutShort } from "../unwrap/input.ts";
import { isMeantAsJson, isMeantAsYaml } from "./json/broken-json.ts";
import { JsonSyntaxError } from "./json/lexer.ts";
import { type DialectReading, readDialect } from "./json/read-dialect.ts";
import { readJson } from "./json/read-json.ts";
import { kindNamed } from "./names.ts";
import { Rejection, type TextParser } from "./parser.ts";
import { toml } from "./toml/parse-toml.ts";
import { firstLineOf, yaml } from "./yaml/parse-yaml.ts";

/** TOML comes first, since `[a]` and `a = "b: c"` are YAML only by accident. */
const WHOLE_TEXT_PARSERS: readonly TextParser[] = [toml, yaml];

/**
 * Tries each syntax on bytes in a given encoding, without a byte order mark.
 * @throws EncodingError when a parser meets bytes outside it, or ContentError past a limit.
 */
export function parse(
  body: ByteSource,
  encoding: Encoding,
  settings: ReadSettings,
): Found | Unparsed {
  try {
    return readJson(asUtf8(body, encoding), settings) ?? { kind: "text", warnings: [] };
  } catch (error) {
    if (error instanceof JsonSyntaxError && error.fault !== "encoding") {
      return readNonJson(body, encoding, error, settings);
    }
    const cut = error instanceof CutCharacterError && readLeniently(body, encoding, settings);
    if (cut) return cut.found;
    throw asEncodingError(error);
  }
}

function asEncodingError(error: unknown): unknown {
  return error instanceof JsonSyntaxError ? new EncodingError(error.message) : error;
}

function readLeniently(
  body: ByteSource,
  encoding: Encoding,
  settings: ReadSettings,
): DialectReading | undefined {
  try {
    return settings.strict ? undefined : readDialect(asUtf8(body, encoding, true), settings);
  } catch (error) {
    throw asEncodingError(error);
  }
}

function readNonJson(
  body: ByteSource,
  encoding: Encoding,
  jsonError: JsonSyntaxError,
  settings: ReadSettings,
): Found | Unparsed {
  let reading: DialectReading | undefined;
  try {
    reading = readLeniently(body, encoding, settings);
  } catch (error) {
    // What the first pass found still stands when the second meets a limit, as a long pipe does.
    const isPastLimit = error instanceof ContentError && !(error instanceof CutShort);
    if (!isPastLimit || jsonError.fault === "other") throw error;
    return { kind: "text", warnings: [`not JSON: ${jsonError.message}`, error.message] };
  }
  const head = firstBytes(body, OPENING_SIZE);
  if (!reading && isBinary(head, encoding)) {
    const isWarned = /^\s*\{\s*"/.test(openingOf(head.subarray(0, 64), encoding).text);
    return { kind: "binary", warnings: isWarned ? [`not JSON: ${jsonError.message}`] : [] };
  }
  const opening = openingOf(head, encoding);
  if (reading && !mayBeOtherSyntax(reading, opening, settings)) return reading.found;
  const other = readOtherText(body, encoding, opening, jsonError, settings);
  return other.syntax || !reading ? other : reading.found;
}

/** `a = [1]` is TOML too, and `{a: 1}` is how programs write a small map in YAML. */
function mayBeOtherSyntax(
  { found, wrapper }: DialectReading,
  { text, isWhole }: Opening,
  { name }: ReadSettings,
): boolean {
  const named = kindNamed(name);
  if (wrapper) return named === "toml" || (wrapper === "bare" && isWhole && named !== "script");
  if (found.dialect !== "json5" || named === "json") return false;
  return named === "yaml" || (isWhole && /^\s*[[{].*\S/.test(text) && !/[{,]\s*\w+:\S/.test(text));
}

function readOtherText(
  body: ByteSource,
  encoding: Encoding,
  opening: Opening,
  jsonError: JsonSyntaxError,
  settings: ReadSettings,
): Found | Unparsed {
  const { syntaxes, limits } = settings;
  const firstLine = firstLineOf(opening.text);
  const isBrokenJson = /^\s*[[{]/.test(opening.text) && !isMeantAsYaml(jsonError, opening.text);
  // Comments that fill the opening rule nothing out.
  const isOutOfView = !opening.isWhole && firstLine === "" && opening.text.includes("#");
  const parsers = WHOLE_TEXT_PARSERS.filter(
    ({ syntax, mayBe }) =>
      syntaxes.includes(syntax) &&
      (isOutOfView || mayBe(firstLine)) &&
      !(syntax === "yaml" && isBrokenJson),
  );
  const wantsJson = syntaxes.includes("json") || syntaxes.includes("jsonl");
  const isWarned = wantsJson && isMeantAsJson(jsonError, opening.text);
  const faults: Partial<Record<Syntax, string>> = { json: jsonError.message };
  const warnings = isWarned ? [`not JSON: ${jsonError.message}`] : [];
  if (parsers.length === 0) return { kind: "text", warnings, faults };

  if (!opening.isWhole && isLongerThan(limits.maxSize * MIB, body)) {
    const isRuledOut = isWarned || parsers.every(({ parse }) => rejects(parse, opening, settings));
    if (isRuledOut) return { kind: "text", warnings, faults };
    throw pastLimit("maxSize", `not tried as YAML or TOML: over ${limits.maxSize} MiB`);
  }
  const text = decodeText(body, encoding);
  for (const { syntax, costs, parse } of parsers) {
    try {
      refuseIfDense(text, costs, settings);
      return { syntax, ...parse(text, settings), wellFormed: true, warnings: [] };
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      faults[syntax] = error.message;
    }
  }
  return { kind: "text", warnings, faults };
}

/** Whether the opening's whole lines are rejected, and not merely for ending where they do. */
function rejects(parse: TextParser["parse"], { text }: Opening, settings: ReadSettings): boolean {
  const lines = text.split("\n").slice(0, -1);
  try {
    parse(lines.join("\n"), settings);
    return false;
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    return (error.line ?? 0) < lines.length;
  }
}
