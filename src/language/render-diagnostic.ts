import type { Diagnostic } from "./diagnostic.ts";
import { printable } from "./printable.ts";
import type { Span } from "./rule.ts";

/** Minified patterns are one long line, of which only the part around the problem is shown. */
const CONTEXT_WIDTH = 60;

/** An index of the latest text. Without it, thousands of problems in one file take quadratic time. */
let landmarks: { text: string; breaks: number[]; pairs: number[] } | undefined;

/** Line and column, both from 1. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  if (landmarks?.text !== text) {
    const endsOf = (form: RegExp) =>
      Array.from(text.matchAll(form), (found) => found.index + found[0].length);
    landmarks = {
      text,
      breaks: endsOf(/\r\n?|\n/g),
      pairs: endsOf(/[\ud800-\udbff][\udc00-\udfff]/g),
    };
  }
  const { breaks, pairs } = landmarks;
  const line = countUpTo(breaks, offset);
  const start = breaks[line - 1] ?? 0;
  const pairsInLine = countUpTo(pairs, offset) - countUpTo(pairs, start);
  return { line: line + 1, column: offset - start - pairsInLine + 1 };
}

function countUpTo(sorted: readonly number[], most: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as number) <= most) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The diagnostic as a terminal shows it. `text` is the content of its file, when known. */
export function renderDiagnostic(diagnostic: Diagnostic, text?: string): string {
  const { severity, code, message, hint, file, span } = diagnostic;
  const lines = [`${severity}[${code}]: ${printable(message)}`];
  let gutter = " ";
  if (span && text !== undefined) {
    const { line, column } = positionOf(text, span.start);
    const [shown, underline] = excerpt(text, span);
    gutter = " ".repeat(String(line).length);
    lines.push(
      `${gutter}--> ${printable(file ?? "")}:${line}:${column}`,
      `${gutter} |`,
      `${line} | ${shown}`,
      `${gutter} | ${underline}`,
    );
  } else if (file !== undefined) {
    lines.push(` --> ${printable(file)}`);
  }
  if (hint) lines.push(`${gutter} = hint: ${printable(hint)}`);
  return lines.join("\n");
}

function excerpt(text: string, { start, end }: Span): [line: string, underline: string] {
  const show = (part: string) => printable(part.replaceAll("\t", "  "));
  const before =
    text
      .slice(Math.max(0, start - CONTEXT_WIDTH - 1), start)
      .split(/[\r\n]/)
      .at(-1) ?? "";
  const rest = text.slice(start, start + 2 * CONTEXT_WIDTH + 1).split(/[\r\n]/, 1)[0] ?? "";
  const lead = show(before.length > CONTEXT_WIDTH ? `…${before.slice(-CONTEXT_WIDTH)}` : before);
  const length = Math.min(end - start, CONTEXT_WIDTH);
  const limit = length + CONTEXT_WIDTH;
  const marked = show(rest.slice(0, length));
  const tail = show(rest.slice(length, limit)) + (rest.length > limit ? "…" : "");
  const underline = " ".repeat([...lead].length) + "^".repeat(Math.max(1, [...marked].length));
  return [lead + marked + tail, underline];
}
