import type { EncodingError } from "../../encodings/charset.ts";
import { SYNTAX_FACTS, type Syntax } from "../../language/syntaxes.ts";
import type { Found, Unparsed } from "../content.ts";
import type { TextParser } from "../decode/decode.ts";
import type { EncodedText } from "../decode/encoded-text.ts";
import type { Finding } from "../findings.ts";
import type { ReadSettings } from "../settings.ts";
import { json } from "./json/json.ts";
import type { Refusal, SyntaxReader } from "./reader.ts";
import { toml } from "./toml/parse-toml.ts";
import { yaml } from "./yaml/parse-yaml.ts";

/** In the order of trying. YAML is last, since `{}`, `[a]` and `a = "b: c"` are YAML by accident. */
const READERS: readonly SyntaxReader[] = [json, toml, yaml];

export function readerOf(syntax: Syntax): SyntaxReader {
  const reader = READERS.find(({ family }) => family === SYNTAX_FACTS[syntax].family);
  if (!reader) throw new Error(`${syntax} has no reader`);
  return reader;
}

/** All the readers as one. */
export function parserFor(settings: ReadSettings): TextParser {
  return {
    declaredEncoding: (source) =>
      READERS.map((reader) => reader.declaredEncoding?.(source)).find(Boolean),
    parse: (text) => parse(text, settings),
    undecodable,
  };
}

function parse(text: EncodedText, settings: ReadSettings): Found | Unparsed {
  const refusals: Refusal[] = [];
  const faults: Partial<Record<Syntax, string>> = {};
  const findings: Finding[] = [];
  let fallback: Found | undefined;
  let kind: Unparsed["kind"] = "text";
  for (const reader of READERS) {
    if (refusals.some(({ rulesOut }) => rulesOut?.includes(reader.family))) continue;
    const result = reader.read(text, settings, refusals);
    if (result.syntax) return result;
    refusals.push(result);
    if (result.findings) findings.push(...result.findings);
    if (result.fault) faults[reader.family] = result.fault;
    fallback ??= result.fallback;
    if (result.isFinal) break;
    if (!fallback && text.isBinary) {
      kind = "binary";
      break;
    }
  }
  return fallback ?? { kind, findings, faults };
}

function undecodable({ opening }: EncodedText, { message: cause }: EncodingError): Unparsed {
  const promised = READERS.filter((reader) => reader.isPromisedBy?.(opening.text));
  return {
    kind: "text",
    findings: promised.map(({ family }) => ({ code: "invalid-syntax", syntax: family, cause })),
    faults: Object.fromEntries(READERS.map(({ family }) => [family, cause])),
  };
}
