/** `.live` is set by the page's script. Without it, and on paper, every entry is shown in turn. */
export const PAGE_CSS: string = `
body { max-width: 90rem; margin: 0 auto; padding: 0 1.25rem 1.25rem; }
header { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 1rem; padding-top: 1.1rem; }
h1 { font-size: 1.35rem; }
header p { margin: 0; }
form { display: none; flex-wrap: wrap; align-items: center; gap: 0.5rem; margin: 0.8rem 0; }
input { flex: 1 1 22rem; min-width: 0; }
input, select { height: 2.4rem; }
output { min-width: 8.5rem; margin-left: auto; text-align: right; }
.list, .details { background: var(--surface); }

th {
  font-size: 0.68rem;
  letter-spacing: 0.03em;
  text-transform: uppercase;
}
tr > :first-child { width: 6.6rem; padding-left: 1rem; }
tr > :nth-child(n + 3) { width: 1%; padding-inline: 0.4rem; text-align: center; }
tr > :last-child { display: none; }
td[id] { color: var(--muted); font: 0.82rem var(--mono); }
td a { color: inherit; text-decoration: none; overflow-wrap: anywhere; }
td a::after { content: " " attr(data-version); color: var(--muted); }
tr[data-traits~="local"] td[id] { color: var(--warning); overflow-wrap: anywhere; }
.yes, .no { font-size: 0; }
.yes::before { content: "✓" / ""; color: var(--good); font-size: 0.9rem; font-weight: 700; }
.list h2 { padding: 1.25rem 1rem 0.25rem; font-size: 0.95rem; }
.nothing { padding: 2rem 1rem; text-align: center; }

article { padding: 1.25rem 1.5rem 1.5rem; overflow-wrap: anywhere; }
article h2 { font-size: 1.45rem; }
article h3 { margin: 1.4rem 0 0.5rem; font-size: 1rem; }
article p { margin: 0.5rem 0; }
article .tags { display: flex; flex-wrap: wrap; align-items: center; gap: 0.35rem; margin-top: 0; }
.tags code { margin-right: 0.3rem; color: var(--muted); }
.badge.local { background: var(--warning-soft); color: var(--warning); }
.links { display: flex; flex-wrap: wrap; gap: 0.25rem 1.1rem; margin: 0.75rem 0; padding: 0; list-style: none; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.2rem 1.25rem; margin: 0.9rem 0; }
dt { color: var(--muted); }
dd { margin: 0; }
.rule, .rule ul { margin: 0; padding-left: 1.25rem; }
.rule li { margin: 0.25rem 0; }
.rule code { padding: 0.1rem 0.3rem; background: var(--accent-soft); border-radius: 4px; }
details { margin-top: 0.75rem; }
details ul { margin: 0; }
.notice { margin: 1.25rem; }
[open] summary { margin-bottom: 0.5rem; }

@media screen {
  .live { display: flex; flex-direction: column; height: 100dvh; min-height: 26rem; }
  .live form { display: flex; }
  .live main { display: grid; flex: 1; grid-template: minmax(0, 1fr) / 8fr 7fr; gap: 1rem; min-height: 0; }
  .live .list, .live .details {
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .live .list { scroll-padding-top: 2.1rem; }
  .live main:has(.nothing:not([hidden])) { display: block; }
  .list:has(.nothing:not([hidden])) + .details { display: none; }
  .live tbody tr { cursor: pointer; }
  .live tbody tr:hover { background: var(--sunken); }
  .live tbody tr:has([aria-current]) { background: var(--accent-soft); }
  .live tr:has([aria-current]) td[id] { box-shadow: inset 3px 0 var(--accent); }
}
@media screen and (max-width: 75rem) {
  tr > :nth-child(n + 4) { display: none; }
}
@media screen and (max-width: 56rem) {
  .live main { grid-template-columns: 5fr 6fr; gap: 0.75rem; }
  input { flex-basis: 100%; }
  tr > :nth-child(3) { display: none; }
  article { padding: 1rem; }
}
@media screen and (max-width: 40rem) {
  .live { height: auto; }
  .live main { grid-template: 35dvh auto / minmax(0, 1fr); }
}
@media print {
  .list { display: none; }
  article { break-inside: avoid; }
}
`;
