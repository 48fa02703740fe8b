// LZMA writes literals and copies of earlier bytes with a range coder. Each bit has a probability,
// chosen by its context, that adapts as bits are read. The names are those of the LZMA specification.
import type { ReadSettings } from "../../settings.ts";
import { maxHeld, OUTPUT_CHUNK, tooMuchHeld } from "../format.ts";
import { damaged, type Input } from "../input.ts";
import { Window } from "../window.ts";

const MAX_MATCH = 273;
const MIN_DICTIONARY = 4096;

/** A dictionary that is too large to hold is refused only if a copy reaches that far back. */
export function windowFor(dictionarySize: number, settings: ReadSettings): Window {
  if (dictionarySize <= maxHeld(settings)) {
    return new Window(Math.max(dictionarySize, MIN_DICTIONARY));
  }
  return new Window(maxHeld(settings), () => tooMuchHeld(settings));
}

/**
 * One stream of a known size, as in 7z and ZIP.
 * @param properties the model's byte, and the size of the dictionary.
 */
export function* lzma(
  input: Input,
  properties: Input,
  size: number,
  settings: ReadSettings,
): Generator<Uint8Array> {
  const decoder = new Lzma(properties.takeByte());
  const window = windowFor(Math.min(properties.takeNumber(4), size), settings);
  decoder.start(input);
  while (window.written < size) {
    const wanted = Math.min(OUTPUT_CHUNK, size - window.written);
    window.startChunk(wanted + MAX_MATCH);
    decoder.decode(window, wanted);
    yield window.chunk.subarray(0, window.filled);
  }
}

const STATES = 12;
/** The states below this follow a literal. */
const LITERAL_STATES = 7;
const POS_STATES = 16;
const LENGTH = { low: 2, middle: 2 + 8 * POS_STATES, high: 2 + 16 * POS_STATES, size: 514 };

// Where each group of probabilities starts in one array.
const IS_MATCH = 0;
const IS_REP0_LONG = IS_MATCH + STATES * POS_STATES;
const IS_REP = IS_REP0_LONG + STATES * POS_STATES;
const IS_REP0 = IS_REP + STATES;
const IS_REP1 = IS_REP0 + STATES;
const IS_REP2 = IS_REP1 + STATES;
const POS_SLOT = IS_REP2 + STATES;
const POS_SPECIAL = POS_SLOT + 4 * 64;
const ALIGN = POS_SPECIAL + 128;
const MATCH_LENGTH = ALIGN + 16;
const REP_LENGTH = MATCH_LENGTH + LENGTH.size;
const LITERAL = REP_LENGTH + LENGTH.size;

const RANGE = 0;
const CODE = 1;

export class Lzma {
  readonly properties: number;
  private readonly contextBits: number;
  private readonly literalPosMask: number;
  private readonly posMask: number;
  private readonly probabilities: Uint16Array;
  /** The last four distances, the latest first. */
  private readonly reps = new Int32Array(4);
  /** In fields, numbers of 32 bits would be boxed. */
  private readonly coder = new Uint32Array(2);
  private state = 0;
  private input: Input | undefined;

  constructor(properties: number) {
    const literalPosBits = Math.floor(properties / 9) % 5;
    this.properties = properties;
    this.contextBits = properties % 9;
    if (properties >= 9 * 5 * 5) throw damaged();
    this.literalPosMask = (1 << literalPosBits) - 1;
    this.posMask = (1 << Math.floor(properties / 45)) - 1;
    const literals = 0x300 << (this.contextBits + literalPosBits);
    this.probabilities = new Uint16Array(LITERAL + literals).fill(1024);
  }

  /** Starts the range coder anew. */
  start(input: Input): void {
    this.input = input;
    if (input.takeByte() !== 0) throw damaged();
    this.coder.set([0xffffffff, new DataView(input.take(4).buffer).getUint32(0)]);
  }

  /** Whether the range coder may end here. */
  get isFlushed(): boolean {
    return this.coder[CODE] === 0;
  }

  /** Until the window's chunk has at least so many bytes. */
  decode(window: Window, wanted: number): void {
    while (window.filled < wanted) {
      const { state } = this;
      const posState = window.written & this.posMask;
      if (this.bit(IS_MATCH + state * POS_STATES + posState) === 0) {
        window.put(this.literal(window));
        this.state = state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
      } else {
        const length = this.bit(IS_REP + state) ? this.repeat(posState) : this.match(posState);
        window.copy(this.reps[0] as number, length);
      }
    }
  }

