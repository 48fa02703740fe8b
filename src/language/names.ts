import type { Entry } from "./entry.ts";

/** The name for a language tag: `de-AT` falls back to `de`, and then to English. */
export function nameIn({ name, names }: Pick<Entry, "name" | "names">, language = "en"): string {
  const wanted = language.toLowerCase().replace(/^@/, "").replaceAll("_", "-");
  const named = (tag?: string) =>
    Object.entries(names).find(([other]) => other.toLowerCase() === tag)?.[1];
  return named(wanted) ?? named(wanted.split("-")[0]) ?? name;
}
