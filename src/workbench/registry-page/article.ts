import { describePath, describeTests } from "../../language/describe-marker.ts";
import { type Entry, LINK_KINDS, type LinkKind } from "../../language/entry.ts";
import { linksOf } from "../../language/links.ts";
import type { Marker } from "../../language/rule.ts";
import { literalText, writeMarker } from "../../language/write-marker.ts";
import { type Html, html } from "./html.ts";
import { type Listing, SYNTAX_NAMES } from "./listing.ts";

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
  return html`<article data-id="${entry.id}">
<p class="tags"><code data-search>${entry.id}</code> ${syntaxes}${
    isLocal && html`<span class="badge local">Local</span>`
  }</p>
<h2 data-search>${name}</h2>
${entry.description !== "" && html`<p data-search>${entry.description}</p>`}
${renderLinks(entry)}
${renderFacts(listing)}
<h3>How it is recognised</h3>
${renderRule(entry)}
${
  outranked.length > 0 &&
  html`<p>A file that matches is given this name in place of ${outranked.map(
    (other, index) => html`${index > 0 && ", "}<a href="#${other.entry.id}">${other.name}</a>`,
  )}.</p>`
}
${example !== undefined && html`<h3>Example</h3><pre>${example.trimEnd()}</pre>`}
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
    .map(([term, values]) => html`<dt>${term}</dt><dd data-search>${values.join(", ")}</dd>`);
  return facts.length > 0 && html`<dl>${facts}</dl>`;
}

function renderRule({ markers }: Entry): Html {
  if (markers.length === 0) return html`<p>The file is valid, and matches no other entry.</p>`;
  return html`${markers.length > 1 && html`<p class="muted">All of these hold:</p>`}
<ul class="rule">${markers.map(renderMarker)}</ul>`;
}

function renderMarker(marker: Marker): Html {
  if (marker.kind === "any") {
    const branches = marker.branches.map((branch) =>
      branch.length === 1
        ? branch.map(renderMarker)
        : renderGroup("all of:", branch.map(renderMarker)),
    );
    return renderGroup("at least one of:", branches.flat());
  }
  const path = describePath([...marker.path, marker.key]);
  return html`<li><span data-search><code>${path}</code> ${describeTests(marker.tests)}</span></li>`;
}

function renderGroup(lead: string, items: readonly Html[]): Html {
  return html`<li><span class="muted">${lead}</span><ul>${items}</ul></li>`;
}

function renderPattern(markers: readonly Marker[]): Html {
  const lines = markers.map((marker) => `  ${literalText(writeMarker(marker))}`);
  const pattern = `[\n${lines.join(",\n")}\n]`;
  return html`<details><summary>The rule as a pattern file</summary><pre>${pattern}</pre></details>`;
}
