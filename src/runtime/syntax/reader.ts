// What a folder beside this file gives to have its syntax read. `readers.ts` lists them.
import type { Encoding } from "../../encodings/charset.ts";
import type { ByteSource } from "../../encodings/chunks.ts";
import type { Syntax } from "../../language/syntaxes.ts";
import type { Found } from "../content.ts";
import type { EncodedText } from "../decode/encoded-text.ts";
import type { Finding } from "../findings.ts";
import type { ReadSettings } from "../settings.ts";
import type { Value } from "../value.ts";

/**
 * A reader sees every text that those before it refused. So it judges by the opening before it
 * calls a library, which the commands load only at its first use.
 */
export interface SyntaxReader {
  /** It reads this syntax, and the others of its family. */
  readonly family: Syntax;
  /**
   * It keeps only what `settings.selection` asks for, so no file is too long for it, and what it
   * has read before a cut can be trusted.
   */
  readonly isStreamed: boolean;
  /** The encoding that a file's first bytes state. A byte order mark overrules it. */
  declaredEncoding?(source: ByteSource): Encoding | undefined;
  /** Whether text that cannot be decoded opens so like this syntax that it is worth a finding. */
  isPromisedBy?(opening: string): boolean;
  /** @throws EncodingError on meeting bytes outside the encoding, or ContentError past a limit. */
  read(text: EncodedText, settings: ReadSettings, earlier: readonly Refusal[]): Found | Refusal;
  /** The whole of each value in text that `read` has found. Without it, that gave all there is. */
  readRecords?(text: EncodedText, found: Found, settings: ReadSettings): Value[];
}

/** The text is not in a reader's syntax, or not surely. */
export interface Refusal {
  readonly syntax?: undefined;
  /** What the parser had against it, which is shown if the file's name promises the syntax. */
  readonly fault?: string;
  /** These are shown whatever its name, if no reader takes it. */
  readonly findings?: readonly Finding[];
  /** What it is, if no later reader takes it. */
  readonly fallback?: Found;
  /** Syntaxes that would take it only by accident. */
  readonly rulesOut?: readonly Syntax[];
  /** No later reader is to try it. */
  readonly isFinal?: boolean;
}
