import type { EncodingError } from "../../encodings/charset.ts";
import { firstBytes } from "../../encodings/chunks.ts";
import { SYNTAX_FACTS, type Syntax } from "../../language/syntaxes.ts";
import type { Found, Unparsed } from "../content.ts";
import type { TextParser } from "../decode/decode.ts";
import type { EncodedText } from "../decode/encoded-text.ts";
import type { Finding } from "../findings.ts";
import type { ReadSettings } from "../settings.ts";
import { json } from "./json/json.ts";
import type { Refusal, SyntaxReader } from "./reader.ts";
import { toml } from "./toml/parse-toml.ts";
import { xml } from "./xml/xml.ts";
import { yaml } from "./yaml/parse-yaml.ts";

/** In the order of trying. YAML is last, since `{}`, `[a]` and `a = "b: c"` are YAML by accident. */
const READERS: readonly SyntaxReader[] = [xml, json, toml, yaml];
const WITHOUT_XML = READERS.filter((reader) => reader !== xml);

export function readerOf(syntax: Syntax): SyntaxReader {
  const reader = READERS.find(({ family }) => family === SYNTAX_FACTS[syntax].family);
  if (!reader) throw new Error(`${syntax} has no reader`);
  return reader;
}

/** All the readers as one. */
export function parserFor(settings: ReadSettings): TextParser {
  const readers = settings.syntaxes.includes("xml") ? READERS : WITHOUT_XML;
  return {
    declaredEncoding(source) {
      for (const reader of readers) {
        const encoding = reader.declaredEncoding?.(source);
        if (encoding) return encoding;
      }
      return undefined;
    },
    parse: (text) => parse(text, readers, settings),
    undecodable: (text, error) => undecodable(text, readers, error),
  };
}

function parse(
  text: EncodedText,
  readers: readonly SyntaxReader[],
  settings: ReadSettings,
): Found | Unparsed {
  if (startsAsBinary(text)) return { kind: "binary", findings: [] };
  const refusals: Refusal[] = [];
  const faults: Partial<Record<Syntax, string>> = {};
  const findings: Finding[] = [];
  let fallback: Found | undefined;
  let ruledOut: readonly Syntax[] = [];
  for (const reader of readers) {
    // A streamed reader soon stops in binary data, and may find damaged text there.
    if (!reader.isStreamed && !fallback && text.isBinary)
      return { kind: "binary", findings, faults };
    if (ruledOut.includes(reader.family)) continue;
    const result = reader.read(text, settings, refusals);
    if (result.syntax) return result;
    refusals.push(result);
    if (result.findings) for (const finding of result.findings) findings.push(finding);
    if (result.fault) faults[reader.family] = result.fault;
    if (result.rulesOut) ruledOut = ruledOut.concat(result.rulesOut);
    fallback ??= result.fallback;
    if (result.isFinal) break;
  }
  return fallback ?? { kind: "text", findings, faults };
}

/** After one of these, a streamed reader may take controls for damage, padding or a comment. */
const OPENERS = new Set([...'{[<"/\x1e'].map((character) => character.charCodeAt(0)));

/** Most binary files show it in their first bytes, which spares every reader a try. */
function startsAsBinary({ body, encoding }: EncodedText): boolean {
  if (encoding !== "UTF-8") return false;
  for (const byte of firstBytes(body, 32)) {
    if (byte < 7) return true;
    if (OPENERS.has(byte)) return false;
  }
  return false;
}

function undecodable(
  { opening }: EncodedText,
  readers: readonly SyntaxReader[],
  { message: cause }: EncodingError,
): Unparsed {
  const promised = readers.filter((reader) => reader.isPromisedBy?.(opening.text));
  return {
    kind: "text",
    findings: promised.map(({ family }) => ({ code: "invalid-syntax", syntax: family, cause })),
    faults: Object.fromEntries(readers.map(({ family }) => [family, cause])),
  };
}
