// Checks JSON's tokens in a stream of UTF-8, without building them. It pulls the next chunk when
// it runs out, so a token may lie across any number of chunks and only one is held at a time.

/** What `peek` gives when no byte is left. */
export const END = -1;

export const QUOTE = 0x22;
export const BACKSLASH = 0x5c;
const FOUR_SPACES = 0x20202020;
const NO_BYTES = new Uint8Array(0);
const NO_WORDS = new DataView(NO_BYTES.buffer);

export type JsonFault =
  "cut short" | "trailing comma" | "comment" | "encoding" | "string" | "other";

export class JsonSyntaxError extends SyntaxError {
  override readonly name: string = "JsonSyntaxError";
  readonly fault: JsonFault;
  /** Bytes of UTF-8 before the fault. */
  readonly offset: number;
  readonly line: number;
  readonly column: number;

  constructor(fault: JsonFault, cause: string, offset: number, line: number, column: number) {
    super(`${cause} at line ${line}, column ${column}`);
    this.fault = fault;
    this.offset = offset;
    this.line = line;
    this.column = column;
  }
}

export class JsonLexer {
  line = 1;
  protected bytes: Uint8Array = NO_BYTES;
  protected at = 0;
  private words: DataView = NO_WORDS;
  private readonly chunks: Iterator<Uint8Array>;
  private bytesBeforeChunk = 0;
  /** Moves on by one for each continuation byte, so that columns count characters. */
  private lineStart = 0;
  private offsetAfterReturn = -1;

  constructor(chunks: Iterator<Uint8Array>) {
    this.chunks = chunks;
  }

  /** Skips white space, and gives the byte after it without taking it. */
  peekToken(): number {
    do {
      const { bytes, words } = this;
      const end = bytes.length;
      for (let at = this.at; at < end; at++) {
        const byte = bytes[at] as number;
        if (byte === 0x20 || byte === 0x09) continue;
        if (byte !== 0x0a && byte !== 0x0d) {
          this.at = at;
          return byte;
        }
        this.countLine(byte, at);
        while (at + 4 < end && words.getInt32(at + 1, true) === FOUR_SPACES) at += 4;
      }
    } while (this.nextChunk());
    return END;
  }

  /** An error at the current byte, which is not `wanted`. */
  unexpected(wanted: string, fault: JsonFault = "other"): JsonSyntaxError {
    const byte = this.peek();
    if (byte === END) return this.error("cut short", "the text is cut short");
    const error = this.error(fault, `expected ${wanted}`);
    if (byte !== 0x2f) return error;
    this.at++;
    if (this.peek() !== 0x2f && this.peek() !== 0x2a) return error;
    return new JsonSyntaxError("comment", "a comment", error.offset, error.line, error.column);
  }

  error(fault: JsonFault, cause: string): JsonSyntaxError {
    const { offset } = this;
    return new JsonSyntaxError(fault, cause, offset, this.line, offset - this.lineStart + 1);
  }

  /** Bytes before the current one. */
  get offset(): number {
    return this.bytesBeforeChunk + this.at;
  }

  place(): string {
    return `line ${this.line}, column ${this.offset - this.lineStart + 1}`;
  }

  protected peek(): number {
    return this.at < this.bytes.length || this.nextChunk() ? (this.bytes[this.at] as number) : END;
  }

  protected nextChunk(): boolean {
    do {
      this.bytesBeforeChunk += this.bytes.length;
      this.at = 0;
      const next = this.chunks.next();
      this.bytes = next.done ? NO_BYTES : next.value;
      if (next.done) return false;
    } while (this.bytes.length === 0);
    this.words = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
    return true;
  }

  /** From the opening quote to just after the closing one. */
  protected skipString(): void {
    this.at++;
    for (;;) {
      const { words } = this;
      const lastWord = this.bytes.length - 4;
      let { at } = this;
      while (at <= lastWord) {
        const special = specialBytes(words.getInt32(at, true));
        if (special !== 0) {
          at += (31 - Math.clz32(special & -special)) >> 3;
          break;
        }
        at += 4;
      }
      this.at = at;
      const byte = this.peek();
      if (byte === QUOTE) break;
      this.skipCharacter(byte);
    }
    this.at++;
  }

