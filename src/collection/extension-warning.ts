import type { Registry } from "../language/entry.ts";
import { SYNTAXES, type Syntax } from "../language/rule.ts";
import type { Identification } from "../runtime/identifier.ts";
import { EXTENSIONS, kindNamed } from "../runtime/syntax/names.ts";
import { COMPRESSIONS } from "../runtime/unwrap/compressions.ts";

/** A name that disagrees with the content is worth a word. */
export function extensionWarning(
  fileName: string,
  found: Identification,
  registry: Registry,
): string | undefined {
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
    const promised =
      SYNTAXES.find((other) => EXTENSIONS[other].includes(extension)) ??
      ((faults?.yaml ?? faults?.toml) ? syntaxOfEntries(extension, registry) : undefined);
    const fault = promised && faults?.[promised === "jsonl" ? "json" : promised];
    return fault && `not ${promised.toUpperCase()}: ${fault}`;
  }
  // Only a container format is named without a syntax.
  if ((syntax ? EXTENSIONS[syntax] : ["zip"]).includes(extension)) return undefined;
  // One record of JSON Lines is JSON too.
  if (syntax === "json" && isOneLine && EXTENSIONS.jsonl.includes(extension)) return undefined;
  if (dialect === "javascript" && kindNamed(name) === "script") return undefined;
  const expected = allMatches.flatMap(({ entry }) => entry.extensions);
  if (expected.some((other) => fullName.endsWith(`.${other}`) || name.endsWith(`.${other}`)))
    return;
  return `unexpected extension .${extension}`;
}

/** YAML for `cff`, but nothing for `lock`. Broken JSON gets its warning whatever its name. */
function syntaxOfEntries(extension: string, { entries }: Registry): Syntax | undefined {
  const owners = entries.filter(({ extensions }) => extensions.includes(extension));
  const [only, ...others] = new Set(owners.flatMap(({ syntaxes }) => syntaxes));
  return others.length === 0 && (only === "yaml" || only === "toml") ? only : undefined;
}
