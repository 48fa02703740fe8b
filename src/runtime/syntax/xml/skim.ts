// Most of a document is plain text and tags that no rule asks about. This passes over them several
// times faster than saxes, and stops before anything else, so that saxes alone judges faults.

/** The part of a parser that is within an element, where no text is wanted. */
export interface Skimmed {
  /** The open elements. */
  readonly tags: { readonly name: string }[];
  /** Starts the element, if nothing is asked of it. */
  skips(name: string): boolean;
  /** Ends an element. @returns whether the text after it is wanted. */
  end(): boolean;
}

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const LESS_THAN = 0x3c;
const EQUALS = 0x3d;
const GREATER_THAN = 0x3e;
const CLOSE_BRACKET = 0x5d;

const asciiTable = (pattern: RegExp) =>
  Uint8Array.from({ length: 128 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));

export const IS_IN_NAME: Uint8Array = asciiTable(/[-.:\w]/);
const STARTS_NAME = asciiTable(/[:A-Za-z_]/);
const PREDEFINED_ENTITY = /&(?:lt|gt|amp|quot|apos);/y;

/** Of the names of one tag's attributes. A tag with more is left to saxes. */
const hashes = new Int32Array(32);

/** For XML 1.0. It passes no surrogate and no lone CR. @returns where it stopped. */
export function skim(chunk: string, start: number, parser: Skimmed): number {
  const { tags } = parser;
  for (let at = start; ; ) {
    at = endOfText(chunk, at, CLOSE_BRACKET);
    if (codeAt(chunk, at) !== LESS_THAN) return at;
    if (codeAt(chunk, at + 1) === SLASH) {
      const { name } = tags[tags.length - 1] as Skimmed["tags"][number];
      const end = at + 2 + name.length;
      const isPlain = codeAt(chunk, end) === GREATER_THAN && endOfName(chunk, at + 2) === end;
      if (tags.length === 1 || !isPlain || chunk.slice(at + 2, end) !== name) return at;
      tags.pop();
      at = end + 1;
      if (parser.end()) return at;
    } else {
      const nameEnd = endOfName(chunk, at + 1);
      const end = nameEnd > at + 1 ? endOfTag(chunk, nameEnd) : -1;
      if (end < 0) return at;
      const name = chunk.slice(at + 1, nameEnd);
      if (!parser.skips(name)) return at;
      if (chunk.charCodeAt(end - 2) === SLASH) parser.end();
      else tags.push({ name });
      at = end;
    }
  }
}

/** Reading past the end of a string is slow. */
function codeAt(chunk: string, at: number): number {
  return at < chunk.length ? chunk.charCodeAt(at) : 0;
}

/** `stop` is a quote, or in content `]`, which may start `]]>`. */
function endOfText(chunk: string, start: number, stop: number): number {
  let at = start;
  for (; at < chunk.length; at++) {
    const code = chunk.charCodeAt(at);
    if (code === LESS_THAN || code === stop || code >= 0xd800) break;
    if (code > AMPERSAND) continue;
    if (code === AMPERSAND) {
      PREDEFINED_ENTITY.lastIndex = at;
      if (!PREDEFINED_ENTITY.test(chunk)) break;
    } else if (code < SPACE && !isSpace(chunk, at)) break;
  }
  return at;
}

function isSpace(chunk: string, at: number): boolean {
  const code = codeAt(chunk, at);
  if (code === SPACE || code === LINE_FEED || code === TAB) return true;
  return code === RETURN && codeAt(chunk, at + 1) === LINE_FEED;
}

function endOfName(chunk: string, start: number): number {
  const initial = codeAt(chunk, start);
  if (initial > 0x7f || !STARTS_NAME[initial]) return start;
  let at = start + 1;
  for (; at < chunk.length; at++) {
    const code = chunk.charCodeAt(at);
    if (code > 0x7f || !IS_IN_NAME[code]) break;
  }
  return at;
}

/** From after a start tag's name to after its `>`, or -1 if it is not plain. */
function endOfTag(chunk: string, start: number): number {
  for (let at = start, count = 0; count < hashes.length; count++) {
    const spaceStart = at;
    while (isSpace(chunk, at)) at++;
    const code = codeAt(chunk, at);
    if (code === GREATER_THAN) return at + 1;
    if (code === SLASH) return codeAt(chunk, at + 1) === GREATER_THAN ? at + 2 : -1;
    const nameEnd = endOfName(chunk, at);
    if (at === spaceStart || nameEnd === at || codeAt(chunk, nameEnd) !== EQUALS) return -1;
    let hash = 0;
    for (; at < nameEnd; at++) hash = (Math.imul(hash, 31) + chunk.charCodeAt(at)) | 0;
    for (let before = 0; before < count; before++) if (hashes[before] === hash) return -1;
    hashes[count] = hash;
    const quote = codeAt(chunk, nameEnd + 1);
    if (quote !== QUOTE && quote !== APOSTROPHE) return -1;
    at = endOfText(chunk, nameEnd + 2, quote);
    if (codeAt(chunk, at++) !== quote) return -1;
  }
  return -1;
}
