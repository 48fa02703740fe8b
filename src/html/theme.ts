/** Colours and base styles that the pages share. They follow the system's light or dark mode. */
export const THEME_CSS: string = `
:root {
  color-scheme: light dark;
  --background: #f7f6f2;
  --surface: #ffffff;
  --sunken: #f1efe9;
  --border: #dcd9d0;
  --control-border: #8b877c;
  --text: #1f2328;
  --muted: #5c6067;
  --accent: #0b5c8a;
  --accent-soft: #e2eff7;
  --on-accent: #ffffff;
  --good: #1a6b3c;
  --good-soft: #e1f3e7;
  --warning: #7d5200;
  --warning-soft: #fbf0d3;
  --bad: #b02a2a;
  --bad-soft: #fbe6e4;
  --radius: 6px;
  --sans: system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
  --mono: ui-monospace, "Cascadia Mono", Consolas, Menlo, "Liberation Mono", monospace;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --background: #14171b;
    --surface: #1c2026;
    --sunken: #14171b;
    --border: #333942;
    --control-border: #707885;
    --text: #e4e7eb;
    --muted: #a0a8b3;
    --accent: #7cc0ec;
    --accent-soft: #1d3344;
    --on-accent: #0d1a23;
    --good: #74d39a;
    --good-soft: #193326;
    --warning: #e8c268;
    --warning-soft: #3a3017;
    --bad: #f59690;
    --bad-soft: #402120;
  }
}
*, *::before, *::after { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--background); color: var(--text); font: 15px/1.5 var(--sans); }
h1, h2, h3 { margin: 0; line-height: 1.25; }
a { color: var(--accent); text-underline-offset: 2px; }
code, pre, kbd { font-family: var(--mono); font-size: 0.9em; }
pre {
  margin: 0;
  padding: 0.75rem 0.9rem;
  background: var(--sunken);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
input, select, button, textarea {
  padding: 0.4rem 0.6rem;
  background: var(--surface);
  color: inherit;
  font: inherit;
  border: 1px solid var(--control-border);
  border-radius: var(--radius);
}
button, summary { cursor: pointer; }
::placeholder { color: var(--muted); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
.muted { color: var(--muted); }
.badge {
  padding: 0.1rem 0.55rem;
  background: var(--accent-soft);
  color: var(--accent);
  border-radius: 1rem;
  font-size: 0.8rem;
  font-weight: 600;
  white-space: nowrap;
}
`;
