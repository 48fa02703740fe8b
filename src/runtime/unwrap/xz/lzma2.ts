// LZMA2 cuts data into chunks of up to 2 MiB, each stored or in LZMA, which share one dictionary.

import type { ReadSettings } from "../../settings.ts";
import { damaged, type Input } from "../input.ts";
import { Lzma, windowFor } from "./lzma.ts";

/** The least values of a chunk's first byte. Each kind of LZMA chunk also resets as those before it. */
const CHUNK = { storedAnew: 1, stored: 2, lzma: 0x80, newState: 0xa0, newModel: 0xc0, anew: 0xe0 };

/** From the byte that xz and 7z have for it. */
export function dictionarySizeOf(bits: number): number {
  return (2 | (bits & 1)) * 2 ** ((bits >> 1) + 11);
}

/** LZMA2 allows fewer bits of context for literals than LZMA does. */
function takeModel(input: Input): number {
  const model = input.takeByte();
  if ((model % 9) + (Math.floor(model / 9) % 5) > 4) throw damaged();
  return model;
}

export function* lzma2(
  input: Input,
  dictionarySize: number,
  settings: ReadSettings,
): Generator<Uint8Array> {
  const dictionary = windowFor(dictionarySize, settings);
  const takeSize = () => input.takeByte() * 256 + input.takeByte() + 1;
  let lzma: Lzma | undefined;
  for (let kind = input.takeByte(); kind !== 0; kind = input.takeByte()) {
    if (kind > CHUNK.stored && kind < CHUNK.lzma) throw damaged();
    if (kind === CHUNK.storedAnew || kind >= CHUNK.anew) dictionary.written = 0;
    const size = takeSize() + (kind >= CHUNK.lzma ? (kind & 0x1f) << 16 : 0);
    dictionary.startChunk(size);
    if (kind < CHUNK.lzma) {
      for (const byte of input.take(size)) dictionary.put(byte);
    } else {
      const packedSize = takeSize();
      if (kind >= CHUNK.newModel) lzma = new Lzma(takeModel(input));
      else if (lzma && kind >= CHUNK.newState) lzma = new Lzma(lzma.properties);
      if (!lzma) throw damaged();
      const end = input.taken + packedSize;
      lzma.start(input);
      lzma.decode(dictionary, size);
      if (input.taken !== end || !lzma.isFlushed) throw damaged();
    }
    yield dictionary.chunk;
  }
}
