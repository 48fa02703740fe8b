import { sourceOf } from "../encodings/chunks.ts";
import type { Registry } from "../language/entry.ts";
import type { ReadOptions } from "./content.ts";
import { LOADED_LIBRARIES } from "./loaded-libraries.ts";
import { createSourceIdentifier, type Identification } from "./source-identifier.ts";

export type { ReadOptions } from "./content.ts";
export type { Identification, Match } from "./source-identifier.ts";

export interface Identifier {
  /** Says what a whole file is. Bad content gives warnings, never an exception. */
  identify(bytes: Uint8Array): Identification;
}

/** Indexes the rules once, for any number of files. */
export function createIdentifier(registry: Registry, options: ReadOptions = {}): Identifier {
  const identify = createSourceIdentifier(registry, options, LOADED_LIBRARIES);
  return { identify: (bytes) => identify(sourceOf(bytes)) };
}
