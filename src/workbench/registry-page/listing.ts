import type { Entry } from "../../language/entry.ts";

/** An entry, with what the page says about it that the entry alone does not. */
export interface Listing {
  readonly entry: Entry;
  /** In the reader's language. */
  readonly name: string;
  readonly isLocal: boolean;
}
