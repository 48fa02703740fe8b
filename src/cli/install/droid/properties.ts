// A Java properties file, edited so that every other byte stays as it is. The text is Latin-1.

/** A logical line: a comment, or a key and the rest. A backslash can continue only the second. */
const LINE =
  /([ \t\f]*)(?:[#!][^\r\n]*|((?:\\(?:\r\n?|\n)[ \t\f]*|\\.|[^\\=: \t\f\r\n])*)((?:\\\r\n|\\.?|[^\\\r\n])*))(\r\n?|\n|$)/gs;
const SEPARATOR = /^[ \t\f]*[=:]?[ \t\f]*/;
const ESCAPE = /\\(?:(?:\r\n?|\n)[ \t\f]*|u([\da-fA-F]{4})|(.)|$)/gs;
const CONTROLS: Readonly<Record<string, string>> = { t: "\t", n: "\n", f: "\f", r: "\r" };

/** What follows `key` on each line that has it, as written: the separator and the value. */
export function assignmentsOf(text: string, key: string): string[] {
  return [...text.matchAll(LINE)]
    .filter(([, , written = ""]) => unescaped(written) === key)
    .map(([, , , assignment = ""]) => assignment);
}

/** The value that DROID takes: the first, where `java.util.Properties` would take the last. */
export function valueIn([assignment]: readonly string[]): string | undefined {
  return assignment && unescaped(assignment).replace(SEPARATOR, "").trim();
}

/** Gives `key` a value, which must need no escapes, on every line that has it or on a new one. */
export function withValue(text: string, key: string, value: string): string {
  const separators = assignmentsOf(text, key).map((each) => SEPARATOR.exec(each)?.[0] || "=");
  if (separators.length > 0) {
    const assignments = separators.map((separator) => separator + value);
    return withAssignments(text, key, assignments);
  }
  const end = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  // A last line that ends in a backslash would swallow the new one.
  const gap = /\\(\r\n?|\n)?$/.test(text) ? end : "";
  const isEnded = /(^|[\r\n])$/.test(text);
  return `${text}${gap}${isEnded ? `${key}=${value}${end}` : `${end}${key}=${value}`}`;
}

/** Puts back what `assignmentsOf` gave. With none, the lines that have `key` go. */
export function withAssignments(text: string, key: string, assignments: readonly string[]): string {
  let count = 0;
  const edited = text.replace(LINE, (line, indent, written = "", _, end) => {
    if (unescaped(written) !== key) return line;
    const assignment = assignments[count++] ?? assignments[0];
    return assignment === undefined ? "" : indent + written + assignment + end;
  });
  return /[\r\n]$/.test(text) ? edited : edited.replace(/(\r\n?|\n)$/, "");
}

function unescaped(written: string): string {
  return written.replace(ESCAPE, (_, code?: string, character = "") =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (CONTROLS[character] ?? character),
  );
}
