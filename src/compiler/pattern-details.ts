import type { Entry } from "../language/entry.ts";
import { mainSyntaxOf, SYNTAX_FACTS } from "../language/syntaxes.ts";

/** What a user may say of a format, over what its pattern says. */
export interface FormatDetails {
  readonly name?: string;
  readonly puid?: string;
  readonly mime?: readonly string[];
  readonly extension?: readonly string[];
}

/** A pattern that is compiled on its own falls back on its syntax's extension. */
export function withDetails(entry: Entry, { name, puid, mime, extension }: FormatDetails): Entry {
  const given = extension?.map((each) => each.replace(/^\./, "").toLowerCase()).filter(Boolean);
  const extensions = given ?? entry.extensions;
  const usual = entry.container ? ["zip"] : SYNTAX_FACTS[mainSyntaxOf(entry)].extensions;
  return {
    ...entry,
    ...(name !== undefined && { name, names: { en: name } }),
    ...(puid !== undefined && { id: puid, puid }),
    mime: mime?.filter(Boolean) ?? entry.mime,
    extensions: extensions.length > 0 ? extensions : usual.slice(0, 1),
  };
}
