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
const sharedTokens = new Map<string, BytePattern>();
const MAX_SHARED_TOKENS = 4096;

/** @throws SignatureFileError where DROID would drop the signature. */
export function parseBytes(notation: string): BytePattern {
  const pattern: ByteSet[] = [];
  for (const [, token = ""] of tokensOf(notation, TOKEN)) {
    for (const set of setsOf(token)) pattern.push(set);
  }
  if (pattern.length === 0) throw badSequence("a Sequence or fragment is empty");
  return pattern;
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

function hexOf(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, "0");
}

export function badSequence(message: string): SignatureFileError {
  return new SignatureFileError("bad-sequence", message);
}

/** Cuts all of the text into matches of a sticky expression. */
export function tokensOf(text: string, token: RegExp): RegExpExecArray[] {
  const tokens: RegExpExecArray[] = [];
  const end = text.trimEnd().length;
  for (let offset = 0; offset < end; offset = token.lastIndex) {
    token.lastIndex = offset;
    const match = token.exec(text);
    if (!match) throw badSequence(`${quoted(text.slice(offset).trim())} is not hex notation`);
    tokens.push(match);
  }
  return tokens;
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
      return [setWhere((byte) => byte === operand)];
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
