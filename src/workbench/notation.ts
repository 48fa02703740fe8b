export const NOTATIONS = ["YAML", "JSON"] as const;
export type Notation = (typeof NOTATIONS)[number];

/** YAML may open with a bracket too, but then seldom with a quoted key. */
export function notationOf(text: string): Notation {
  return /^\s*([[{][\s[{]*["/]|\/[/*])/.test(text) ? "JSON" : "YAML";
}
