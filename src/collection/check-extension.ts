import { isCoreId } from "../language/entry.ts";
import { SYNTAX_FACTS, syntaxWithExtension } from "../language/syntaxes.ts";
import type { Finding } from "../runtime/findings.ts";
import type { Identification } from "../runtime/identifier.ts";
import { kindNamed } from "../runtime/syntax/names.ts";
import { COMPRESSIONS } from "../runtime/unwrap/compressions.ts";

/** XML has too many extensions to list, so plain XML is odd only under one of these. */
const NEVER_XML =
  /^(jpe?g|png|gif|tiff?|jp2|bmp|webp|pdf|zip|7z|rar|tar|docx|xlsx|pptx|epub|mp[34]|wav|flac|mov|avi|mkv|exe|csv|tsv)$/;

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
  const isPlainXml = syntax === "xml" && allMatches.every(({ entry }) => isCoreId(entry.id));
  if (isPlainXml && !NEVER_XML.test(extension)) return undefined;
  const expected = allMatches.flatMap(({ entry }) => entry.extensions);
  if (expected.some((other) => fullName.endsWith(`.${other}`) || name.endsWith(`.${other}`)))
    return;
  return { code: "unexpected-extension", extension };
}
