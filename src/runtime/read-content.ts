import { asUtf8, charsetOf, EncodingError } from "../encodings/charset.ts";
import { type ByteSource, firstBytes, withoutFirst } from "../encodings/chunks.ts";
import { detectUtf } from "../encodings/utf.ts";
import type { Content, ReadSettings } from "./content.ts";
import { JsonSyntaxError } from "./json-lexer.ts";
import { ContentError } from "./limits.ts";
import { readJson } from "./read-json.ts";

export function readContent(source: ByteSource, settings: ReadSettings): Content {
  const head = firstBytes(source, 4);
  if (head.length === 0) return { kind: "empty", warnings: [] };
  const { encoding, bomLength } = detectUtf(head);
  try {
    const json = readJson(asUtf8(withoutFirst(bomLength, source), encoding), settings);
    if (json) return { ...json, charset: charsetOf(encoding, bomLength > 0), warnings: [] };
    return { kind: "text", warnings: [] };
  } catch (error) {
    const isAboutContent = [JsonSyntaxError, ContentError, EncodingError].some(
      (kind) => error instanceof kind,
    );
    if (!isAboutContent) throw error;
    return { kind: "text", warnings: [(error as Error).message] };
  }
}
