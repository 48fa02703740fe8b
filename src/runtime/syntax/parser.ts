import type { Syntax } from "../../language/rule.ts";
import type { Found } from "../content.ts";
import type { MemoryCosts, ReadSettings } from "../settings.ts";

export type Reading = Pick<Found, "value" | "isWeak">;

/** A syntax that is parsed from its whole text. */
export interface TextParser {
  readonly syntax: Syntax;
  readonly costs: MemoryCosts;
  /** Judges by the first line that is neither blank nor a comment. */
  mayBe(firstLine: string): boolean;
  /** @throws Rejection when the text is not in the syntax, or ContentError past a limit. */
  parse(text: string, settings: ReadSettings): Reading;
}

/** Why a text is not in a syntax. */
export class Rejection extends Error {
  override readonly name: string = "Rejection";
  /** From 1, where the grammar fails. */
  readonly line?: number;

  constructor(cause: string, line?: number, column?: number) {
    super(line === undefined ? cause : `${cause} at line ${line}, column ${column}`);
    this.line = line;
  }
}
