import type { Entry } from "../language/entry.ts";

/** What a user may say of a format, over what its pattern says. */
export interface FormatDetails {
  readonly name?: string;
  readonly puid?: string;
  readonly mime?: readonly string[];
  readonly extension?: readonly string[];
}

/** A pattern that is compiled on its own falls back on its syntax's media type and extension. */
export function withDefaults(entry: Entry, details: FormatDetails = {}): Entry {
  const { name, puid, mime, extension } = details;
  const given = extension?.map((each) => each.replace(/^\./, "").toLowerCase()).filter(Boolean);
  const syntax = entry.syntaxes.includes("json") ? "json" : "jsonl";
  const orElse = (list: readonly string[], usual: string) => (list.length > 0 ? list : [usual]);
  return {
    ...entry,
    ...(name !== undefined && { name, names: { en: name } }),
    ...(puid !== undefined && { id: puid, puid }),
    mime: orElse(mime?.filter(Boolean) ?? entry.mime, `application/${syntax}`),
    extensions: orElse(given ?? entry.extensions, syntax),
  };
}
