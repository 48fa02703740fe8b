// Reads JSON5, which holds JSON with comments and Python's NaN, and notes what it meets that JSON
// lacks. Where the text breaks off, each open map and list is kept, and marked as cut:
// `{"a": 1, "b": [2, "thr` is read as a cut map that holds 1 and a cut list of 2.
import type { Selection } from "../../match/selection.ts";
import { asCut, type Value } from "../../value.ts";
import type { Departure } from "../dialects.ts";
import { BACKSLASH, END, isDigit, isHexDigit, JsonSyntaxError, QUOTE } from "./lexer.ts";
import { COMMA, JsonReader } from "./reader.ts";

const HASH = 0x23;
const APOSTROPHE = 0x27;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const SLASH = 0x2f;
export const CTRL_Z = 0x1a;
/** What `peekToken` gives for any character outside ASCII. */
const WIDE = 0x80;

export class LenientReader extends JsonReader {
  readonly departures: Map<Departure, string> = new Map();
  /** Where the text breaks off within a value, once that is known. */
  cutAt: string | undefined = undefined;
  /** Until a key or an element is whole, an open bracket may be anything. */
  hasMember = false;
  /** A character outside ASCII has to be taken to see that it is no white space. */
  private taken = "";
  /** `1.` and a backslash before a line break show no dialect if the text breaks off there. */
  private unconfirmed: Departure | undefined = undefined;

  note(departure: Departure, place?: string): void {
    if (!this.departures.has(departure)) this.departures.set(departure, place ?? this.place());
  }

  private noteUnlessCut(departure: Departure): void {
    if (!this.departures.has(departure)) this.unconfirmed = departure;
    this.note(departure);
  }

  override peekToken(): number {
    while (this.taken === "") {
      const byte = super.peekToken();
      if (byte === SLASH) this.skipComment();
      else if (byte < WIDE && byte !== 0x0b && byte !== 0x0c) return byte;
      else {
        const character = this.takeCharacter();
        if (/\s/.test(character)) this.note("odd-space");
        else this.taken = character;
      }
    }
    return WIDE;
  }

  /** Takes the byte that `peekToken` gave. */
  takeByte(): void {
    this.at++;
  }

  /** Takes the comment lines that follow a record of JSON Lines, as asciicast v3 allows. */
  skipHashLines(): void {
    for (let { line } = this; this.peekToken() === HASH && this.line > line; line = this.line) {
      this.note("comment-line");
      this.skipLine();
    }
  }

  /** Takes white space, NULs and Ctrl-Z, and says whether the text ends with them. */
  endsInPadding(): boolean {
    if (this.taken !== "") return false;
    for (let byte = super.peekToken(); byte !== END; byte = super.peekToken()) {
      if (byte !== 0 && byte !== CTRL_Z) return false;
      this.at++;
    }
    return true;
  }

  override readValue(selection: Selection, depth = 0): Value {
    const byte = this.peekToken();
    if (byte === APOSTROPHE && selection.keepsStrings) return this.readString();
    if (!opensNumber(byte)) return super.readValue(selection, depth);
    const number = selection.keepsNumbers ? this.readNumber() : this.skipScalar(byte);
    // More digits may have been lost.
    if (depth > 0 && this.peekToken() <= CTRL_Z) throw this.unexpected("a comma");
    return number;
  }

  /** An editor adds a line break to a cut file, and a crash adds NULs. */
  protected override salvage(error: unknown, part: Value[] | Map<string, Value>): Value {
    if (this.cutAt === undefined) {
      if (!(error instanceof JsonSyntaxError) || error.fault === "encoding") throw error;
      const place = this.place();
      if (error.offset !== this.offset || !this.endsInPadding()) throw error;
      this.cutAt = place;
      if (this.unconfirmed) this.departures.delete(this.unconfirmed);
    }
    return asCut(part);
  }

  protected override nextMember(closer: number): boolean {
    const byte = this.peekToken();
    if (byte > CTRL_Z) this.unconfirmed = undefined;
    if (byte !== COMMA) return super.nextMember(closer);
    this.hasMember = true;
    this.at++;
    if (this.peekToken() !== closer) return true;
    this.note("trailing-comma");
    this.at++;
    return false;
  }

  protected override expectKey(): void {
    this.peekToken();
  }

  protected override isUnknownKey(selection: Selection): boolean {
    return this.isQuoted() && super.isUnknownKey(selection);
  }

  protected override skipColon(): void {
    super.skipColon();
    this.hasMember = true;
  }

  protected override skipScalar(byte: number): Value {
    if (opensNumber(byte)) return this.skipNumber() ? 0 : 0n;
    return super.skipScalar(byte === APOSTROPHE ? QUOTE : byte);
  }

  protected override readString(): string {
    if (!this.isQuoted()) return this.readName();
    this.token.open(this.at);
    this.skipString();
    return this.token.takeString(this.bytes, this.at, unquoted);
  }

