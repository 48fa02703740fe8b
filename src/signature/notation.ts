// PRONOM's hex notation for a run of fixed length: `7B[09:20]'id'[!22]` is five bytes, each of
// which must lie in a set. As in DROID, brackets always stand for one byte: `[!0D0A]` is any byte
// but those two, and `[0000:1000]` is 00, 00 to 10, or 00.
import { quoted, SignatureFileError } from "./error.ts";

/** 256 flags, one for each byte value. Sets are shared, so never write to one. */
export type ByteSet = Uint8Array;
export type BytePattern = readonly ByteSet[];

const HEX = "[0-9A-Fa-f]{2}";
/** The source of a regular expression for one byte, one set or one quoted text. */
export const RUN_TOKEN: string = `${HEX}|\\?\\?|'[^']*'|\\[(?:'[^']*'|[^\\]'])*\\]`;
const TOKEN = new RegExp(`\\s*(${RUN_TOKEN}|\`[^\`]*\`|[&~]${HEX}|\\.)`, "y");
const BOUND = `${HEX}|'[^']'`;
const MEMBER = new RegExp(`\\s*(?:(${BOUND})[:-](${BOUND})|(${HEX}|[&~]${HEX}|'[^']+'))`, "y");

const setWhere = (test: (byte: number) => boolean): ByteSet =>
  new Uint8Array(256).map((_, byte) => Number(test(byte)));

export const ANY_BYTE: ByteSet = setWhere(() => true);
const EXACT_BYTES = Array.from({ length: 256 }, (_, byte) =>
  new Uint8Array(256).fill(1, byte, byte + 1),
);
const SOLE_BYTES = new Map<ByteSet, number>(EXACT_BYTES.map((set, byte) => [set, byte]));
const sharedTokens = new Map<string, BytePattern>();
const MAX_SHARED_TOKENS = 4096;

/** @throws SignatureFileError where DROID would drop the signature. */
export function parseBytes(notation: string): BytePattern {
  const pattern: ByteSet[] = [];
  const end = notation.trimEnd().length;
  for (let at = 0; at < end; ) {
    // Nearly all is plain hex, which needs no regular expression.
    const exact = EXACT_BYTES[digitAt(notation, at) * 16 + digitAt(notation, at + 1)];
    if (exact) {
      pattern.push(exact);
      at += 2;
    } else {
      const [whole, token = ""] = tokenAt(notation, at, TOKEN);
      for (const set of setsOf(token)) pattern.push(set);
      at += whole.length;
    }
  }
  if (pattern.length === 0) throw badSequence("a Sequence or fragment is empty");
  return pattern;
}

/** The value of an upper-case hex digit, or else a number that makes any pair with it negative. */
function digitAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  return code >= 0x41 && code <= 0x46 ? code - 0x37 : -256;
}

/** The byte of a set that was written as one byte. */
export function soleByteOf(set: ByteSet): number | undefined {
  return SOLE_BYTES.get(set);
}

export function unionOf(sets: readonly ByteSet[]): ByteSet {
  const distinct = [...new Set(sets)];
  if (distinct.length === 1 && distinct[0]) return distinct[0];
  return setWhere((byte) => distinct.some((set) => set[byte]));
}

export function writeSet(set: ByteSet): string {
  const members = [...set.keys()].filter((byte) => set[byte]);
  return members.length === 0 ? "[!00:FF]" : `[${members.map(hexOf).join(" ")}]`;
}

/** A byte as two digits: `7B`. */
export function hexOf(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, "0");
}

export function badSequence(message: string): SignatureFileError {
  return new SignatureFileError("bad-sequence", message);
}

/** Cuts all of the text into matches of a sticky expression. */
export function tokensOf(text: string, token: RegExp): RegExpExecArray[] {
  const tokens: RegExpExecArray[] = [];
  const end = text.trimEnd().length;
  for (let at = 0; at < end; at = token.lastIndex) tokens.push(tokenAt(text, at, token));
  return tokens;
}

function tokenAt(text: string, at: number, token: RegExp): RegExpExecArray {
  token.lastIndex = at;
  const match = token.exec(text);
  if (!match) throw badSequence(`${quoted(text.slice(at).trim())} is not hex notation`);
  return match;
}

function setsOf(token: string): BytePattern {
  let sets = sharedTokens.get(token);
  if (!sets) {
    sets = buildSets(token);
    if (sharedTokens.size < MAX_SHARED_TOKENS) sharedTokens.set(token, sets);
  }
  return sets;
}

function buildSets(token: string): BytePattern {
  const inner = token.slice(1, -1);
  const operand = Number.parseInt(token.slice(-2), 16);
  switch (token[0]) {
    case "?":
    case ".":
      return [ANY_BYTE];
    case "&":
      return [setWhere((byte) => (byte & operand) === operand)];
    case "~":
      return [setWhere((byte) => (byte & operand) !== 0)];
    case "'":
      return [...inner].map(characterSet);
    case "`":
      return [...inner].map(eitherCase);
    case "[":
      return [bracketSet(inner)];
    default:
      return [EXACT_BYTES[operand] as ByteSet];
  }
}

/** Quoted text is Latin-1, in which Java writes a question mark for any other character. */
function characterSet(character: string): ByteSet {
  const code = character.charCodeAt(0);
  return unionOf(setsOf(hexOf(code > 0xff ? 0x3f : code)));
}

function eitherCase(character: string): ByteSet {
  const cases = /[a-z]/i.test(character) ? [character.toLowerCase(), character.toUpperCase()] : [];
  return unionOf([character, ...cases].map(characterSet));
}

function bracketSet(inner: string): ByteSet {
  const isInverted = inner.startsWith("!");
  const members = tokensOf(inner.slice(Number(isInverted)), MEMBER).flatMap(
    ([, from = "", to = "", single]) => (single ? setsOf(single) : [rangeSet(from, to)]),
  );
  if (members.length === 0) throw badSequence("a set in brackets is empty");
  const set = unionOf(members);
  return isInverted ? setWhere((byte) => !set[byte]) : set;
}

function rangeSet(from: string, to: string): ByteSet {
  const bounds = [from, to].map((bound) => unionOf(setsOf(bound)).indexOf(1));
  const [low, high] = [Math.min(...bounds), Math.max(...bounds)];
  return setWhere((byte) => byte >= low && byte <= high);
}
