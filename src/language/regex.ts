import { RE2JS } from "re2js";

/** Python, in which jsonid's patterns ran, writes RE2's `\z` as `\Z`. */
export function toRe2Syntax(source: string): string {
  return source.replace(/\\./gs, (sequence) => (sequence === "\\Z" ? "\\z" : sequence));
}

/** Why an expression cannot be used, if it cannot. */
export function regexProblem(source: string): string | undefined {
  try {
    RE2JS.compile(toRe2Syntax(source));
    return undefined;
  } catch (error) {
    return (error as Error).message.replace(/^error parsing regexp: /, "");
  }
}
