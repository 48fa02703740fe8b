import { type Condition, conditionOf } from "../collection/condition.ts";
import { createPromiseCheck } from "../collection/promise/check-promise.ts";
import { SYNTAXES, type Syntax } from "../language/syntaxes.ts";
import { describeFinding } from "../runtime/findings.ts";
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
  /** Absent, as the charset is, when the bytes are in none of the syntaxes. */
  readonly syntax?: Syntax;
  readonly charset?: string;
  readonly mime: string;
  /** The most specific matches: nearly always one, and none without a syntax. */
  readonly formats: readonly Format[];
  readonly warnings: readonly string[];
  /** Such as `jsonc`, when the file is not JSON as RFC 8259 has it. */
  readonly dialect?: string;
  /** False when the file is cut short, or is XML that is not well formed. Absent without a syntax. */
  readonly wellFormed?: boolean;
  /** The verdict. Give the file's name, or content that is beyond recognition is `unchecked`. */
  readonly condition: Condition;
}

/**
 * A function that says what a whole file is, by parsing it. Bad content gives warnings. The
 * file's name, if given, counts only against content that could be many things, and
 * towards the condition.
 * @throws PatternError for a faulty local entry.
 */
export function createIdentifier(
  options: RegistryOptions & { readonly strict?: boolean; readonly xml?: boolean } = {},
): (bytes: Uint8Array, name?: string) => Identification {
  const registry = registryFor(options);
  const syntaxes = SYNTAXES.filter((syntax) => syntax !== "xml" || options.xml !== false);
  const runtime = createRuntime(registry, { strict: options.strict, syntaxes });
  const checkPromise = createPromiseCheck(registry, { strict: options.strict, syntaxes });
  return (bytes, given) => {
    if (!ArrayBuffer.isView(bytes)) throw new TypeError("give the file's bytes as a Uint8Array");
    // `files.map(identify)` passes an index.
    const name = typeof given === "string" ? given : undefined;
    const found = checkPromise(bytes, runtime.identify(bytes, name), name);
    const { syntax, charset, mime, matches, findings, dialect, wellFormed } = found;
    const warnings = findings.map(describeFinding);
    const formats = matches.map(({ entry: { id, name, puid }, version, basis }) => ({
      id,
      name,
      version,
      puid,
      basis,
    }));
    return {
      syntax,
      charset,
      mime,
      formats,
      warnings,
      dialect,
      wellFormed,
      condition: conditionOf(found),
    };
  };
}
