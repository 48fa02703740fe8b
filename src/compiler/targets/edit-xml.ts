// Adds to the text of an official file. Parsing it and writing it again would lose its layout and
// shift tables, and an archive should be able to see with `diff` how little changed.
import { escapeXml } from "../../signature/xml-text.ts";

export interface Tag {
  /** All of it, with its indent. */
  readonly text: string;
  readonly indent: string;
  readonly name: string;
  readonly isClosing: boolean;
  /** As written, with the slash of an empty tag. */
  readonly attributes: string;
}

const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^"'>])*`;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

/**
 * Takes well-formed XML, and gives it back for writing as UTF-8 with no byte order mark. Each tag
 * with one of the names is replaced by what `edit` gives, in the file's own line endings.
 */
export function editTags(
  xml: string,
  names: readonly string[],
  edit: (tag: Tag) => string,
): string {
  // Comments and the like are matched too, so that tags inside them are passed over.
  const markup = new RegExp(
    "([ \\t]{0,80})(?:<!--[^]*?-->|<!\\[CDATA\\[[^]*?\\]\\]>|<\\?[^]*?\\?>|" +
      `<(/?)(${names.join("|")})(?=[\\s/>])(${ATTRIBUTES})>)`,
    "g",
  );
  const isCrlf = xml.includes("\r\n");
  return xml
    .replace(/^\ufeff/, "")
    .replace(/^(<\?xml[^>]*?encoding\s*=\s*["'])(?!UTF-8["'])[^"']*/i, "$1UTF-8")
    .replace(markup, (text, indent: string, slash: string, name?: string, attributes = "") => {
      if (name === undefined) return text;
      const edited = edit({ text, indent, name, isClosing: slash === "/", attributes });
      return isCrlf && edited !== text ? edited.replace(/\r?\n/g, "\r\n") : edited;
    });
}

export function withAttribute(attributes: string, wanted: string, value: string): string {
  const written = `${wanted}="${escapeXml(value)}"`;
  const old = [...attributes.matchAll(ATTRIBUTE)].find(([, name]) => name === wanted);
  if (!old) return `${attributes} ${written}`;
  return attributes.slice(0, old.index) + written + attributes.slice(old.index + old[0].length);
}