  protected override skipString(): void {
    if (!this.isQuoted()) this.readName();
    else if (this.peek() === QUOTE) super.skipString();
    else {
      this.note("single-quotes");
      this.at++;
      while (this.peek() !== APOSTROPHE) this.skipCharacter(this.peek());
      this.at++;
    }
  }

  protected override skipCharacter(byte: number): void {
    if (byte >= 0x20 || byte <= 0 || byte === CTRL_Z || isLineBreak(byte))
      super.skipCharacter(byte);
    else {
      this.note("stray-character");
      this.at++;
    }
  }

  protected override skipOtherEscape(letter: number): void {
    if (letter <= 0 || (isDigit(letter) && letter !== 0x30)) super.skipOtherEscape(letter);
    const isMeant = letter === APOSTROPHE || letter === 0x78 || isLineBreak(letter);
    if (isMeant) this.noteUnlessCut("odd-escape");
    else this.note("stray-character");
    this.takeCharacter();
    if (letter === 0x0d && this.peek() === 0x0a) this.takeCharacter();
    if (letter === 0x78) this.skipHexDigits(2);
  }

  protected override skipNumber(): boolean {
    let isPlain = this.peek() !== PLUS;
    if (!isPlain || this.peek() === MINUS) this.at++;
    const first = this.peek();
    if (first === 0x49 || first === 0x4e) {
      this.note("non-finite");
      this.skipWord(first === 0x49 ? "Infinity" : "NaN");
      return true;
    }
    if (first === 0x30) this.at++;
    else if (first !== POINT) this.skipDigits();
    let isFloat = this.peek() === POINT;
    if (first === 0x30 && (this.peek() | 0x20) === 0x78) {
      isPlain = false;
      this.at++;
      do this.skipHexDigits(1);
      while (isHexDigit(this.peek()));
    } else {
      if (isFloat) this.at++;
      if (isFloat && (first === POINT || isDigit(this.peek()))) this.skipDigits();
      else if (isFloat) isPlain = false;
      isFloat = this.skipExponent() || isFloat;
    }
    if (!isPlain || first === POINT) this.noteUnlessCut("odd-number");
    return isFloat;
  }

  private readNumber(): Value {
    this.token.open(this.at);
    const isFloat = this.skipNumber();
    const digits = this.token.take(this.bytes, this.at);
    if (isFloat) return Number(digits);
    const size = BigInt(digits.replace(/^[-+]/, ""));
    return digits.startsWith("-") ? -size : size;
  }

  private isQuoted(): boolean {
    return this.taken === "" && (this.peek() === QUOTE || this.peek() === APOSTROPHE);
  }

  /** A key without quotes. */
  private readName(): string {
    let name = this.taken;
    this.taken = "";
    if (name !== "" || isInName(this.peek())) this.note("bare-key");
    while (isInName(this.peek()) && name.length < LONGEST_NAME) name += this.takeCharacter();
    name = name.trimEnd().replace(/\\u([\da-fA-F]{4})/g, (_, hex) => characterOf(hex));
    if (/^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u.test(name)) return name;
    throw this.unexpected("a key");
  }

  private skipComment(): void {
    this.note("comment");
    this.at++;
    if (this.peek() === SLASH) {
      this.skipLine();
      return;
    }
    this.skipWord("*");
    for (let last = ""; last !== "*" || this.peek() !== SLASH; last = this.takeCharacter()) {
      if (this.peek() <= 0) throw this.unexpected("the end of the comment");
    }
    this.at++;
  }

  private skipLine(): void {
    while (this.peek() > 0 && !isLineBreak(this.peek())) this.takeCharacter();
  }

  private takeCharacter(): string {
    const byte = this.peek();
    if (byte >= WIDE) return String.fromCodePoint(this.skipMultibyte(byte));
    if (isLineBreak(byte)) this.countLine(byte, this.at);
    this.at++;
    return String.fromCharCode(byte);
  }
}

const LONGEST_NAME = 10_000;

function isLineBreak(byte: number): boolean {
  return byte === 0x0a || byte === 0x0d;
}

function opensNumber(byte: number): boolean {
  if (isDigit(byte) || byte === MINUS) return true;
  return byte === PLUS || byte === POINT || byte === 0x49 || byte === 0x4e;
}

function isInName(byte: number): boolean {
  if (byte >= WIDE || isDigit(byte) || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a))
    return true;
  return byte === 0x24 || byte === 0x5f || byte === BACKSLASH;
}

const ESCAPES: Readonly<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  0: "\0",
};

function unquoted(token: string): string {
  return token
    .slice(1, -1)
    .replace(/\\(?:u(.{4})|x(..)|\r\n?|[\n\u2028\u2029]|(.))/gs, (_, four, two, letter = "") =>
      (four ?? two) ? characterOf(four ?? two) : (ESCAPES[letter] ?? letter),
    );
}

function characterOf(hex: string): string {
  return String.fromCharCode(Number.parseInt(hex, 16));
}
