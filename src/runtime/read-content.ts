// The way that a file takes: unwrap, decode, parse. `identifier.ts` then matches what was found.

import type { ByteSource } from "../encodings/chunks.ts";
import type { Content, Parsed } from "./content.ts";
import { decode } from "./decode/decode.ts";
import { ContentError, findingFor } from "./findings.ts";
import type { ReadSettings } from "./settings.ts";
import { parserFor, readerOf } from "./syntax/readers.ts";
import { compressionOf, unwrap } from "./unwrap/compressions.ts";
import { CutShort } from "./unwrap/input.ts";
import { isScalar } from "./value.ts";

/** It throws only what the source itself throws. */
export function readContent(source: ByteSource, settings: ReadSettings): Content {
  const compression = compressionOf(source);
  if (compression && !settings.syntaxes.includes("jsonl")) {
    return { kind: "binary", compression, findings: [] };
  }
  const read = (plain: ByteSource) => decode(plain, parserFor(settings));
  const unpacked = () => unwrap(source, compression, settings);
  try {
    const content = read(unpacked());
    return compression ? { ...content, compression } : content;
  } catch (error) {
    const finding = findingFor(error);
    const isCut = compression && error instanceof CutShort && !settings.strict;
    const part = isCut ? readablePart(() => read(untilCut(unpacked()))) : undefined;
    if (part)
      return { ...part, compression, wellFormed: false, findings: [finding, ...part.findings] };
    return { kind: compression ? "binary" : "text", compression, findings: [finding] };
  }
}

/** Only a streamed syntax shows where its values end, so only it can be trusted up to a cut. */
function readablePart(read: () => Content): Parsed | undefined {
  try {
    const part = read();
    return part.syntax && readerOf(part.syntax).isStreamed && !isScalar(part.value)
      ? part
      : undefined;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

/** Decompressed bytes that simply end where the compressed data is cut short. */
export function untilCut(source: ByteSource): ByteSource {
  return function* () {
    try {
      yield* source();
    } catch (error) {
      if (!(error instanceof CutShort)) throw error;
    }
  };
}
