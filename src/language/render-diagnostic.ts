import type { Diagnostic } from "./diagnostic.ts";
import { printable } from "./printable.ts";
import type { Span } from "./rule.ts";

/** Minified patterns are one long line, of which only the part around the problem is shown. */
const CONTEXT_WIDTH = 60;

/** Line and column, both from 1. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: [...(lines.at(-1) ?? "")].length + 1 };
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
      .slice(0, start)
      .split(/[\r\n]/)
      .at(-1) ?? "";
  const rest = text.slice(start).split(/[\r\n]/, 1)[0] ?? "";
  const lead = show(before.length > CONTEXT_WIDTH ? `…${before.slice(-CONTEXT_WIDTH)}` : before);
  const length = Math.min(end - start, CONTEXT_WIDTH);
  const limit = length + CONTEXT_WIDTH;
  const marked = show(rest.slice(0, length));
  const tail = show(rest.slice(length, limit)) + (rest.length > limit ? "…" : "");
  const underline = " ".repeat([...lead].length) + "^".repeat(Math.max(1, [...marked].length));
  return [lead + marked + tail, underline];
}
