/** Markup that is known to be safe. Any other text is escaped on its way into a page. */
export interface Html {
  readonly markup: string;
}

type Content = Html | string | number | false | undefined | readonly Content[];

/** A template tag that escapes what is put into it, in text and in quoted attributes alike. */
export function html(parts: TemplateStringsArray, ...contents: readonly Content[]): Html {
  // Unlike `join`, this does not copy a report's data at each level that it is nested in.
  return { markup: parts.reduce((all, part, at) => all + part + toMarkup(contents[at]), "") };
}

function toMarkup(content: Content): string {
  if (content === false || content === undefined) return "";
  if (typeof content === "object") {
    return "markup" in content ? content.markup : content.map(toMarkup).join("");
  }
  return String(content).replace(
    /[&<>"\p{Bidi_Control}]/gu,
    (character) => ENTITIES[character] ?? `&#x${character.charCodeAt(0).toString(16)};`,
  );
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};
