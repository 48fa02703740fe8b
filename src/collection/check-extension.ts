import type { Registry } from "../language/entry.ts";
import {
  isJsonFamily,
  SYNTAX_FACTS,
  SYNTAXES,
  type Syntax,
  syntaxWithExtension,
} from "../language/syntaxes.ts";
import type { Finding } from "../runtime/findings.ts";
import type { Identification } from "../runtime/identifier.ts";
import { kindNamed } from "../runtime/syntax/names.ts";
import { COMPRESSIONS } from "../runtime/unwrap/compressions.ts";

/** What there is to say where a name disagrees with the content. */
export function checkExtension(
  fileName: string,
  found: Identification,
  registry: Registry,
): Finding | undefined {
  const { syntax, dialect, isOneLine, compression, allMatches, faults } = found;
  const fullName = fileName.toLowerCase();
  const packing =
    compression &&
    COMPRESSIONS[compression].extensions.find((each) => fullName.endsWith(`.${each}`));
  const name = packing ? fullName.slice(0, -packing.length - 1) : fullName;
  const dot = name.lastIndexOf(".");
  if (dot <= 0) return undefined;
  const extension = name.slice(dot + 1);
  if (!syntax && allMatches.length === 0) {
    if (!faults || found.findings.length > 0) return undefined;
    const promised = syntaxWithExtension(extension) ?? syntaxOfEntries(extension, faults, registry);
    const cause = promised && faults[SYNTAX_FACTS[promised].family];
    return promised && cause ? { code: "invalid-syntax", syntax: promised, cause } : undefined;
  }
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

/** YAML for `cff`, but nothing for `lock`. Broken JSON gets its finding whatever its name. */
function syntaxOfEntries(
  extension: string,
  faults: NonNullable<Identification["faults"]>,
  { entries }: Registry,
): Syntax | undefined {
  const tried = SYNTAXES.filter((syntax) => faults[syntax] && !isJsonFamily(syntax));
  if (tried.length === 0) return undefined;
  const owners = entries.filter(({ extensions }) => extensions.includes(extension));
  const [only, ...others] = new Set(owners.flatMap(({ syntaxes }) => syntaxes));
  return others.length === 0 ? tried.find((syntax) => syntax === only) : undefined;
}
