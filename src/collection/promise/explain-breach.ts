// Tells a damaged file from a misnamed one, by its first bytes.
import { detectUtf } from "../../encodings/utf.ts";
import { isCoreId } from "../../language/entry.ts";
import { SYNTAX_FACTS, type Syntax } from "../../language/syntaxes.ts";
import { openingOf } from "../../runtime/decode/opening.ts";
import { type Finding, kindOf } from "../../runtime/findings.ts";
import type { Identification } from "../../runtime/identifier.ts";
import { firstLineOf } from "../../runtime/syntax/whole-text.ts";
import { contentOpenedBy } from "./other-content.ts";
import type { Promised } from "./promises.ts";

/** What is left of a text in each family of syntaxes when a part of it is lost. */
const REMAINS: Readonly<Partial<Record<Syntax, RegExp>>> = {
  json: /"\s*:\s*["[{\dtfn-]|["\d}\]]\s*[}\]]\s*[,}\]]|^[^[{]*["\d\s][}\]]\s*$/,
  yaml: /^ +(- |[\w-]+:\s)|^[\w-]+:\r?$/m,
  toml: /^[\w-]+ = ["[{]/m,
  xml: /<\/[\w:.-]+>|"\s*\/>/,
};

const OPENS_AS_JSON = /^\s*(\[\s*)*(\{\s*)?\S?"[^"\n]*"\s*[:,]/;
const CONTROLS = /[^\P{Cc}\t\n\r]/gu;

/** `head` is the start of a file that is not plainly what its name promises, decompressed. */
export function explainBreach(
  { extension, syntaxes, isShared }: Promised,
  head: Uint8Array,
  found: Identification,
): Finding | undefined {
  const { text, isWhole } = openingOf(head, detectUtf(head).encoding);
  const [syntax] = syntaxes;
  const other = (content: string): Finding => {
    const promised = syntax ? SYNTAX_FACTS[syntax].name : "a ZIP file";
    return { code: "other-content", extension, promised, content };
  };
  if (found.syntax === "yaml" && syntaxes.includes("json")) {
    const isBrokenJson = /^\s*[[{]/.test(text) && OPENS_AS_JSON.test(text);
    if (isBrokenJson)
      return { code: "invalid-syntax", syntax: "json", cause: "it reads only as YAML" };
  }
  if (isShared) return undefined;
  const known = contentOpenedBy(head);
  if (known) return other(known);
  if (found.syntax && syntaxes.includes(found.syntax)) return undefined;
  if (!found.syntax && found.findings.some((each) => kindOf(each) !== "note")) return undefined;

  if (head.length === 0) return { code: "no-content", holds: "nothing once decompressed" };
  if (head.every((byte) => byte === 0)) return { code: "zeroed" };
  const format = found.matches.find(({ entry }) => !isCoreId(entry.id));
  if (format) return other(format.entry.name);
  const rest = text.replaceAll("\0", "");
  if (isMostlyBinary(rest)) return other("binary data");
  const hasControls = text.search(CONTROLS) >= 0;
  if (isWhole && !hasControls) {
    if (text.trim() === "") return { code: "no-content", holds: "only white space" };
    const mayBeComments = syntax === "yaml" || syntax === "toml";
    if (mayBeComments && firstLineOf(text.replace(/^(---|\.\.\.)[ \t]*\r?$/gm, "")) === "")
      return { code: "no-content", holds: "only comments" };
  }
  // What is left of a damaged text may parse as YAML, but as no other syntax.
  if (syntax && (!found.syntax || found.syntax === "yaml")) {
    const { family } = SYNTAX_FACTS[syntax];
    const fault = found.faults?.[family];
    if (REMAINS[family]?.test(rest) || (family !== "json" && (fault || hasControls))) {
      const cause = hasControls
        ? "it holds NULs or other controls"
        : (fault ?? "its start is lost");
      return { code: "invalid-syntax", syntax, cause };
    }
  }
  if (found.syntax) return other(SYNTAX_FACTS[found.syntax].name);
  return other(hasControls ? "binary data" : "other text");
}

/** An eighth of random bytes are controls. Damage leaves far fewer in a text. */
function isMostlyBinary(text: string): boolean {
  return (text.match(CONTROLS)?.length ?? 0) > 1 + text.length / 50;
}
