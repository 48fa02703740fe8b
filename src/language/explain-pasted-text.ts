import type { Diagnostic } from "./diagnostic.ts";

/** Text copied from a web page may bring a code fence or no-break spaces. This names them. */
export function explainPastedText(
  errors: readonly Diagnostic[],
  text: string,
): readonly Diagnostic[] {
  const [first] = errors;
  if (first?.code !== "syntax" || !first.span) return errors;
  const explained = (start: number, length: number, message: string, hint: string) => [
    { ...first, message, hint, span: { start, end: start + length } },
  ];
  if (text.trimStart().startsWith("```")) {
    const hint = "remove this line, and the one that closes it";
    return explained(text.indexOf("```"), 3, "this is a Markdown code fence", hint);
  }
  const lineStart = text.lastIndexOf("\n", first.span.start) + 1;
  const column = text.slice(lineStart).search(/(?<=^|[:,[{ -])\u00a0|\n/);
  if (text[lineStart + column] !== "\u00a0") return errors;
  const hint = "replace each one outside quotes with an ordinary space";
  return [
    ...explained(lineStart + column, 1, "this is a no-break space", hint),
    ...errors.slice(1),
  ];
}
