// JSON and JSON Lines: first as RFC 8259 has them, and then as a dialect or a file cut short.
import { asUtf8, CutCharacterError, EncodingError } from "../../../encodings/charset.ts";
import { firstBytes } from "../../../encodings/chunks.ts";
import { isJsonFamily } from "../../../language/syntaxes.ts";
import type { Found } from "../../content.ts";
import type { EncodedText } from "../../decode/encoded-text.ts";
import { type Opening, openingOf } from "../../decode/opening.ts";
import { ContentError, type Finding } from "../../findings.ts";
import { type MemoryCosts, type ReadSettings, refuseIfDense } from "../../settings.ts";
import { CutShort } from "../../unwrap/input.ts";
import { kindNamed } from "../names.ts";
import type { Refusal, SyntaxReader } from "../reader.ts";
import { isMeantAsJson, isMeantAsYaml } from "./broken-json.ts";
import { JsonSyntaxError } from "./lexer.ts";
import { type DialectReading, readDialect, readDialectRecords } from "./read-dialect.ts";
import { readJson, readRecords } from "./read-json.ts";

const COSTS: MemoryCosts = [
  [/[[{]/g, 180],
  [/[,:\n]/g, 24],
];

export const json: SyntaxReader = {
  family: "json",
  isStreamed: true,
  isPromisedBy: (opening) => /^\s*(\{\s*"|\[\s*["[{])/.test(opening),
  read(text, settings) {
    try {
      // Even where JSON is left out it is read, lest it be taken for YAML.
      return readJson(asUtf8(text.body, text.encoding), settings) ?? { isFinal: true };
    } catch (error) {
      if (error instanceof JsonSyntaxError && error.fault !== "encoding") {
        return readInvalid(text, error, settings);
      }
      const cut = error instanceof CutCharacterError && readLeniently(text, settings);
      if (cut) return cut.found;
      throw asEncodingError(error);
    }
  },
  readRecords(text, { dialect, wellFormed }, settings) {
    refuseIfDense(text.whole, COSTS, settings);
    return dialect || !wellFormed
      ? readDialectRecords(asUtf8(text.body, text.encoding, "cut"), settings)
      : readRecords(asUtf8(text.body, text.encoding), settings.limits);
  },
};

function asEncodingError(error: unknown): unknown {
  return error instanceof JsonSyntaxError ? new EncodingError(error.message) : error;
}

function readLeniently(
  { body, encoding }: EncodedText,
  settings: ReadSettings,
): DialectReading | undefined {
  try {
    return settings.strict ? undefined : readDialect(asUtf8(body, encoding, "cut"), settings);
  } catch (error) {
    throw asEncodingError(error);
  }
}

function readInvalid(
  text: EncodedText,
  jsonError: JsonSyntaxError,
  settings: ReadSettings,
): Found | Refusal {
  const invalid: Finding = { code: "invalid-syntax", syntax: "json", cause: jsonError.message };
  let reading: DialectReading | undefined;
  try {
    reading = readLeniently(text, settings);
  } catch (error) {
    // What the first pass found still stands when the second meets a limit, as a long pipe does.
    const isPastLimit = error instanceof ContentError && !(error instanceof CutShort);
    if (!isPastLimit || jsonError.fault === "other") throw error;
    return { findings: [invalid, error.finding], isFinal: true };
  }
  if (!reading && text.isBinary) {
    const start = openingOf(firstBytes(text.body, 64), text.encoding).text;
    return { findings: /^\s*\{\s*"/.test(start) ? [invalid] : [] };
  }
  const { opening } = text;
  if (reading && !mayBeOtherSyntax(reading, opening, settings)) return reading.found;
  const isMeant = settings.syntaxes.some(isJsonFamily) && isMeantAsJson(jsonError, opening.text);
  const isBroken = /^\s*[[{]/.test(opening.text) && !isMeantAsYaml(jsonError, opening.text);
  return {
    fault: jsonError.message,
    findings: isMeant ? [invalid] : [],
    fallback: reading?.found,
    rulesOut: isBroken ? ["yaml"] : [],
  };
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
