import { renderDocument } from "../../html/document.ts";
import { type Html, html } from "../../html/html.ts";
import { type Entry, isCoreId, type Registry } from "../../language/entry.ts";
import { nameIn } from "../../language/names.ts";
import { listSyntaxes, SYNTAX_NAMES } from "../../language/syntaxes.ts";
import { VERSION } from "../../version.ts";
import { renderArticle } from "./article.ts";
import { enliven, REGISTRY_HELPERS } from "./behaviour.ts";
import type { Listing } from "./listing.ts";
import { PAGE_CSS } from "./styles.ts";
import { renderTable } from "./table.ts";

export interface PageOptions {
  readonly language?: string;
  /** Tells the user's own entries from the built-in ones. */
  readonly isLocal?: (entry: Entry) => boolean;
}

/** The whole registry as one HTML file. */
export function renderRegistryPage(registry: Registry, options: PageOptions = {}): string {
  const listings = registry.entries.map((entry) => ({
    entry,
    name: nameIn(entry, options.language),
    isLocal: options.isLocal?.(entry) ?? false,
  }));
  const formats = listings.filter(({ entry }) => !isCoreId(entry.id));
  const core = listings.filter(({ entry }) => isCoreId(entry.id));
  const articles = [...formats, ...core].map((listing) => {
    const ids = registry.priorities.get(listing.entry.id);
    const outranked = formats.filter(({ entry }) => ids?.has(entry.id));
    return renderArticle(listing, outranked);
  });
  const body = html`<header>
<h1>Format registry</h1>
<p class="muted">The ${listSyntaxes("and")} formats that jsonid ${VERSION} can name</p>
</header>
${renderForm(listings)}
<main>
<nav class="list" aria-label="Entries">
<section class="formats">${renderTable("Formats", formats)}</section>
<section><h2>When no format matches</h2>${renderTable("Plain syntaxes", core)}</section>
<div class="nothing" hidden><p>No entry matches.</p><button type="button">Show all entries</button></div>
</nav>
<section class="details" aria-label="Details" tabindex="0">
<p class="notice" role="alert" hidden></p>
${articles}</section>
</main>`;
  return renderDocument({
    title: "jsonid format registry",
    css: PAGE_CSS,
    body,
    script: enliven,
    helpers: REGISTRY_HELPERS,
  });
}

function renderForm(listings: readonly Listing[]): Html {
  const hasBothSources = new Set(listings.map(({ isLocal }) => isLocal)).size > 1;
  return html`<form role="search" autocomplete="off">
<input type="search" name="q" aria-label="Search" aria-keyshortcuts="/" spellcheck="false" placeholder="Search name, id, PUID, extension, key">
${renderSelect("Syntax", { "": "Any syntax", ...SYNTAX_NAMES })}
${renderSelect("PRONOM", { "": "In PRONOM or not", puid: "In PRONOM", "no-puid": "No PRONOM id" })}
${hasBothSources && renderSelect("Source", { "": "Any source", builtin: "Built in", local: "Local" })}
<output class="muted"></output>
</form>`;
}

/** Each choice keeps the rows that have it among their traits. */
function renderSelect(label: string, choices: Readonly<Record<string, string>>): Html {
  const options = Object.entries(choices).map(
    ([trait, text]) => html`<option value="${trait}">${text}</option>`,
  );
  return html`<select name="${label.toLowerCase()}" aria-label="${label}">${options}</select>`;
}
