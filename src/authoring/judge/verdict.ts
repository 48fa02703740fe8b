import type { Charset } from "../../encodings/charset.ts";
import type { Syntax } from "../../language/syntaxes.ts";
import type { Content } from "../../runtime/content.ts";
import type { Span } from "../../runtime/scan/scanner.ts";

export interface Verdict {
  readonly matches: boolean;
  /** Why it does not match; or, for a signature, why it does where parsing does not. */
  readonly reason?: string;
  /** What to change so that the signature agrees with the parser. */
  readonly cure?: string;
}

export interface BytesVerdict extends Verdict {
  /** `out-of-reach`: in the file, but not where the scan looks. `untested`: it has no bytes. */
  readonly status: "found" | "out-of-reach" | "missing" | "untested";
  /** Where the marker's bytes are, even past the window, in file order. For a miss, where its key is. */
  readonly spans: readonly Span[];
}

export interface MarkerVerdict {
  /** The marker in plain words. */
  readonly marker: string;
  readonly parser: Verdict;
  readonly bytes: BytesVerdict;
}

export interface FileVerdict {
  readonly size: number;
  /** Absent when the file does not parse. */
  readonly syntax?: Syntax;
  readonly charset?: Charset;
  readonly parser: Verdict;
  readonly signature: Verdict;
  /**
   * False for what no byte signature is meant to find: YAML, TOML and compressed files, and a file
   * that it misses for being damaged or in a dialect of JSON.
   */
  readonly isSignable: boolean;
  /** One for each of the rule's markers, in order. */
  readonly markers: readonly MarkerVerdict[];
  /** For a ZIP file, the member that all of this describes. */
  readonly member?: string;
  readonly dialect?: Content["dialect"];
  /** False when the file is damaged, and the markers saw only what came before the damage. */
  readonly wellFormed?: boolean;
  /** What to know of a file that parses: its dialect, its damage, or that its charset is a guess. */
  readonly warnings: readonly string[];
}

/** The file's name counts only where its content could be in more than one syntax. */
export type Judge = (bytes: Uint8Array, name?: string) => FileVerdict;

/** Whether both ways of identifying gave the answer that is wanted of them. */
export function isAsExpected(verdict: FileVerdict, shouldMatch: boolean): boolean {
  const { parser, signature, isSignable } = verdict;
  return parser.matches === shouldMatch && signature.matches === (shouldMatch && isSignable);
}
