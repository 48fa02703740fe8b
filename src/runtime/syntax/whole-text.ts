// The reader of a syntax whose library parses only a whole text.
import { isLongerThan } from "../../encodings/chunks.ts";
import type { Syntax } from "../../language/syntaxes.ts";
import type { Found } from "../content.ts";
import type { Opening } from "../decode/opening.ts";
import { ContentError } from "../findings.ts";
import { MIB } from "../limits.ts";
import { type MemoryCosts, type ReadSettings, refuseIfDense } from "../settings.ts";
import type { SyntaxReader } from "./reader.ts";

export type Reading = Pick<Found, "value" | "isWeak">;

interface Grammar {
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

export function wholeTextReader({ syntax, costs, mayBe, parse }: Grammar): SyntaxReader {
  return {
    family: syntax,
    isStreamed: false,
    read(text, settings, earlier) {
      if (!settings.syntaxes.includes(syntax)) return {};
      const { opening } = text;
      const firstLine = firstLineOf(opening.text);
      // Comments that fill the opening rule nothing out.
      const isOutOfView = !opening.isWhole && firstLine === "" && opening.text.includes("#");
      if (!isOutOfView && !mayBe(firstLine)) return {};
      const most = settings.limits.maxSize;
      if (!opening.isWhole && isLongerThan(most * MIB, text.body)) {
        const isExplained = earlier.some(({ findings }) => findings?.length);
        if (isExplained || rejects(parse, opening, settings)) return {};
        throw new ContentError({ code: "long-text", most });
      }
      try {
        refuseIfDense(text.whole, costs, settings);
        return { syntax, ...parse(text.whole, settings), wellFormed: true, findings: [] };
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
        return { fault: error.message };
      }
    },
  };
}

/** The first line that is neither blank nor a `#` comment. */
export function firstLineOf(text: string): string {
  return /^[ \t]*[^\s#].*/m.exec(text)?.[0] ?? "";
}

/** Whether the opening's whole lines are rejected, and not merely for ending where they do. */
function rejects(parse: Grammar["parse"], { text }: Opening, settings: ReadSettings): boolean {
  const lines = text.split("\n").slice(0, -1);
  try {
    parse(lines.join("\n"), settings);
    return false;
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    return (error.line ?? 0) < lines.length;
  }
}
