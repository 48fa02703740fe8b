import { ContentError } from "../../findings.ts";
import type { Limits } from "../../limits.ts";
import type { Selection } from "../../match/selection.ts";
import type { Value } from "../../value.ts";
import { BACKSLASH, isDigit, JsonLexer, QUOTE } from "./lexer.ts";
import { MemberFilter } from "./member-filter.ts";
import { TokenBuffer } from "./token-buffer.ts";

export const OPEN_MAP = 0x7b;
const CLOSE_MAP = 0x7d;
export const OPEN_LIST = 0x5b;
const CLOSE_LIST = 0x5d;
export const COMMA = 0x2c;
const COLON = 0x3a;

/** How long the unwanted middle of a list may grow before it is thinned. */
const THIN_EVERY = 32;

/** Checks all of a JSON value, and builds the part of it that a selection asks for. */
export class JsonReader extends JsonLexer {
  private readonly limits: Limits;
  protected readonly token: TokenBuffer;
  /** The closing bracket that each open level waits for, while skipping. */
  private readonly closers: number[] = [];

  constructor(
    chunks: Iterator<Uint8Array>,
    limits: Limits,
    token: TokenBuffer = new TokenBuffer(Infinity),
  ) {
    super(chunks);
    this.limits = limits;
    this.token = token;
  }

  readValue(selection: Selection, depth = 0): Value {
    const byte = this.peekToken();
    if (byte === OPEN_MAP) return this.readMap(selection, depth + 1);
    if (byte === OPEN_LIST) return this.readList(selection, depth + 1);
    if (byte === QUOTE && selection.keepsStrings) return this.readString();
    if (byte !== 0x2d && !isDigit(byte)) return this.skipScalar(byte);
    if (!selection.keepsNumbers) return this.skipScalar(byte);
    this.token.open(this.at);
    const isFloat = this.skipNumber();
    const digits = this.token.take(this.bytes, this.at);
    return isFloat ? Number(digits) : BigInt(digits);
  }

  /** Most bytes of most files pass through here, so it loops where `readValue` recurses. */
  skipValue(outerDepth = 0): void {
    const { closers } = this;
    const room = this.limits.maxDepth - outerDepth;
    let depth = 0;
    let closer = 0;
    for (;;) {
      const byte = this.peekToken();
      let hasMember = false;
      if (byte === QUOTE) this.skipString();
      else if (byte !== OPEN_MAP && byte !== OPEN_LIST) this.skipScalar(byte);
      else if (depth >= room)
        throw new ContentError({ code: "too-deep", most: this.limits.maxDepth });
      else hasMember = this.enter(byte + 2);
      if (hasMember) {
        closers[depth++] = closer;
        closer = byte + 2;
      } else {
        while (depth > 0 && !this.nextMember(closer)) closer = closers[--depth] as number;
        if (depth === 0) return;
      }
      if (closer === CLOSE_MAP) {
        this.expectKey();
        this.skipString();
        this.skipColon();
      }
    }
  }

  private readMap(selection: Selection, depth: number): Value {
    if (depth > this.limits.maxDepth)
      throw new ContentError({ code: "too-deep", most: this.limits.maxDepth });
    const map = new Map<string, Value>();
    try {
      if (selection.looksIntoMaps) this.fillMap(map, selection, depth);
      else this.skipValue(depth - 1);
      return map;
    } catch (error) {
      return this.salvage(error, map);
    }
  }

  private fillMap(map: Map<string, Value>, selection: Selection, depth: number): void {
    let hasOtherKey = false;
    let filter: MemberFilter | undefined;
    for (let more = this.enter(CLOSE_MAP); more; more = this.nextMember(CLOSE_MAP)) {
      this.expectKey();
      if (hasOtherKey && this.isUnknownKey(selection)) {
        this.skipString();
        this.skipColon();
        this.skipValue(depth);
        continue;
      }
      const key = this.readString();
      this.skipColon();
      const member = selection.member(key);
      if (member) map.set(key, this.readValue(member, depth));
      else if (selection.otherMember) {
        filter ??= new MemberFilter(map, selection);
        if (filter.wants(key)) filter.offer(key, this.readValue(selection.otherMember, depth));
        else this.skipValue(depth);
      } else {
        this.skipValue(depth);
        // One key that nothing asks for is enough to show that the map equals no operand of IS.
        if (!hasOtherKey) map.set(key, null);
        hasOtherKey = true;
      }
    }
  }

  /** What to make of a map or list in which reading failed. */
  protected salvage(error: unknown, _part: Value[] | Map<string, Value>): Value {
    throw error;
  }

  /** Decoding a key costs more than all the rest, and its first byte often rules it out. */
  protected isUnknownKey(selection: Selection): boolean {
    const initial = this.bytes[this.at + 1];
    return initial !== undefined && initial !== BACKSLASH && !selection.mayKnow(initial);
  }

  private readList(selection: Selection, depth: number): Value {
    if (depth > this.limits.maxDepth)
      throw new ContentError({ code: "too-deep", most: this.limits.maxDepth });
    const { element, head, tail, looksPastHead } = selection;
    let list: Value[] = [];
    let thinAt = head + tail + THIN_EVERY;
    try {
      if (!element) {
        this.skipValue(depth - 1);
        return list;
      }
      for (let more = this.enter(CLOSE_LIST); more; more = this.nextMember(CLOSE_LIST)) {
        if (looksPastHead || list.length < head) list.push(this.readValue(element, depth));
        else this.skipValue(depth);
        if (list.length < thinAt) continue;
        list = selection.thin(list);
        thinAt = list.length + tail + THIN_EVERY;
      }
      return list;
    } catch (error) {
      return this.salvage(error, list);
    }
  }

  /** Takes an opening bracket, and the closing one too if no member comes first. */
  private enter(closer: number): boolean {
    this.at++;
    if (this.peekToken() !== closer) return true;
    this.at++;
    return false;
  }

  /** Takes the comma before another member, or else the closing bracket. */
  protected nextMember(closer: number): boolean {
    const byte = this.peekToken();
    if (byte !== COMMA && byte !== closer) {
      throw this.unexpected(`a comma or ${String.fromCharCode(closer)}`);
    }
    this.at++;
    if (byte === closer) return false;
    if (this.peekToken() !== closer) return true;
    throw this.error("trailing comma", "a trailing comma before the bracket");
  }

  protected expectKey(): void {
    if (this.peekToken() !== QUOTE) throw this.unexpected("a key in double quotes");
  }

  protected skipColon(): void {
    if (this.peekToken() !== COLON) throw this.unexpected("a colon");
    this.at++;
  }

  /** @returns a value of the same type. */
  protected skipScalar(byte: number): Value {
    if (byte === 0x2d || isDigit(byte)) return this.skipNumber() ? 0 : 0n;
    if (byte === QUOTE) this.skipString();
    else if (byte === 0x74) this.skipWord("true");
    else if (byte === 0x66) this.skipWord("false");
    else if (byte === 0x6e) this.skipWord("null");
    else throw this.unexpected("a value");
    return byte === QUOTE ? "" : byte === 0x6e ? null : byte === 0x74;
  }

  protected readString(): string {
    this.token.open(this.at);
    this.skipString();
    return this.token.takeString(this.bytes, this.at);
  }

  protected override nextChunk(): boolean {
    this.token.carryOver(this.bytes);
    return super.nextChunk();
  }
}
