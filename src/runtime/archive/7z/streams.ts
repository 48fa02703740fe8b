// 7z packs the bytes of its members, end to end, into blocks, which its specification calls folders.
// A solid archive has many members in one.
import { badDirectory, type Fields, ID } from "./fields.ts";

export interface Coder {
  /** In hexadecimal. */
  readonly method: string;
  readonly properties: Uint8Array;
  /** Of its output. */
  size: number;
}

export interface Block {
  /** In the order of decoding, if each has one input. */
  readonly coders: readonly Coder[];
  /** Of its first packed stream, from the end of the file's opening. */
  readonly start: number;
  readonly end: number;
  readonly size: number;
  readonly members: { readonly size: number; crc?: number }[];
}

const CODER_FLAGS = { idSize: 0x0f, manyStreams: 0x10, properties: 0x20 };
/** As in 7-Zip. */
const MAX_CODERS = 64;

export function takeBlocks(fields: Fields): Block[] {
  let start = 0;
  let packedSizes: number[] = [];
  if (fields.has(ID.packInfo)) {
    start = fields.number();
    const length = fields.count();
    fields.expect(ID.size);
    packedSizes = Array.from({ length }, () => fields.number());
    if (fields.has(ID.crc)) fields.crcs(length);
    fields.expect(ID.end);
  }
  let blocks: Block[] = [];
  if (fields.has(ID.unpackInfo)) {
    fields.expect(ID.folder);
    const length = fields.count();
    // The format allows lists to be kept elsewhere, which no writer does.
    fields.expect(0);
    const chains = Array.from({ length }, () => takeChain(fields));
    fields.expect(ID.unpackSize);
    let packed = 0;
    blocks = chains.map(({ listed, coders, inputs }) => {
      for (const coder of listed) coder.size = fields.number();
      const sizes = packedSizes.slice(packed, packed + inputs);
      if (sizes.length < inputs) throw badDirectory();
      const { size } = coders.at(-1) as Coder;
      const block = { coders, start, end: start + (sizes[0] as number), size, members: [{ size }] };
      packed += inputs;
      start = sizes.reduce((sum, each) => sum + each, start);
      return block;
    });
    if (fields.has(ID.crc)) takeCrcs(fields, blocks);
    fields.expect(ID.end);
  }
  if (fields.has(ID.subStreams)) divide(fields, blocks);
  fields.expect(ID.end);
  return blocks;
}

/** @returns the coders as they are listed and as they decode, and the number of packed streams. */
function takeChain(fields: Fields): { listed: Coder[]; coders: Coder[]; inputs: number } {
  const length = fields.number();
  if (length < 1 || length > MAX_CODERS) throw badDirectory();
  /** For each input, the coder that has it. */
  const owners: number[] = [];
  const listed = Array.from({ length }, (_, index): Coder => {
    const flags = fields.byte();
    const id = fields.take(flags & CODER_FLAGS.idSize);
    const [ins, outs] =
      flags & CODER_FLAGS.manyStreams ? [fields.number(), fields.number()] : [1, 1];
    if (ins < 1 || ins > MAX_CODERS || outs !== 1) throw badDirectory();
    owners.push(...Array(ins).fill(index));
    const properties = fields.take(flags & CODER_FLAGS.properties ? fields.number() : 0);
    const method = Array.from(id, (byte) => byte.toString(16).padStart(2, "0")).join("");
    return { method, properties, size: 0 };
  });
  const takerOf = new Map<number, number | undefined>();
  for (let left = length - 1; left > 0; left--) {
    const taker = owners[fields.number()];
    takerOf.set(fields.number(), taker);
  }
  const inputs = owners.length - (length - 1);
  for (let left = inputs > 1 ? inputs : 0; left > 0; left--) fields.number();
  const stepsToEnd = (index: number) => {
    let steps = 0;
    for (let at = takerOf.get(index); at !== undefined; at = takerOf.get(at)) {
      if (++steps === length) throw badDirectory();
    }
    return steps;
  };
  const order = [...listed.keys()].sort((a, b) => stepsToEnd(b) - stepsToEnd(a));
  return { listed, coders: order.map((index) => listed[index] as Coder), inputs };
}

/** Without this part, each block is one member. */
function divide(fields: Fields, blocks: readonly Block[]): void {
  let total = 0;
  const hasCounts = fields.has(ID.streamCount);
  const counts = blocks.map(() => {
    const count = hasCounts ? fields.count(total) : 1;
    total += count;
    return count;
  });
  const hasSizes = fields.has(ID.size);
  for (const [index, { members, size: whole }] of blocks.entries()) {
    const count = counts[index] as number;
    if (count === 1) continue;
    members.length = 0;
    for (let left = whole; members.length < count; ) {
      const size = members.length === count - 1 ? left : hasSizes ? fields.number() : Infinity;
      if (size > left) throw badDirectory();
      members.push({ size });
      left -= size;
    }
  }
  if (fields.has(ID.crc)) takeCrcs(fields, blocks);
  fields.expect(ID.end);
}

/** For the members that have none yet. */
function takeCrcs(fields: Fields, blocks: readonly Block[]): void {
  const lacking = blocks.flatMap(({ members }) => members.filter(({ crc }) => crc === undefined));
  const crcs = fields.crcs(lacking.length);
  for (const [index, member] of lacking.entries()) member.crc = crcs[index];
}
