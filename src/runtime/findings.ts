// All that can be found about a file, apart from its format. A finding is plain data with a code.
// Its English is written here, when it is shown, and nothing reads that back. A new code is one
// more row in the table of its kind: the type `Finding` follows from the rows.
import type { Syntax } from "../language/syntaxes.ts";
import { type Departure, describeDeparture } from "./syntax/dialects.ts";

/** The bytes break the rules of their syntax, compression or archive. */
const DAMAGE = {
  "invalid-syntax": ({ syntax, cause }: { syntax: Syntax; cause: string }): string =>
    `not ${syntax.toUpperCase()}: ${cause}`,
  "cut-text": ({ place }: { place: string }): string =>
    `damaged: the text is cut short at ${place}`,
  "ill-formed": ({ cause }: { cause: string }): string => `damaged: not well formed: ${cause}`,
  "cut-record": ({ line }: { line: number }): string =>
    `damaged: the record at line ${line} is cut short`,
  "cut-short": ({ part }: { part: CutPart }): string => `the ${part} is cut short`,
  "circular-alias": ({ name }: { name: string }): string =>
    `the YAML alias *${name} lies within its own anchor`,
  "bad-compression": ({ cause }: { cause?: string }): string =>
    `the compressed data is damaged${cause ? `: ${cause}` : ""}`,
  "no-zip-directory": "its directory is missing, as when a ZIP file is cut short",
  "bad-zip-directory": "its directory is damaged",
  "no-7z-directory": "its directory is missing, as when a 7z file is cut short or split",
  "bad-7z-directory": "its members are not listed: its directory is damaged",
  "two-member-names": "the member's header gives it another name than the directory does",
  "bad-zip-header": "the member's header is damaged",
  "bad-member-size": "the member is longer than its stated size",
  "bad-member-checksum": "the member is damaged: its checksum is wrong",
  "bad-tar-header": ({ offset }: { offset: number }): string =>
    `the header at byte ${offset} is damaged`,
  "zeroed-part": ({ offset }: { offset: number }): string =>
    `members may be missing: there are only zeros at byte ${offset}`,
  "long-tar-header": "a member's header is over 1 MiB",
  "bad-warc-header": "a record's header is damaged or cut short",
  "bad-warc-length": "the record does not end where its header says",
  "bad-warc-digest": ({ field }: { field: string }): string =>
    `the record does not match its ${field}`,
  "unknown-warc-type": "the record's type is missing or unknown",
  "partial-warc-record": "the record holds only a part of it",
  "bad-http-chunks": "the HTTP body's chunks are damaged",
  zeroed: "damaged: NUL bytes stand in place of its content",
  "too-damaged": "it is too damaged to read further",
} as const;

export type CutPart = "compressed data" | "archive" | "member" | "HTTP body";

/** The limit, in the unit of its flag. */
type Limit = { most: number };

/** Reading stopped at a limit, so the file may well be sound. */
const LIMIT = {
  "too-deep": ({ most }: Limit): string => past("depth", `nested more than ${most} levels deep`),
  "long-text": ({ most }: Limit): string =>
    past("size", `not tried as YAML or TOML: over ${most} MiB`),
  "long-value": ({ most }: Limit): string =>
    past("size", `markers saw only the start of a value over ${most} MiB`),
  "long-entities": ({ most }: Limit): string =>
    past("size", `its XML entities expand to over ${most} MiB`),
  "long-prolog": ({ most }: Limit): string =>
    past("size", `its DOCTYPE, or a comment before that, is over ${most} MiB`),
  "long-tag": ({ most }: Limit): string => past("size", `an XML tag is over ${most} MiB`),
  "long-name": ({ most }: Limit): string => `an XML name is past the limit of ${most} characters`,
  "many-attributes": ({ most }: Limit): string =>
    `an XML element is past the limit of ${most} attributes`,
  "long-document": ({ most }: Limit): string => past("size", `a document over ${most} MiB`),
  "long-stdin": ({ most }: Limit): string =>
    past("size", `stdin must be read twice, and is over ${most} MiB`),
  "long-stdin-archive": ({ most }: Limit): string =>
    past("size", `an archive on stdin is over ${most} MiB`),
  "long-brotli": ({ most }: Limit): string =>
    past("size", `its Brotli data decompresses to over ${most} MiB`),
  "costly-values": ({ most }: Limit): string =>
    past("size", `its values would take over ${most} MiB of memory`),
  "costly-compression": ({ most }: Limit): string =>
    past("size", `decompressing it would take over ${most} MiB`),
  "many-aliases": ({ most }: Limit): string =>
    past("aliases", `its YAML aliases stand for over ${most} values`),
  "high-ratio": ({ most }: Limit): string =>
    past("ratio", `it decompresses to over ${most} times its size`),
  "deep-archives": ({ most }: Limit): string =>
    past("nesting", `archives are nested more than ${most} levels deep`),
  "many-members": ({ most }: Limit): string => past("members", `it has over ${most} members`),
  "wide-zstd-window": ({ most }: Limit): string =>
    `the zstd data needs a window of over ${most} MiB`,
  "small-heap":
    "its values would take over half of Node's heap, which --max-old-space-size in NODE_OPTIONS sets",
  "engine-limit": ({ cause }: { cause: string }): string => `too large or deep to parse: ${cause}`,
} as const;

