import { SYNTAX_FACTS, syntaxWithExtension } from "../language/syntaxes.ts";
import type { Finding } from "../runtime/findings.ts";
import type { Identification } from "../runtime/identifier.ts";
import { kindNamed } from "../runtime/syntax/names.ts";
import { COMPRESSIONS } from "../runtime/unwrap/compressions.ts";

/** Says so where identified content has an extension that its format does not list. */
export function checkExtension(fileName: string, found: Identification): Finding | undefined {
  const { syntax, dialect, isOneLine, compression, allMatches, findings } = found;
  if (!syntax && allMatches.length === 0) return undefined;
  if (findings.some(({ code }) => code === "other-content")) return undefined;
  const fullName = fileName.toLowerCase();
  const packing =
    compression &&
    COMPRESSIONS[compression].extensions.find((each) => fullName.endsWith(`.${each}`));
  const name = packing ? fullName.slice(0, -packing.length - 1) : fullName;
  const dot = name.lastIndexOf(".");
  if (dot <= 0) return undefined;
  const extension = name.slice(dot + 1);
  // Only a container format is named without a syntax.
  if ((syntax ? SYNTAX_FACTS[syntax].extensions : ["zip"]).includes(extension)) return undefined;
  // One record of JSON Lines is JSON too.
  if (syntax === "json" && isOneLine && syntaxWithExtension(extension) === "jsonl")
    return undefined;
  if (dialect === "javascript" && kindNamed(name) === "script") return undefined;
  const expected = allMatches.flatMap(({ entry }) => entry.extensions);
  if (expected.some((other) => fullName.endsWith(`.${other}`) || name.endsWith(`.${other}`)))
    return;
  return { code: "unexpected-extension", extension };
}
