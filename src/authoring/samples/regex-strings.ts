// randexp reads JavaScript's syntax, and a REGEX is in RE2's. Groups and repeats are alike in both.
// Each class is replaced by members that RE2 itself picks: `(?i)^\pL[[:digit:]]+\z` by `^[a][1]+$`.
import RandExp from "randexp";
import { RE2JS } from "re2js";

const ATTEMPTS = 40;
/** Testing a string costs its length times that of the expression. */
const LONGEST_STRING = 2000;
const LIKELY_MEMBERS = [..."abxyzABXYZ1234567890-_. /"];
const MOST_MEMBERS = 3;
const CLASS = String.raw`\[\^?\]?(?:\[:\^?[a-z]+:\]|\\.|[^\]\\])*\]`;
const ESCAPE = String.raw`\\(?:[pPx]\{[^}]*\}|[pP].|x..|[0-7]{1,3}|.)`;
const QUOTED = String.raw`\\Q.*?(?:\\E|$)`;
const GROUP_START = String.raw`\(\?(?:P?<\w+>|[a-zA-Z-]*[:)])`;
const TOKEN = new RegExp([QUOTED, ESCAPE, CLASS, GROUP_START, "[.]"].join("|"), "gsu");
const ASSERTIONS: Readonly<Record<string, string>> = {
  "\\A": "^",
  "\\z": "$",
  "\\b": "",
  "\\B": "",
};

/** Strings that are likely to match, the plainest first, and always the same. Test them. */
export function regexStrings(source: string): string[] {
  let generator: RandExp;
  try {
    generator = new RandExp(source.replace(TOKEN, toJavaScript));
  } catch {
    return [];
  }
  let state = 1;
  const strings = Array.from({ length: ATTEMPTS }, (_, attempt) => {
    generator.max = attempt >> 3;
    generator.randInt = (from, to) => {
      state = (state * 48_271) % 0x7fff_ffff;
      return attempt === 0 ? from : from + (state % (to - from + 1));
    };
    return generator.gen();
  });
  return [...new Set(strings)].filter(({ length }) => length <= LONGEST_STRING);
}

function toJavaScript(token: string): string {
  if (token.startsWith("\\Q")) return escaped(token.slice(2).replace(/\\E$/, ""));
  if (token.startsWith("(")) return token.endsWith(")") ? "" : "(?:";
  return ASSERTIONS[token] ?? `(?:${membersOf(token).map(escaped).join("|")})`;
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

function membersOf(atom: string): string[] {
  const expression = RE2JS.compile(atom);
  const likely = LIKELY_MEMBERS.filter((char) => expression.test(char));
  const kinds = [/[a-z]/, /\d/, /[A-Z]/, /[\W_]/];
  const varied = kinds.flatMap((kind) => likely.find((char) => kind.test(char)) ?? []);
  if (varied.length > 0) return varied.slice(0, MOST_MEMBERS);
  // Controls come last.
  for (let step = 0x20; step < 0x110020; step++) {
    const char = String.fromCodePoint(step % 0x110000);
    if (!/\p{Cs}/u.test(char) && expression.test(char)) return [char];
  }
  return [];
}
