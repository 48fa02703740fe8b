export const REPORT_CSS: string = `
body { max-width: 72rem; margin: 0 auto; padding: 1.5rem 1.25rem 2rem; }
header { display: flex; align-items: start; justify-content: space-between; gap: 1rem; margin-bottom: 1rem; }
h1 { font-size: 1.5rem; }
h2 { font-size: 1.05rem; }
header p { margin: 0.15rem 0 0; color: var(--muted); font-family: var(--mono); font-size: 0.9rem; }
header p, footer, section code, .caption, dialog h2, td { overflow-wrap: anywhere; }
.find { flex: none; }
section code { white-space: pre-wrap; }
.flag { white-space: nowrap; }
.notice ul { margin: 0.2rem 0 0; padding-left: 1.25rem; }
footer { margin-top: 1.25rem; font-size: 0.85rem; }
footer p { margin: 0.15rem 0; }

main { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 1rem; }
section { padding: 1.1rem 1.25rem; background: var(--surface); border: 1px solid var(--border); border-radius: var(--radius); }
section > p { margin: 0.2rem 0 0.5rem; font-size: 0.9rem; }
.wide { grid-column: 1 / -1; }
.tall { grid-row: span 2; }

.bar, .named { --tone: var(--accent); }
.unnamed { --tone: #c28410; }
.reported { --tone: #3f8f87; }
.guessed { --tone: #9a7fc0; }
.other { --tone: var(--control-border); }
.unknown { --tone: var(--text); }
.good { --tone: var(--good); }
.bad { --tone: var(--bad); }
.total { font-size: 1.7rem; }
.stack { display: flex; gap: 2px; height: 1.1rem; margin: 0.8rem 0 0.6rem; }
.stack span { min-width: 3px; background: var(--tone); border-radius: 3px; }
.shares { display: grid; grid-template-columns: repeat(auto-fit, minmax(8rem, 1fr)); gap: 0.5rem; margin: 0 -0.5rem 0.5rem; }
.share, .bar, .link { background: none; border: 0; text-align: left; }
.share { display: grid; align-content: start; padding: 0.3rem 0.5rem; line-height: 1.35; }
.share b { font-size: 1.3rem; }
.share b::before { content: ""; display: inline-block; width: 0.7rem; height: 0.7rem; margin-right: 0.4rem; background: var(--tone); border-radius: 3px; }
.share:hover, .bar:hover { background: var(--sunken); }
.link { padding: 0; color: var(--accent); text-decoration: underline; text-underline-offset: 2px; }
nav { display: flex; flex-wrap: wrap; gap: 0.4rem 1.75rem; padding-top: 0.8rem; border-top: 1px solid var(--border); }
nav a { font-weight: 600; }
nav .none { color: var(--muted); font-weight: 400; }

ol { margin: 0 -0.5rem; padding: 0; list-style: none; }
.bar { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: end; gap: 0.2rem 0.75rem; width: 100%; padding: 0.35rem 0.5rem 0.45rem; line-height: 1.35; }
.bar:hover .caption > :first-child { text-decoration: underline; }
.detail, .figures span { color: var(--muted); font-size: 0.85rem; }
.detail { margin-left: 0.2rem; }
#groups .caption > :first-child { font-weight: 600; }
.wide .detail { display: block; margin: 0; }
.figures { font-variant-numeric: tabular-nums; text-align: right; white-space: nowrap; }
.figures b { font-weight: 600; }
.figures span { display: inline-block; min-width: 4.2rem; }
.track { grid-column: 1 / -1; height: 0.45rem; background: var(--sunken); border-radius: 3px; }
.track span { display: block; min-width: 3px; height: 100%; background: var(--tone); border-radius: 3px; }
summary { margin-top: 0.4rem; padding: 0.2rem 0; font-size: 0.9rem; }

dialog { width: 62rem; max-width: calc(100vw - 2rem); height: 48rem; max-height: calc(100dvh - 2rem); padding: 1.1rem 1.25rem; background: var(--surface); color: inherit; border: 1px solid var(--border); border-radius: var(--radius); }
dialog[open] { display: flex; flex-direction: column; gap: 0.7rem; }
dialog::backdrop { background: #0008; }
dialog form, .pager { display: flex; align-items: center; gap: 0.5rem; }
dialog h2, output { flex: 1; }
button:disabled { opacity: 0.45; cursor: default; }
.rows { flex: 1; overflow: auto; }
table { font-size: 0.9rem; }
td { vertical-align: baseline; }
tr > :nth-child(2) { width: 27%; }
tr > :last-child { width: 1%; text-align: right; white-space: nowrap; }
td small { display: block; color: var(--warning); font-size: 0.85rem; }
td + td small { color: var(--muted); }
.on-paper { display: none; margin: 0 0 0.4rem; overflow-wrap: anywhere; }

@media screen and (max-width: 48rem) {
  body { padding: 1rem 0.6rem; }
  h1 { font-size: 1.25rem; }
  main { grid-template-columns: minmax(0, 1fr); gap: 0.6rem; }
  section { padding: 0.9rem; }
  .tall { grid-row: auto; }
  .shares { gap: 0; font-size: 0.85rem; }
  .figures span { display: block; }
  .bar { align-items: start; }
  .detail { display: block; margin: 0; }
  dialog { max-width: 100vw; height: 100dvh; max-height: none; padding: 0.75rem; border: 0; border-radius: 0; }
  tr { display: grid; grid-template-columns: minmax(0, 1fr) auto; padding: 0.35rem 0; border-bottom: 1px solid var(--border); }
  thead { position: absolute; clip-path: inset(50%); }
  tr > :nth-child(n) { width: auto; padding: 0; border: 0; }
  tr > :first-child { grid-column: 1 / -1; }
  .pager { flex-wrap: wrap; }
  output { flex-basis: 100%; }
  #save { margin-right: auto; }
  td + td { color: var(--muted); }
}
@media (forced-colors: active) {
  .track span, .stack span { forced-color-adjust: none; background: CanvasText; }
}
@media print {
  :root { font-size: 13px; print-color-adjust: exact; }
  body { padding: 0; font-size: 1rem; }
  li, tr, section:not(:has(details[open])) { break-inside: avoid; }
  .find, dialog button, dialog input, .pager, details[open] summary { display: none; }
  #formats > p { visibility: hidden; }
  .on-paper { display: block; }
  .notice, .overview { order: -2; }
  #conditions, #damage { order: -1; }
  summary::after { content: " are not printed"; }
  h2, section > p { break-after: avoid; }
  a { color: inherit; text-decoration: none; }
  body:has(dialog[open]) > :is(header, main, footer), dialog::backdrop { display: none; }
  dialog[open] { display: block; position: absolute; inset: 0 0 auto; margin: 0; width: auto; max-width: none; height: auto; max-height: none; padding: 0; overflow: visible; border: 0; }
  .rows { overflow: visible; }
}
`;
