// The list of entries is jsonid's table, cell for cell, so that scripts which read it still work.

import { type Html, html } from "../../html/html.ts";
import { linksOf } from "../../language/links.ts";
import { isLiteralList, type Literal } from "../../language/rule.ts";
import { writeMarker } from "../../language/write-marker.ts";
import type { Listing } from "./listing.ts";

const HEADINGS = ["id", "name", "pronom", "loc", "wikidata", "archiveteam", "markers"];
const LINK_COLUMNS = ["pronom", "loc", "wikidata", "archive_team"] as const;

export function renderTable(label: string, listings: readonly Listing[]): Html {
  return html`<table aria-label="${label}">
<thead><tr>${HEADINGS.map((heading) => html`<th>${heading}</th>`)}</tr></thead>
<tbody>
${listings.map(renderRow)}</tbody>
</table>`;
}

function renderRow({ entry, name, isLocal }: Listing): Html {
  const links = linksOf(entry);
  const flags = LINK_COLUMNS.map((kind) =>
    links[kind] ? html`<td class="yes">True</td>` : html`<td class="no">False</td>`,
  );
  const markers = entry.markers.map((marker) => `${pythonText(writeMarker(marker))}\n`);
  const version = entry.version && !name.includes(entry.version) && entry.version;
  const traits = [
    ...entry.syntaxes,
    entry.puid ? "puid" : "no-puid",
    isLocal ? "local" : "builtin",
  ];
  return html`<tr data-traits="${traits.join(" ")}">
<td id="${entry.id}">${entry.id}</td>
<td><a href="#${entry.id}" data-version="${version}">${name}</a></td>
${flags}
<td class="markers"><pre>${markers}</pre></td>
</tr>
`;
}

const PYTHON_TYPES: Readonly<Record<string, string>> = {
  string: "str",
  integer: "int",
  map: "dict",
};

/** jsonid's table has markers as Python prints them: `{'KEY': 'name', 'EXISTS': None}`. */
function pythonText(literal: Literal): string {
  if (literal === null) return "None";
  if (typeof literal === "boolean") return literal ? "True" : "False";
  if (typeof literal === "string") {
    const quoted = JSON.stringify(literal);
    return /['"]/.test(literal) ? quoted : `'${quoted.slice(1, -1)}'`;
  }
  if (typeof literal !== "object") return String(literal);
  if (isLiteralList(literal)) return `[${literal.map(pythonText).join(", ")}]`;
  const members = Object.entries(literal).map(([key, value]) => {
    const operand = key === "ISTYPE" ? (PYTHON_TYPES[String(value)] ?? value) : value;
    return `${pythonText(key)}: ${pythonText(operand)}`;
  });
  return `{${members.join(", ")}}`;
}
