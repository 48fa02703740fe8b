import { applyEdits, format } from "jsonc-parser";
import { type Html, html } from "../../html/html.ts";
import { describeMarker, describePath, describeTests } from "../../language/describe-marker.ts";
import { type Container, type Entry, LINK_KINDS, type LinkKind } from "../../language/entry.ts";
import { linksOf } from "../../language/links.ts";
import type { Marker } from "../../language/rule.ts";
import { searchableOf } from "../../language/search.ts";
import { SYNTAX_NAMES } from "../../language/syntaxes.ts";
import { literalText, writeMarker } from "../../language/write-marker.ts";
import type { Listing } from "./listing.ts";

const EXAMPLE_WIDTH = 60;

const LINK_NAMES: Readonly<Record<LinkKind, string>> = {
  spec: "Specification",
  rfc: "RFC",
  pronom: "PRONOM",
  wikidata: "Wikidata",
  loc: "Library of Congress",
  archive_team: "Archive Team",
};

/** All there is to say about an entry. `outranked` are the entries that it has priority over. */
export function renderArticle(listing: Listing, outranked: readonly Listing[]): Html {
  const { entry, name, isLocal } = listing;
  const [example] = entry.examples;
  const syntaxes = entry.syntaxes.map(
    (id) => html`<span class="badge">${SYNTAX_NAMES[id]}</span> `,
  );
  return html`<article data-id="${entry.id}" data-search="${JSON.stringify(searchableOf(entry))}">
<p class="tags"><code>${entry.id}</code> ${syntaxes}${
    isLocal && html`<span class="badge local">Local</span>`
  }</p>
<h2>${name}</h2>
${entry.description !== "" && html`<p>${entry.description}</p>`}
${renderLinks(entry)}
${renderFacts(listing)}
<h3>How it is recognised</h3>
${entry.container && renderContainer(entry.container)}
${renderRule(entry)}
${example !== undefined && html`<h3>${entry.container ? "Example of the member" : "Example"}</h3><pre>${laidOut(example)}</pre>`}
${outranked.length > 0 && renderOutranked(outranked)}
${entry.markers.length > 0 && renderPattern(entry.markers)}
</article>
`;
}

function renderLinks(entry: Entry): Html | false {
  const links = linksOf(entry);
  const items = LINK_KINDS.flatMap((kind) => {
    const address = links[kind];
    if (address === undefined) return [];
    return /^https?:\/\//i.test(address)
      ? html`<li><a href="${address}" rel="noreferrer">${LINK_NAMES[kind]}</a></li>`
      : html`<li>${LINK_NAMES[kind]}: ${address}</li>`;
  });
  return items.length > 0 && html`<ul class="links">${items}</ul>`;
}

function renderFacts({ entry, name }: Listing): Html | false {
  const facts = Object.entries({
    "Also called": Object.values(entry.names).filter((other) => other !== name),
    Version: entry.version ? [entry.version] : [],
    "PRONOM id": entry.puid ? [entry.puid] : [],
    "Media type": entry.mime,
    Extensions: entry.extensions.map((extension) => `.${extension}`),
  })
    .filter(([, values]) => values.length > 0)
    .map(([term, values]) => html`<dt>${term}</dt><dd>${values.join(", ")}</dd>`);
  return facts.length > 0 && html`<dl>${facts}</dl>`;
}

function renderContainer({ members, requires }: Container): Html {
  const listed = (paths: readonly string[], word: string) =>
    paths.map((path, at) => html`${at > 0 && ` ${word} `}<code>${path}</code>`);
  const hasWildcard = [...members, ...requires].some((path) => path.startsWith("*/"));
  return html`<p>It is a ZIP file, and the rule is about its member ${listed(members, "or")}.
${requires.length > 0 && html`It must also hold ${listed(requires, "and")}.`}
${hasWildcard && html`<code>*</code> stands for a top folder of any name.`}</p>`;
}

function renderRule({ markers }: Entry): Html {
  if (markers.length === 0) return html`<p>The file is valid, and matches no other entry.</p>`;
  return html`${markers.length > 1 && html`<p class="muted">All of these hold:</p>`}
<ul class="rule">${markers.map(renderMarker)}</ul>`;
}

function renderMarker(marker: Marker): Html {
  if (marker.kind === "any") {
    const branches = marker.branches.flatMap((branch) => {
      const items = branch.map(renderMarker);
      return items.length === 1 ? items : renderGroup("all of:", items);
    });
    // Branches that differ only in NEAR read the same.
    const distinct = [...new Map(branches.map((item) => [item.markup, item])).values()];
    return distinct.length === 1 ? html`${distinct}` : renderGroup("at least one of:", distinct);
  }
  if (marker.xml) return html`<li><span>${describeMarker(marker)}</span></li>`;
  const path = describePath([...marker.path, marker.key]);
  return html`<li><span><code>${path}</code> ${describeTests(marker.tests)}</span></li>`;
}

function renderGroup(lead: string, items: readonly Html[]): Html {
  return html`<li><span class="muted">${lead}</span><ul>${items}</ul></li>`;
}

/** JSON with lines too long for the page is indented afresh. Any other example stays as written. */
function laidOut(example: string): string {
  const text = example.trimEnd();
  if (text.split("\n").every((line) => line.length <= EXAMPLE_WIDTH)) return text;
  try {
    JSON.parse(text);
  } catch {
    return text;
  }
  return applyEdits(text, format(text, undefined, { insertSpaces: true, tabSize: 2 }));
}

function renderOutranked(outranked: readonly Listing[]): Html {
  const items = outranked.map(
    ({ entry, name }) => html`<li><a href="#${entry.id}">${name}</a></li>`,
  );
  const count = items.length === 1 ? "1 entry" : `${items.length} entries`;
  return html`<details><summary>Has priority over ${count}</summary><ul>${items}</ul></details>`;
}

function renderPattern(markers: readonly Marker[]): Html {
  const lines = markers.map((marker) => `  ${literalText(writeMarker(marker))}`);
  const pattern = `[\n${lines.join(",\n")}\n]`;
  return html`<details><summary>The rule as a pattern file</summary><pre>${pattern}</pre></details>`;
}
