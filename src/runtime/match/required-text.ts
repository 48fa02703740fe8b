/** Flags, and escapes of more than two characters, change what the letters after them mean. */
const UNSURE = /\(\?[a-zA-Z-]+\)|\\[xpPQ\d]|\[:/;
const TOKEN = /\\.|\[\^?\]?(?:\\.|[^\\\]])*\]|\{[\d,]*\}|./gs;
const LITERAL = /^(?:[\w /:@#=-]|\\[./$-])$/;

/**
 * Text that every match of a regular expression contains, or "" where that is not plain to see.
 * `^https?://a\.org/(v1|v2)` gives `://a.org/`.
 */
export function requiredText(source: string): string {
  if (UNSURE.test(source)) return "";
  let longest = "";
  let run = "";
  let depth = 0;
  for (const token of source.match(TOKEN) ?? []) {
    if (token === "|" && depth === 0) return "";
    if (token === "(") depth++;
    if (token === ")") depth--;
    if (depth === 0 && LITERAL.test(token)) {
      run += token.slice(-1);
      continue;
    }
    if (/^[?*{]/.test(token)) run = run.slice(0, -1);
    if (run.length > longest.length) longest = run;
    run = "";
  }
  return run.length > longest.length ? run : longest;
}
