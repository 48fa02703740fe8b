import { counted, grouped } from "../../authoring/wording.ts";
import { renderDocument } from "../../html/document.ts";
import { type Html, html } from "../../html/html.ts";
import { listSyntaxes } from "../../language/syntaxes.ts";
import { AGENT, type Scan } from "../record.ts";
import { browseFiles, REPORT_HELPERS } from "./browse-files.ts";
import type { Census } from "./census.ts";
import { type Chart, leadingTo, renderChart, shown } from "./chart.ts";
import { type Discovered, duplicatesChart, groupsChart, lacksChecksums } from "./final-charts.ts";
import { renderCounting, renderGaps, renderShares } from "./overview.ts";
import { sizeText } from "./size-text.ts";
import { REPORT_CSS } from "./styles.ts";
import { type Bar, filesUnder, merged } from "./tally.ts";

export interface ReportFacts extends Discovered {
  /** What the user asked to scan. */
  readonly paths: readonly string[];
  /** Why some of those paths gave no files. */
  readonly failures?: readonly string[];
  /** What the list of files may lack, where whatever made it cannot tell. */
  readonly caveat?: string;
  readonly scan: Scan;
  readonly date: Date;
}

const PATHS_NAMED = 3;

/** One HTML file about a collection. Its charts need no script, but its lists of files do. */
export function renderReport(census: Census, facts: ReportFacts): string {
  const { files: table, isObfuscated } = census;
  const formats = census.formats.all();
  const duplicates = census.duplicates.sets((file) => table.pathOf(file));
  const [damage, mismatches] = [census.damage.all(), census.mismatches.all()];
  const charts = [
    ...formatCharts(formats),
    groupsChart(census, facts),
    ...(isObfuscated
      ? []
      : [
          ...troubleCharts(census.conditions.all(), damage, mismatches),
          duplicatesChart(duplicates, census, facts.advice),
          ...detailCharts(census),
        ]),
  ];
  const spare = duplicates.files.length - duplicates.ends.length;
  const subject = isObfuscated ? "" : subjectOf(facts.paths);
  const title = subject ? `Collection report: ${subject}` : "Collection report";
  const everything = merged({ label: "All files" }, formats);
  const body = html`<header>
<div><h1>Collection report</h1>
<p><bdi>${subject}</bdi></p></div>
<button class="find" ${leadingTo(everything, table)}>Find a file</button>
</header>
<main>
${renderGaps(census, facts.failures ?? [], facts.advice)}
<section class="wide overview" aria-labelledby="overview">
<h2 id="overview" class="total">${counted(census.count, "file")}, ${sizeText(census.bytes)}</h2>
${renderCounting(census)}${facts.caveat && html`<p class="muted">${facts.caveat}</p>`}
${renderShares(census, formats, facts.advice)}
${
  isObfuscated
    ? html`<p class="muted">This report is obfuscated. Random ids stand for paths, and it gives only sizes and formats.</p>`
    : html`<nav aria-label="Findings">
${renderFinding("damage", filesUnder(damage), "damaged or doubtful file")}
${renderFinding("mismatches", filesUnder(mismatches), "extension mismatch", "extension mismatches")}
${lacksChecksums(census) ? html`<a href="#duplicates" class="none">duplicates not sought</a>` : renderFinding("duplicates", spare, "spare copy", "spare copies")}
${renderFinding("groups", facts.groups.length, "discovered group")}
</nav>`
}
<noscript><p>The lists of files need JavaScript.</p></noscript>
</section>
${charts.map((chart) => renderChart(chart, table))}</main>
${renderFooter(facts, census)}
${renderDialog(title)}
<script type="application/json" id="data">${{ markup: JSON.stringify(table.data()) }}</script>`;
  return renderDocument({
    title,
    css: REPORT_CSS,
    body,
    script: browseFiles,
    helpers: REPORT_HELPERS,
  });
}

function subjectOf(paths: readonly string[]): string {
  const named = paths.slice(0, PATHS_NAMED).map((path) => shown(path));
  const more = paths.length - named.length;
  return named.join(", ") + (more > 0 ? ` and ${grouped(more)} more` : "");
}

function formatCharts(bars: readonly Bar[]): Chart[] {
  return [
    { id: "formats", title: "Formats by count", lead: "Choose any bar to see its files.", bars },
    {
      id: "bytes",
      title: "Formats by size",
      lead: "A compressed file counts as it is stored, and any listed members count too.",
      bars: bars.toSorted((a, b) => b.bytes - a.bytes),
      byBytes: true,
    },
  ];
}

function troubleCharts(
  conditions: readonly Bar[],
  damage: readonly Bar[],
  mismatches: readonly Bar[],
): Chart[] {
  return [
    {
      id: "conditions",
      title: "Condition",
      bars: conditions,
      lead: `jsonid checks ${listSyntaxes("and")}, compressed or not. It says nothing for or against an unchecked file.`,
    },
    {
      id: "damage",
      title: "Damaged files, and doubtful ones",
      bars: damage,
      lead: "Each list says what is wrong with its files, and where.",
      none: "None was found among the files that were checked.",
    },
    {
      id: "mismatches",
      title: "Extension mismatches",
      bars: mismatches,
      lead: "Of the files that jsonid read, those whose name suggests other content.",
      none: "None was found among the files that jsonid read.",
      isWide: true,
    },
  ];
}

function detailCharts({ versions, charsets, dialects }: Census): Chart[] {
  const none = `No file is ${listSyntaxes("or")}.`;
  return [
    {
      id: "versions",
      title: "Versions",
      bars: versions.all(),
      lead: "As each file states it, or as its format implies.",
      none: "No file states the version of its format.",
      isTall: true,
    },
    {
      id: "charsets",
      title: "Charsets",
      bars: charsets.all(),
      lead: "Of the files whose syntax is known.",
      none,
    },
    {
      id: "dialects",
      title: "Syntaxes and dialects",
      bars: dialects.all(),
      lead: "A strict JSON parser refuses a dialect.",
      none,
    },
  ];
}

function renderFinding(id: string, count: number, noun: string, plural?: string): Html {
  return html`<a href="#${id}" class="${count === 0 && "none"}">${counted(count, noun, plural)}</a>`;
}

function renderFooter({ date, scan }: ReportFacts, census: Census): Html {
  const { duplicates, count, hashAlgorithm = scan.hash } = census;
  const time = date.toISOString();
  return html`<footer class="muted">
<p>Made by ${AGENT} on <time datetime="${time}">${time.slice(0, 10)} at ${time.slice(11, 16)} UTC</time>.
${duplicates.count > 0 && `Duplicates were sought by ${hashAlgorithm}, among the ${grouped(duplicates.count)} of ${counted(count, "file")} that have a checksum and are not empty.`}</p>
<p>Registry <code>${scan.registryDigest}</code></p>
</footer>`;
}

function renderDialog(title: string): Html {
  return html`<dialog aria-labelledby="list-title">
<p class="on-paper muted">${title}</p>
<form method="dialog"><h2 id="list-title"></h2><button>Close</button></form>
<p class="on-paper" id="printed"></p>
<input type="search" aria-label="Filter by path" placeholder="Filter by path" spellcheck="false">
<div class="rows" role="region" aria-label="Files" tabindex="0"><table>
<thead><tr><th scope="col">File</th><th scope="col">Format</th><th scope="col">Size</th></tr></thead>
<tbody></tbody></table></div>
<div class="pager"><output></output><button type="button" id="save">Save as CSV</button><button type="button" id="previous">Previous</button><button type="button" id="next">Next</button></div>
</dialog>`;
}
