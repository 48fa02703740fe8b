// The top of the page: what was counted, what was not, and who named it.
import { counted, grouped } from "../../authoring/wording.ts";
import { type Html, html } from "../../html/html.ts";
import { warningOf } from "../record.ts";
import type { Advice } from "./advice.ts";
import type { Census } from "./census.ts";
import { leadingTo, shown } from "./chart.ts";
import { type Bar, type Caption, merged } from "./tally.ts";

const GAPS_NAMED = 20;

/** `failures` are the messages about paths that led nowhere. */
export function renderGaps(
  census: Census,
  failures: readonly string[],
  advice: Advice,
): Html | false {
  const folders = census.unlistedFolders.map((each) => `${shown(each.path)}: ${warningOf(each)}`);
  const gaps = [...failures.map((failure) => shown(failure, 500)), ...folders];
  if (gaps.length === 0) return false;
  const named = census.isObfuscated ? [] : gaps.slice(0, GAPS_NAMED);
  const rest = gaps.length - named.length;
  return html`<div class="notice wide" role="alert"><b>This report is incomplete.</b>
It counts nothing from ${counted(gaps.length, "folder or path", "folders or paths")} that could not be read.
<ul>${named.map((gap) => html`<li><bdi>${gap}</bdi></li>`)}
${named.length > 0 && rest > 0 && html`<li>and ${grouped(rest)} more, which ${advice.listOfGaps} name</li>`}</ul></div>`;
}

/** How the total was reached. */
export function renderCounting({ members, links, files }: Census): Html {
  const names = counted(links.files.length, "further name");
  return html`${members > 0 && html`<p class="muted">The count includes ${counted(members, "member")} of archives. The size is that on disk.</p>`}
${links.files.length > 0 && html`<p class="muted">Each file counts once. Links and repeated paths gave <button class="link" ${leadingTo(links, files)}>${names}</button>.</p>`}`;
}

function sharesOf({ tool }: Census): Caption[] {
  const unknown: Caption = { tone: "unknown", label: "Not identified" };
  if (!tool) {
    return [
      { tone: "named", label: "Named format" },
      { tone: "unnamed", label: "Syntax only" },
      { tone: "other", label: "Not structured text" },
      unknown,
    ];
  }
  return [
    { tone: "named", label: "Named by jsonid" },
    { tone: "unnamed", label: "Syntax only, by jsonid" },
    { tone: "reported", label: `Named by ${tool}` },
    { tone: "guessed", label: `Guessed by ${tool}` },
    unknown,
  ];
}

export function renderShares(census: Census, formats: readonly Bar[], advice: Advice): Html {
  const withTones = (caption: Caption, ...tones: Caption["tone"][]) =>
    merged(
      caption,
      formats.filter(({ tone }) => tones.includes(tone)),
    );
  const shares = sharesOf(census)
    .map((caption) => withTones(caption, caption.tone))
    .filter(({ files }) => files.length > 0);
  const parts = shares.map(
    ({ tone, files }) => html`<span class="${tone}" style="flex-grow:${files.length}"></span>`,
  );
  const keys = shares.map(
    (bar) => html`<button class="share ${bar.tone}" ${leadingTo(bar, census.files)}>
<b>${percentOf(bar.files.length, census.count)}</b> <span>${bar.label}</span> <span class="muted">${counted(bar.files.length, "file")}</span></button>`,
  );
  const note = census.tool
    ? explainTools(census, withTones({ label: "Made more exact by jsonid" }, "named", "unnamed"))
    : shares.some(({ tone }) => tone === "other") &&
      html`${HOW_TO_NAME_OTHERS} ${advice.toEnrich}.`;
  return html`<div class="stack" aria-hidden="true">${parts}</div><div class="shares">${keys}</div>
${note && html`<p class="muted" id="sources">${note}</p>`}`;
}

const HOW_TO_NAME_OTHERS =
  "jsonid names only the structured text that it reads. For the names of the other files, such as images and PDFs, export a report from DROID or siegfried, and";

function explainTools({ tool, files }: Census, exact: Bar): Html {
  const answers = counted(exact.files.length, "answer");
  return html`These are the files of ${tool}'s report. jsonid made <button class="link" ${leadingTo(exact, files)}>${answers}</button> more exact.
A guess rests only on a file's name, or on its being text. “Not identified” means that neither tool knew.`;
}

/** Rounding never makes it none or all. */
function percentOf(part: number, whole: number): string {
  const percent = Math.round((100 * part) / whole);
  if (percent === 0 && part > 0) return "<1%";
  return percent === 100 && part < whole ? ">99%" : `${percent}%`;
}
