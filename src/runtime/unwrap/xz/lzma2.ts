// LZMA2 cuts data into chunks of up to 2 MiB, each stored or in LZMA, which share one dictionary.

import type { ReadSettings } from "../../settings.ts";
import { maxHeld, tooMuchHeld } from "../format.ts";
import { damaged, type Input } from "../input.ts";
import { Dictionary, Lzma } from "./lzma.ts";

/** The least values of a chunk's first byte. Each kind of LZMA chunk also resets as those before it. */
const CHUNK = { storedAnew: 1, stored: 2, lzma: 0x80, newState: 0xa0, newModel: 0xc0, anew: 0xe0 };

export function* lzma2(
  input: Input,
  dictionarySize: number,
  settings: ReadSettings,
): Generator<Uint8Array> {
  const dictionary = new Dictionary(Math.min(dictionarySize, maxHeld(settings)));
  const takeSize = () => input.takeByte() * 256 + input.takeByte() + 1;
  let lzma: Lzma | undefined;
  for (let kind = input.takeByte(); kind !== 0; kind = input.takeByte()) {
    if (kind > CHUNK.stored && kind < CHUNK.lzma) throw damaged();
    if (kind === CHUNK.storedAnew || kind >= CHUNK.anew) dictionary.written = 0;
    const size = takeSize() + (kind >= CHUNK.lzma ? (kind & 0x1f) << 16 : 0);
    if (dictionarySize > maxHeld(settings) && dictionary.written + size > maxHeld(settings)) {
      throw tooMuchHeld(settings);
    }
    dictionary.startChunk(size);
    if (kind < CHUNK.lzma) {
      for (const byte of input.take(size)) dictionary.put(byte);
    } else {
      const packedSize = takeSize();
      if (kind >= CHUNK.newModel) lzma = new Lzma(input.takeByte());
      else if (lzma && kind >= CHUNK.newState) lzma = new Lzma(lzma.properties);
      if (!lzma) throw damaged();
      lzma.decode(input.take(packedSize), dictionary);
    }
    yield dictionary.chunk;
  }
}
