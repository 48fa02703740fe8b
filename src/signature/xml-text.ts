/** What XML 1.0 forbids, and what a parser would turn into spaces. */
const NOT_FOR_XML = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** Prepares users' text for xmlbuilder2, which escapes `<`, `>` and quotes, but not `&amp;`. */
export function xmlText(text: string): string {
  const spell = (character: string) =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(NOT_FOR_XML, spell).replaceAll("&", "&amp;");
}

/** For an element or a quoted attribute that is written by hand. */
export function escapeXml(text: string): string {
  const escaped = xmlText(text).replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return withMarksAsReferences(escaped.replaceAll('"', "&quot;"));
}

/** A mark such as U+202E would reorder the rest of its line in an editor or a terminal. */
export function withMarksAsReferences(xml: string): string {
  return xml.replace(/\p{Bidi_Control}/gu, (mark) => `&#x${mark.charCodeAt(0).toString(16)};`);
}
