import type { Entry } from "../../language/entry.ts";
import { nameIn } from "../../language/names.ts";

/** Text in one language, as jsonid writes it: `{"@en": "JSON Patch"}`. */
export type TaggedText = Readonly<Record<string, string>>;

/** The name in one language (English, where it has none), or else every name, English first. */
export function taggedNames(entry: Entry, language?: string): TaggedText[] {
  const names = Object.entries(entry.names)
    .sort(([a], [b]) => Number(b === "en") - Number(a === "en"))
    .map(([tag, name]) => ({ [`@${tag}`]: name }));
  if (language === undefined) return names;
  const wanted = nameIn(entry, language);
  return names.filter((name) => Object.values(name).includes(wanted)).slice(0, 1);
}

export function taggedDescription({ description }: Entry): TaggedText[] {
  return description === "" ? [] : [{ "@en": description }];
}
