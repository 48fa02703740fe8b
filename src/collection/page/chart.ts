import { counted, grouped, shortened } from "../../authoring/wording.ts";
import { type Html, html } from "../../html/html.ts";
import { printable } from "../../language/printable.ts";
import type { FileTable } from "./file-table.ts";
import { sizeText } from "./size-text.ts";
import { type Bar, merged } from "./tally.ts";

export interface Chart {
  readonly id: string;
  readonly title: string;
  /** How to read it. */
  readonly lead: Html | string;
  /** What is said instead when it has no bars. */
  readonly none?: string;
  /** Longest first. */
  readonly bars: readonly Bar[];
  /** How many bars there would be, where those past `MOST_BARS` are joined already. */
  readonly total?: number;
  readonly byBytes?: boolean;
  /** It takes the whole width, and each detail has lines of its own. */
  readonly isWide?: boolean;
  /** It stands beside the next two charts. */
  readonly isTall?: boolean;
}

const BARS_IN_VIEW = 8;
/** The rest are joined in one, so that the page stays light. */
export const MOST_BARS = 300;

export function renderChart(chart: Chart, table: FileTable): Html {
  const { id, title, lead, none, byBytes, isWide, isTall, total = chart.bars.length } = chart;
  const rest = chart.bars.slice(MOST_BARS);
  const bars = chart.bars.slice(0, MOST_BARS);
  if (rest.length > 0)
    bars.push(merged({ label: `${grouped(total - MOST_BARS)} more`, tone: "other" }, rest));
  const lengthOf = (bar: Bar) => (byBytes ? bar.bytes : bar.files.length);
  const longest = Math.max(1, ...bars.slice(0, MOST_BARS).map(lengthOf));
  const items = bars.map((bar) => {
    const [files, size] = [counted(bar.files.length, "file"), sizeText(bar.bytes)];
    const percent = Math.min(100, (100 * lengthOf(bar)) / longest).toFixed(1);
    return html`<li><button class="bar ${bar.tone}" ${leadingTo(bar, table)}>
<span class="caption"><bdi>${shown(bar.label)}</bdi> <bdi class="detail">${shown(bar.detail ?? "", 500)}</bdi></span>
<span class="figures"><b>${byBytes ? size : files}</b> <span>${byBytes ? files : size}</span></span>
<span class="track"><span style="width:${percent}%"></span></span></button></li>`;
  });
  const inView = items.length > BARS_IN_VIEW + 2 ? BARS_IN_VIEW : items.length;
  const hidden = items.slice(inView);
  return html`<section id="${id}" aria-labelledby="${id}-title" class="${isWide && "wide"}${isTall && "tall"}">
<h2 id="${id}-title">${title}</h2>
<p class="muted">${(bars.length === 0 && none) || lead}</p>
${inView > 0 && html`<ol>${items.slice(0, inView)}</ol>`}
${hidden.length > 0 && html`<details><summary>The other ${grouped(total - inView)}</summary><ol>${hidden}</ol></details>`}
</section>
`;
}

/** The attributes of a button that opens the list of a bar's files. */
export function leadingTo({ label, detail, files, sets }: Bar, table: FileTable): Html {
  const title = shown(detail && detail.length <= 40 ? `${label}, ${detail}` : label);
  return html`type="button" aria-haspopup="dialog" data-list="${table.addList(files, sets)}" data-title="${title}"`;
}

/** A line may break after any hyphen, which would make a flag look like two. */
export function renderCommand(command: string): Html {
  const parts = command.split(/(?<= |^)(--?[a-z0-9-]+)/);
  return html`<code>${parts.map((part, at) => (at % 2 ? html`<span class="flag">${part}</span>` : part))}</code>`;
}

export function shown(text: string, most = 200): string {
  return printable(shortened(text, most));
}