  /** @returns whether the number is spelled as a float. */
  protected skipNumber(): boolean {
    if (this.peek() === 0x2d) this.at++;
    if (this.peek() === 0x30) this.at++;
    else this.skipDigits();
    const hasFraction = this.peek() === 0x2e;
    if (hasFraction) {
      this.at++;
      this.skipDigits();
    }
    return this.skipExponent() || hasFraction;
  }

  protected skipExponent(): boolean {
    if ((this.peek() | 0x20) !== 0x65) return false;
    this.at++;
    if (this.peek() === 0x2b || this.peek() === 0x2d) this.at++;
    this.skipDigits();
    return true;
  }

  protected skipWord(word: string): void {
    for (let index = 0; index < word.length; index++, this.at++) {
      if (this.peek() !== word.charCodeAt(index)) throw this.unexpected(word);
    }
  }

  protected skipDigits(): void {
    if (!isDigit(this.peek())) throw this.unexpected("a digit");
    do {
      const { bytes } = this;
      let { at } = this;
      while (at < bytes.length && isDigit(bytes[at] as number)) at++;
      this.at = at;
    } while (this.at === this.bytes.length && this.nextChunk());
  }

  protected skipCharacter(byte: number): void {
    if (byte === BACKSLASH) this.skipEscape();
    else if (byte >= 0x80) this.skipMultibyte(byte);
    else if (byte >= 0x20) this.at++;
    else if (byte === END) throw this.unexpected("a quote");
    else throw this.error("string", "a line break or control character within a string");
  }

  private skipEscape(): void {
    this.at++;
    const letter = this.peek();
    if (!ESCAPE_LETTERS.has(letter)) this.skipOtherEscape(letter);
    else this.at++;
    if (letter === 0x75) this.skipHexDigits(4);
  }

  protected skipOtherEscape(_letter: number): void {
    throw this.unexpected("an escape such as \\n", "string");
  }

  protected skipHexDigits(count: number): void {
    for (let digits = count; digits > 0; digits--, this.at++) {
      if (!isHexDigit(this.peek())) throw this.unexpected("four hexadecimal digits", "string");
    }
  }

  /**
   * The bounds on the second byte rule out overlong forms, surrogates and all past U+10FFFF.
   * @returns the code point.
   */
  protected skipMultibyte(lead: number): number {
    if (lead < 0xc2 || lead > 0xf4) throw this.error("encoding", "a byte that is not UTF-8");
    let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    this.at++;
    let left = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let codePoint = lead & (0x3f >> left);
    for (; left > 0; left--, this.at++) {
      const byte = this.peek();
      if (byte === END) throw this.unexpected("a quote");
      this.lineStart++;
      if (byte < low || byte > high) throw this.error("encoding", "a byte that is not UTF-8");
      low = 0x80;
      high = 0xbf;
      codePoint = (codePoint << 6) | (byte & 0x3f);
    }
    return codePoint;
  }

  /** CR, LF and CR LF each end one line. */
  protected countLine(byte: number, at: number): void {
    const offset = this.bytesBeforeChunk + at;
    if (byte === 0x0d || offset !== this.offsetAfterReturn) this.line++;
    if (byte === 0x0d) this.offsetAfterReturn = offset + 1;
    this.lineStart = offset + 1;
  }
}

const ESCAPE_LETTERS = new Set([...'"\\/bfnrtu'].map((letter) => letter.charCodeAt(0)));

/**
 * Tests four bytes at once: the top bit is set in the first that is a quote, a backslash, a control
 * or not ASCII. XOR turns the byte sought into zero, and subtracting from zero borrows the top bit.
 */
function specialBytes(word: number): number {
  const quotes = (word ^ 0x22222222) - 0x01010101;
  const backslashes = (word ^ 0x5c5c5c5c) - 0x01010101;
  return (word | (word - 0x20202020) | quotes | backslashes) & 0x80808080;
}

export function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

export function isHexDigit(byte: number): boolean {
  return isDigit(byte) || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x66);
}