const LIMIT_FLAG = / --max-\w+$/;

function past(flag: string, what: string): string {
  return `${what}, past the limit --max-${flag}`;
}

/** The bytes are out of reach, which says nothing against them. */
const UNREAD = {
  "not-opened": ({ cause }: { cause: string }): string => cause,
  "unlisted-folder": ({ cause }: { cause: string }): string => cause,
  "read-error": ({ cause }: { cause: string }): string => `cannot read: ${cause}`,
  encrypted: "the member is encrypted",
  "unopened-archive": ({ format }: { format: string }): string =>
    `its members are not listed: jsonid does not open ${format} files`,
  "encrypted-archive": "its members are not listed: the archive is encrypted",
  "split-archive": "members may be missing: it is one part of a split archive",
  "unknown-archive":
    "its members are not listed: it is named as an archive, but is damaged or of another kind",
  "unknown-method": ({ method }: { method: string }): string =>
    `the member is compressed with ${method}, which jsonid does not read`,
  "hard-link": ({ target }: { target: string }): string => `not read: a hard link to ${target}`,
  "sparse-file": "not read: a sparse file",
  "out-of-order": "its members are too far out of order to be read from a stream",
  "xz-filter": "the xz data has a filter for programs or samples, which is not read",
  "zstd-dictionary": "the zstd data needs a dictionary",
  "no-brotli": "Brotli cannot be read here",
  "unread-part": "a part of an archive is not read",
} as const;

/** Each kind of departure from RFC 8259, and the place where a text first has it. */
type DialectUse = { dialect: string; departures: readonly (readonly [Departure, string])[] };

/** Worth knowing of a file that is sound. */
const NOTE = {
  dialect: ({ dialect, departures }: DialectUse): string => {
    const places = departures.map(([each, place]) => `${describeDeparture(each)} at ${place}`);
    return `not valid JSON, but the dialect ${dialect}: ${places.join(", and ")}`;
  },
  "guessed-charset": ({ charset }: { charset: string }): string =>
    `not UTF-8, and ${charset} is only a guess`,
  "other-charset": ({ declared, charset }: { declared: string; charset: string }): string =>
    `it declares the encoding ${declared}, but was read as ${charset}`,
  "guessed-name-charset": ({ charset }: { charset: string }): string =>
    `its name is not UTF-8, and ${charset} is only a guess`,
} as const;

/** There are bytes, but no document. */
const EMPTY = {
  "no-content": ({ holds }: { holds: string }): string => `empty: it holds ${holds}`,
} as const;

type Breach = { extension: string; promised: string; content: string };

/** The name suggests something other than the content. */
const MISNAMED = {
  "other-content": ({ extension, promised, content }: Breach): string =>
    `unexpected extension .${extension}: it promises ${promised}, but the content is ${content}`,
  "unexpected-extension": ({ extension }: { extension: string }): string =>
    `unexpected extension .${extension}`,
} as const;

export type FindingKind = "damage" | "limit" | "unread" | "note" | "empty" | "misnamed";

type Rows = typeof DAMAGE &
  typeof LIMIT &
  typeof UNREAD &
  typeof NOTE &
  typeof EMPTY &
  typeof MISNAMED;
type DataOf<Row> = Row extends (data: infer Data) => string ? Data : unknown;

export type Finding = Readonly<
  { [Code in keyof Rows]: { code: Code } & DataOf<Rows[Code]> }[keyof Rows] & {
    /** The path of the member that it is about, in a format that is a ZIP file. */
    member?: string;
    /** Where the WARC record starts that it is about. */
    recordOffset?: number;
    /** Its reader has no command line, so it names no flag. */
    hidesFlag?: boolean;
  }
>;

const KINDS = {
  damage: DAMAGE,
  limit: LIMIT,
  unread: UNREAD,
  note: NOTE,
  empty: EMPTY,
  misnamed: MISNAMED,
};
const ROWS: Rows = Object.assign({}, ...Object.values(KINDS));

export function kindOf({ code }: Finding): FindingKind {
  return (Object.keys(KINDS) as FindingKind[]).find((kind) => code in KINDS[kind]) as FindingKind;
}

export function describeFinding(finding: Finding): string {
  const { code, member, recordOffset } = finding;
  const row = ROWS[code] as string | ((data: Finding) => string);
  const whole = typeof row === "string" ? row : row(finding);
  const text = finding.hidesFlag ? whole.replace(LIMIT_FLAG, "") : whole;
  if (recordOffset !== undefined) return `in the record at byte ${recordOffset}, ${text}`;
  return member === undefined ? text : `${member}: ${text}`;
}

/** In their order, without repeats. */
export function distinctFindings(findings: readonly Finding[]): Finding[] {
  return [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()];
}

/** Why a file cannot be read to its end. */
export class ContentError extends Error {
  override readonly name: string = "ContentError";
  readonly finding: Finding;

  constructor(finding: Finding) {
    super(describeFinding(finding));
    this.finding = finding;
  }
}

/** @throws the error again, unless the content caused it. */
export function findingFor(error: unknown): Finding {
  if (error instanceof ContentError) return error.finding;
  // Limits that are raised far enough meet those of the engine: its stack, or a string's length.
  if (error instanceof RangeError) return { code: "engine-limit", cause: error.message };
  throw error;
}
