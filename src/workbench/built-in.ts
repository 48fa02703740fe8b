// What the build works out for the page, so that the page needs neither zod nor a YAML parser.

/** A field of an entry, or an operator of a marker. */
export interface Word {
  readonly name: string;
  readonly description?: string;
  /** Present if it takes only these. */
  readonly values?: readonly string[];
}

export interface Vocabulary {
  readonly fields: readonly Word[];
  readonly operators: readonly Word[];
}

export interface RegistryFile {
  readonly id: string;
  readonly name: string;
  readonly puid?: string;
  readonly extensions: readonly string[];
  /** The file as it was written, with its comments. */
  readonly text: string;
}

export interface BuiltIn {
  readonly version: string;
  readonly vocabulary: Vocabulary;
  readonly registry: readonly RegistryFile[];
}

/** Defined by scripts/build/workbench.ts. */
declare const WORKBENCH_BUILT_IN: BuiltIn;

export const BUILT_IN: BuiltIn = WORKBENCH_BUILT_IN;
