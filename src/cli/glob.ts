// Globs as jsonid has them, which no library matches: `**` is only `*`, and braces are plain text.
import { lstatSync, readdirSync } from "node:fs";
import { parse, sep } from "node:path";
import { ifPossible } from "./failure.ts";
import { IS_WINDOWS } from "./windows.ts";

const AFTER_SEPARATOR = IS_WINDOWS ? /(?<=[\\/])/ : /(?<=\/)/;
const TOKEN = /\*+|\?|\[!?.[^\]]*\]|./gsu;

/** The paths that match, sorted. Wildcards skip names that start with a dot. Windows ignores case. */
export function expandGlob(glob: string): string[] {
  // A root holds no wildcard, though on Windows it may be `\\?\C:\`.
  const { root } = parse(glob);
  let paths = [root];
  for (const part of glob.slice(root.length).split(AFTER_SEPARATOR)) {
    const separator = part.endsWith("/") || part.endsWith(sep) ? part.slice(-1) : "";
    const pattern = part.slice(0, part.length - separator.length);
    paths = paths.flatMap((folder) =>
      namesMatching(pattern, folder).map((name) => folder + name + separator),
    );
  }
  return paths.filter((path) => ifPossible(() => lstatSync(path)));
}

function namesMatching(pattern: string, folder: string): string[] {
  if (!/[*?[]/.test(pattern)) return [pattern];
  const fold = (text: string) => (IS_WINDOWS ? text.toLowerCase() : text);
  const tokens = fold(pattern).match(TOKEN) ?? [];
  const names = ifPossible(() => readdirSync(folder || ".")) ?? [];
  return names
    .filter((name) => !name.startsWith(".") || pattern.startsWith("."))
    .filter((name) => matches(tokens, fold(name)))
    .sort();
}

/** On a mismatch only the last star takes more text, so many stars cost no more than one. */
function matches(tokens: readonly string[], name: string): boolean {
  const characters = [...name];
  let retry: { next: number; at: number } | undefined;
  let next = 0;
  for (let at = 0; at < characters.length; ) {
    const token = tokens[next++];
    if (token?.startsWith("*")) retry = { next, at };
    else if (token && accepts(token, characters[at] as string)) at++;
    else if (!retry) return false;
    else [next, at] = [retry.next, ++retry.at];
  }
  return tokens.slice(next).every((token) => token.startsWith("*"));
}

function accepts(token: string, character: string): boolean {
  if (!/^\[./s.test(token)) return token === "?" || token === character;
  const isNegated = token[1] === "!";
  const ranges = [...token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
  return (
    ranges.some(([, low = "", high = low]) => low <= character && character <= high) !== isNegated
  );
}
