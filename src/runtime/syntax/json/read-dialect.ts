import type { ByteSource } from "../../../encodings/chunks.ts";
import type { Found } from "../../content.ts";
import type { Finding } from "../../findings.ts";
import { MIB } from "../../limits.ts";
import { EVERYTHING, selectionFor } from "../../match/selection.ts";
import type { ReadSettings } from "../../settings.ts";
import type { Value } from "../../value.ts";
import { type Departures, dialectsOf } from "../dialects.ts";
import { CTRL_Z, LenientReader } from "./lenient-reader.ts";
import { END, JsonSyntaxError } from "./lexer.ts";
import { OPEN_LIST, OPEN_MAP } from "./reader.ts";
import { TokenBuffer } from "./token-buffer.ts";
import { closeWrapper, openWrapper, type Wrapper } from "./wrapper.ts";

const RECORD_SEPARATOR = 0x1e;
const NOTHING = selectionFor([]);

export interface DialectReading {
  readonly found: Found;
  readonly wrapper?: Wrapper;
}

/**
 * Reads UTF-8 that is not JSON as a dialect of it, or as a file cut short, in one pass.
 * @returns undefined when it is neither.
 * @throws JsonSyntaxError for bytes that are not UTF-8, or ContentError past a limit.
 */
export function readDialect(
  source: ByteSource,
  settings: ReadSettings,
): DialectReading | undefined {
  const { limits, syntaxes } = settings;
  const token = new TokenBuffer(limits.maxSize * MIB);
  const reader = new LenientReader(source(), limits, token);
  const layout = attempt(() => readLayout(reader, settings));
  if (!layout || !isMeantAsData(reader, layout, settings)) return undefined;
  const { value, wrapper, count, isLines, lastLine } = layout;
  const { departures, cutAt } = reader;
  const syntax = isLines && (count > 1 || !syntaxes.includes("json")) ? "jsonl" : "json";
  const [dialect] = dialectsOf(departures.keys());
  if (!syntaxes.includes(syntax) || !(dialect || cutAt)) return undefined;
  const findings: Finding[] = [];
  if (dialect) findings.push({ code: "dialect", dialect, departures: [...departures] });
  if (cutAt && count === 1) findings.push({ code: "cut-text", place: cutAt });
  if (cutAt && count > 1) findings.push({ code: "cut-record", line: lastLine });
  if (token.cuts > 0) findings.push({ code: "long-value", most: limits.maxSize });
  const isWeak = dialect === "javascript";
  return {
    found: { syntax, value, dialect, wellFormed: !cutAt, isWeak, isOneLine: isLines, findings },
    wrapper,
  };
}

/** The whole of each value in text that `readDialect` reads. A cut record counts only if first. */
export function readDialectRecords(source: ByteSource, settings: ReadSettings): Value[] {
  const records: Value[] = [];
  const reader = new LenientReader(source(), settings.limits);
  readLayout(reader, { ...settings, selection: EVERYTHING }, records);
  return reader.cutAt && records.length > 1 ? records.slice(0, -1) : records;
}

function attempt(read: () => Layout | undefined): Layout | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof JsonSyntaxError && error.fault !== "encoding") return undefined;
    throw error;
  }
}

/** How the values of a file lie in it. */
interface Layout {
  /** The first. */
  value: Value;
  count: number;
  wrapper?: Wrapper;
  /** Each has a line to itself. */
  isLines: boolean;
  /** Where the last starts. */
  lastLine: number;
}

function readLayout(
  reader: LenientReader,
  { selection }: ReadSettings,
  records?: Value[],
): Layout | undefined {
  const isSequence = reader.peekToken() === RECORD_SEPARATOR;
  const isWrapped = !isSequence && !opensContainer(reader);
  const wrapper = isWrapped ? openWrapper(reader) : undefined;
  if (isWrapped && !wrapper) return undefined;
  if (isSequence) reader.note("record-separator");
  const layout: Layout = { value: null, count: 0, wrapper, isLines: !isSequence, lastLine: 0 };
  let secondPlace: string | undefined;
  for (let endLine = 0; reader.peekToken() > CTRL_Z; ) {
    if (isSequence && !takeSeparators(reader)) return undefined;
    if (isSequence && reader.peekToken() === END) break;
    if (!isSequence && !opensContainer(reader) && reader.line === endLine) return undefined;
    if (layout.count === 1) secondPlace = reader.place();
    layout.lastLine = reader.line;
    const value = reader.readValue(layout.count === 0 || records ? selection : NOTHING);
    if (layout.count++ === 0) layout.value = value;
    records?.push(value);
    // A cut last record may seem to run on to the next line, and a cut first one shows nothing.
    const isOneLine = reader.cutAt ? layout.count > 1 : reader.line === layout.lastLine;
    layout.isLines &&= isOneLine && layout.lastLine > endLine;
    if (reader.cutAt) break;
    if (wrapper && wrapper !== "guard") {
      const closed = closeWrapper(reader, wrapper);
      return closed && { ...layout, wrapper: closed, isLines: false };
    }
    endLine = reader.line;
    if (layout.isLines) reader.skipHashLines();
  }
  if (secondPlace && !isSequence && !layout.isLines) reader.note("further-document", secondPlace);
  if (reader.peekToken() !== END) reader.note("padding");
  return layout.count > 0 && reader.endsInPadding() ? layout : undefined;
}

function opensContainer(reader: LenientReader): boolean {
  const byte = reader.peekToken();
  return byte === OPEN_MAP || byte === OPEN_LIST;
}

function takeSeparators(reader: LenientReader): boolean {
  const hasOne = reader.peekToken() === RECORD_SEPARATOR;
  while (reader.peekToken() === RECORD_SEPARATOR) reader.takeByte();
  return hasOne;
}

/** The grammar allows more than people mean as data. */
function isMeantAsData(
  { departures, cutAt, hasMember }: LenientReader,
  { value, wrapper, isLines, count }: Layout,
  { name }: ReadSettings,
): boolean {
  if (cutAt && !hasMember) return false;
  // One value and such a comment are YAML.
  if (departures.has("comment-line") && !(isLines && count > 1)) return false;
  // `module.exports = { semi: 'off' }` is a program's source, and so is `export default {}`.
  if (wrapper && wrapper !== "guard") {
    return !dialectsOf(departures.keys()).includes("json5") && (hasMember || Array.isArray(value));
  }
  return !hasOnlyStrays(departures) || /\.json5$/i.test(name ?? "");
}

/** JSON5 would read `"C:\Users"` without its backslash, but that is far likelier broken JSON. */
function hasOnlyStrays(departures: Departures): boolean {
  const stray = "stray-character";
  const others = [...departures.keys()].filter((departure) => departure !== stray);
  return departures.has(stray) && !dialectsOf(others).includes("json5");
}
