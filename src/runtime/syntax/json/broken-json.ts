// Flow-style YAML is nearly a superset of broken JSON: `{"a": 1,}` and `[1 2]` are both valid YAML.
// The first place where JSON's grammar fails shows which the author was writing.
import type { JsonSyntaxError } from "./lexer.ts";

const COMMENTS = /^(\s+|\/\/.*|\/\*[\s\S]*?\*\/)*/;
/** What programs write for values that JSON lacks, and JSON's own words gone wrong. */
const MISSPELLED_VALUE = /^(NaN|Infinity|undefined|None|True|False|tru?|fals?|nul)\b(?!\s*:)/;
const YAML_TOKEN = /^[\p{L}_$'#&!?~]|^\/[^/*]|^\.[./\p{L}]|^---/u;

/** Whether text that opens with a bracket was meant as YAML. `opening` is how it starts. */
export function isMeantAsYaml(error: JsonSyntaxError, opening: string): boolean {
  if (error.fault !== "other") return false;
  const line = opening.split(/\r\n?|\n/, error.line)[error.line - 1] ?? "";
  const characters = [...line.slice(0, 2 * error.column + 100)];
  const wordSoFar = /[a-z-]*$/.exec(
    characters
      .slice(0, error.column - 1)
      .slice(-5)
      .join(""),
  );
  const token = wordSoFar + characters.slice(error.column - 1).join("");
  return YAML_TOKEN.test(token) && !MISSPELLED_VALUE.test(token);
}

/** Whether a warning is due. Logs, RTF and source code open with brackets and comments too. */
export function isMeantAsJson(error: JsonSyntaxError, opening: string): boolean {
  const [, lists = "", rest = ""] =
    /^((?:\[\s*)*)(.{0,200})/s.exec(opening.replace(COMMENTS, "")) ?? [];
  if (/^\{\s*(["}]|\/[/*]|$)/.test(rest)) return true;
  if (lists === "") return false;
  return error.fault !== "other" || /^(["\]]|[-.\w]+\s*,|NaN|-?Infinity)/.test(rest);
}
