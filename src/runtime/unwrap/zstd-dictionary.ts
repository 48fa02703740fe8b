// A dictionary (RFC 8878, section 5) is the state in which a frame starts: earlier output, three
// recent distances, and the tables of a previous block. fzstd has no dictionaries, and the
// libraries that have them are asynchronous or do not stream. So that state is put into fzstd's
// decoder, whose version is pinned for this reason.
import { Decompress } from "fzstd";
import { joinChunks } from "../../encodings/chunks.ts";
import { littleEndian } from "./checksums.ts";
import { damaged, Input } from "./input.ts";

export const FRAME = 0xfd2fb528;
export const DICTIONARY = 0xec30a437;
const COMPRESSED_BLOCK = 2;

/** By fzstd's names: the window, the recent distances, the Huffman table and the FSE tables. */
interface State {
  w: Uint8Array;
  o: Int32Array;
  h?: unknown;
  t?: unknown;
}

export interface Dictionary {
  readonly id: number;
  readonly content: Uint8Array;
  readonly distances: readonly number[];
  readonly tables: Pick<State, "h" | "t">;
}

export function readDictionary(bytes: Uint8Array): Dictionary {
  const input = new Input([bytes].values());
  if (input.takeNumber(4) !== DICTIONARY) throw damaged("a wrong dictionary");
  const id = input.takeNumber(4);
  const first = input.peek() ?? 0;
  const huffman = input.take(1 + (first < 128 ? first : (first - 126) >> 1));
  const takeTable = () => input.take(fseTableSize(bytes.subarray(input.taken)));
  const [offsets, matches, literals] = [takeTable(), takeTable(), takeTable()];
  const distances = [0, 1, 2].map(() => input.takeNumber(4));
  const { h } = stateAfter([littleEndian(2 | (huffman.length << 14)).subarray(0, 3), huffman]);
  // No literals, one sequence, and three tables of its own.
  const { t } = stateAfter([Uint8Array.of(0, 1, 0xa8), literals, offsets, matches]);
  if (!h || !t) throw damaged("a wrong dictionary");
  return { id, content: bytes.subarray(input.taken), distances, tables: { h, t } };
}

/** A decoder that awaits the first block of a frame, with a window of 2 to the `exponent` bytes. */
export function startFrame(exponent: number, dictionary?: Dictionary): Decompress {
  const decoder = new Decompress(() => {});
  // fzstd reads no header until it has 18 bytes, which empty blocks make up.
  const header = Uint8Array.of(0, (exponent - 10) << 3);
  decoder.push(joinChunks([littleEndian(FRAME), header, new Uint8Array(12)]));
  if (dictionary) {
    const state = Object.assign(stateOf(decoder), dictionary.tables);
    const content = dictionary.content.subarray(-state.w.length);
    state.w.set(content, state.w.length - content.length);
    state.o.set(dictionary.distances);
  }
  return decoder;
}

function stateOf(decoder: Decompress): State {
  return (decoder as unknown as { s: State }).s;
}

/** Has fzstd read tables, as the start of a block. */
function stateAfter(parts: Uint8Array[]): State {
  const block = joinChunks([...parts, new Uint8Array(1)]);
  const header = littleEndian((block.length << 3) | (COMPRESSED_BLOCK << 1)).subarray(0, 3);
  const decoder = startFrame(10);
  try {
    decoder.push(joinChunks([header, block]));
  } catch {
    // The block has no data after its tables.
  }
  return stateOf(decoder);
}

/** A table lists probabilities until they add up to the whole, each in as few bits as it may need. */
function fseTableSize(bytes: Uint8Array): number {
  let at = 0;
  function take(count: number): number {
    let bits = 0;
    for (let place = 0; place < count; place++, at++) {
      const byte = bytes[at >> 3];
      if (byte === undefined) throw damaged("a wrong dictionary");
      bits |= ((byte >> (at & 7)) & 1) << place;
    }
    return bits;
  }
  for (let left = 1 << (5 + take(4)); left > 0; ) {
    const width = 31 - Math.clz32(left + 1);
    const shortValues = (2 << width) - 2 - left;
    let value = take(width);
    if (value >= shortValues && take(1)) value += (1 << width) - shortValues;
    left -= Math.abs(value - 1);
    if (value === 1) while (take(2) === 3);
  }
  return (at + 7) >> 3;
}
