import type { Entry } from "../../language/entry.ts";
import type { Syntax } from "../../language/rule.ts";

/** An entry, with what the page says about it that the entry alone does not. */
export interface Listing {
  readonly entry: Entry;
  /** In the reader's language. */
  readonly name: string;
  readonly isLocal: boolean;
}

export const SYNTAX_NAMES: Readonly<Record<Syntax, string>> = {
  json: "JSON",
  jsonl: "JSON Lines",
  yaml: "YAML",
  toml: "TOML",
};
