import { stringify } from "yaml";
import { type Entry, isCoreId } from "../../language/entry.ts";
import { linksOf } from "../../language/links.ts";
import { printable } from "../../language/printable.ts";
import { type TaggedText, taggedDescription, taggedNames } from "./entry-fields.ts";

/** jsonid's YAML writer breaks a line at the first space past this column. */
const FOLD_COLUMN = 80;

/** An entry as `lookup` and `core` print it, byte for byte in jsonid's layout. */
export function formatEntry(entry: Entry, language?: string): string {
  const { archive_team = "", rfc = "", pronom = "", loc = "", wikidata = "" } = linksOf(entry);
  return [
    section("name", taggedNames(entry, language)),
    section("mime", entry.mime),
    isCoreId(entry.id) ? "" : section("description", taggedDescription(entry)),
    section("documentation", [{ archive_team }]),
    section("identifiers", [{ rfc }, { pronom }, { loc }, { wikidata }]),
  ].join("");
}

function section(title: string, items: readonly (string | TaggedText)[]): string {
  if (items.length === 0) return `${title}: []\n`;
  const lines = items.flatMap((item) =>
    typeof item === "string"
      ? fold("- ", scalar(item), "  ")
      : Object.entries(item).map(([key, text]) => fold(`- ${scalar(key)}: `, scalar(text), "    ")),
  );
  return `${title}:\n${lines.join("\n")}\n`;
}

function scalar(text: string): string {
  if (printable(text) !== text) return printable(JSON.stringify(text));
  const options = { version: "1.1", lineWidth: 0, blockQuote: false, directives: false } as const;
  const isPlain = stringify(text, options) === `${text}\n`;
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

/** Only a lone space between two words can become a line break and still read back as a space. */
function fold(lead: string, text: string, indent: string): string {
  const [first = "", ...words] = text.split(/(?<=[^ ])(?<!^') (?=[^ ])(?!'$)/);
  const lines: string[] = [];
  let line = lead + first;
  for (const word of words) {
    if ([...line].length > FOLD_COLUMN) {
      lines.push(line);
      line = indent + word;
    } else {
      line += ` ${word}`;
    }
  }
  return [...lines, line].join("\n");
}