  private literal(window: Window): number {
    const { written } = window;
    const previous = written > 0 ? window.back(0) : 0;
    const context =
      ((written & this.literalPosMask) << this.contextBits) + (previous >> (8 - this.contextBits));
    const start = LITERAL + 0x300 * context;
    let symbol = 1;
    if (this.state >= LITERAL_STATES) {
      // After a copy, the byte that would have continued it is context, while the bits agree.
      for (let expected = window.back(this.reps[0] as number); symbol < 256; expected <<= 1) {
        const expectedBit = (expected >> 7) & 1;
        const bit = this.bit(start + ((1 + expectedBit) << 8) + symbol);
        symbol = (symbol << 1) | bit;
        if (bit !== expectedBit) break;
      }
    }
    while (symbol < 256) symbol = (symbol << 1) | this.bit(start + symbol);
    return symbol & 0xff;
  }

  /** A copy from a new distance. @returns its length. */
  private match(posState: number): number {
    this.state = this.state < LITERAL_STATES ? 7 : 10;
    const length = this.length(MATCH_LENGTH, posState);
    const slot = this.tree(POS_SLOT + 64 * Math.min(length - 2, 3), 6);
    let distance = slot;
    if (slot >= 4) {
      const bits = (slot >> 1) - 1;
      distance = (2 | (slot & 1)) << bits;
      if (slot < 14) distance += this.reverseTree(POS_SPECIAL + distance - slot, bits);
      else distance += (this.directBits(bits - 4) << 4) + this.reverseTree(ALIGN, 4);
    }
    this.promote(distance, 3);
    return length;
  }

  /** A copy from one of the last distances. @returns its length. */
  private repeat(posState: number): number {
    const { state } = this;
    if (this.bit(IS_REP0 + state)) {
      const index = this.bit(IS_REP1 + state) ? 2 + this.bit(IS_REP2 + state) : 1;
      this.promote(this.reps[index] as number, index);
    } else if (this.bit(IS_REP0_LONG + state * POS_STATES + posState) === 0) {
      this.state = state < LITERAL_STATES ? 9 : 11;
      return 1;
    }
    this.state = state < LITERAL_STATES ? 8 : 11;
    return this.length(REP_LENGTH, posState);
  }

  private promote(distance: number, replaced: number): void {
    for (let at = replaced; at > 0; at--) this.reps[at] = this.reps[at - 1] as number;
    this.reps[0] = distance;
  }

  private length(start: number, posState: number): number {
    if (this.bit(start) === 0) return 2 + this.tree(start + LENGTH.low + 8 * posState, 3);
    if (this.bit(start + 1) === 0) return 10 + this.tree(start + LENGTH.middle + 8 * posState, 3);
    return 18 + this.tree(start + LENGTH.high, 8);
  }

  private tree(start: number, bits: number): number {
    let node = 1;
    for (let left = bits; left > 0; left--) node = (node << 1) | this.bit(start + node);
    return node - (1 << bits);
  }

  private reverseTree(start: number, bits: number): number {
    let symbol = 0;
    for (let node = 1, place = 0; place < bits; place++) {
      const bit = this.bit(start + node);
      node = (node << 1) | bit;
      symbol |= bit << place;
    }
    return symbol;
  }

  private directBits(bits: number): number {
    let number = 0;
    for (let left = bits; left > 0; left--) {
      const range = (this.coder[RANGE] as number) >>> 1;
      const code = this.coder[CODE] as number;
      const bit = code >= range ? 1 : 0;
      this.narrow(range, code - bit * range);
      number = (number << 1) | bit;
    }
    return number;
  }

  private bit(index: number): number {
    const probability = this.probabilities[index] as number;
    const range = this.coder[RANGE] as number;
    const code = this.coder[CODE] as number;
    const bound = Math.imul(range >>> 11, probability) >>> 0;
    if (code < bound) {
      this.probabilities[index] = probability + ((2048 - probability) >> 5);
      this.narrow(bound, code);
      return 0;
    }
    this.probabilities[index] = probability - (probability >> 5);
    this.narrow((range - bound) | 0, (code - bound) | 0);
    return 1;
  }

  private narrow(range: number, code: number): void {
    const needsByte = range >>> 24 === 0;
    this.coder[RANGE] = needsByte ? range << 8 : range;
    this.coder[CODE] = needsByte ? (code << 8) | (this.input as Input).takeByte() : code;
  }
}
