import { type Html, html } from "./html.ts";
import { THEME_CSS } from "./theme.ts";

export interface Page<Helpers extends object> {
  readonly title: string;
  /** Added to the theme. */
  readonly css: string;
  readonly body: Html;
  /** The page holds this function's text, so it can use nothing from outside itself. */
  readonly script: (helpers: Helpers) => void;
  /** Functions of the same kind, which `script` is given. */
  readonly helpers: Helpers;
}

/** The page may load nothing from anywhere. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

/** What these pages share beyond the theme, which the workbench has too. */
const DOCUMENT_CSS = `
table { width: 100%; border-spacing: 0; }
th, td { padding: 0.4rem 0.5rem; border-bottom: 1px solid var(--border); }
th { position: sticky; top: 0; z-index: 1; background: var(--surface); color: var(--muted); text-align: left; }
summary { color: var(--accent); }
a, code { unicode-bidi: isolate; }
.notice { padding: 0.6rem 0.9rem; background: var(--warning-soft); color: var(--warning); border-radius: var(--radius); overflow-wrap: anywhere; }
@media print {
  body { background: none; }
  th { position: static; }
  summary { color: inherit; }
}
`;

/** One HTML file that needs no other. */
export function renderDocument<Helpers extends object>(page: Page<Helpers>): string {
  const { title, css, body, script, helpers } = page;
  const named = Object.entries(helpers).map(([name, helper]) => `${name}: ${helper}`);
  // Run from source, tsx wraps the inner functions in calls to `__name`.
  const call = `const __name = (named) => named;\n(${script})({${named.join(", ")}});`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${{ markup: THEME_CSS + DOCUMENT_CSS + css }}</style>
</head>
<body>
${body}
<script>${{ markup: call }}</script>
</body>
</html>
`.markup;
}
