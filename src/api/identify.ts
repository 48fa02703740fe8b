import { recordedMatch } from "../collection/record.ts";
import type { Syntax } from "../language/rule.ts";
import { createIdentifier as createRuntime } from "../runtime/identifier.ts";
import { type RegistryOptions, registryFor } from "./patterns.ts";

export interface Format {
  /** Such as `jrid:0019`; for a document of no known format, that of its syntax, `jrid:JSON`. */
  readonly id: string;
  readonly name: string;
  readonly version?: string;
  /** PRONOM's id, where it has one. */
  readonly puid?: string;
  /** The markers that held, in words. */
  readonly basis: readonly string[];
}

export interface Identification {
  /** Absent, as the charset is, when the bytes are in none of the four. */
  readonly syntax?: Syntax;
  readonly charset?: string;
  readonly mime: string;
  /** The most specific matches: nearly always one, and none without a syntax. */
  readonly formats: readonly Format[];
  readonly warnings: readonly string[];
}

/**
 * A function that says what a whole file is, by parsing it. Bad content gives warnings.
 * @throws PatternError for a faulty local entry.
 */
export function createIdentifier(
  options: RegistryOptions = {},
): (bytes: Uint8Array) => Identification {
  const runtime = createRuntime(registryFor(options));
  return (bytes) => {
    if (!ArrayBuffer.isView(bytes)) throw new TypeError("give the file's bytes as a Uint8Array");
    const { syntax, charset, mime, matches, warnings } = runtime.identify(bytes);
    const formats = matches.map((match) => recordedMatch(match));
    return { syntax, charset, mime, formats, warnings };
  };
}
