import { type Html, html } from "./html.ts";
import { THEME_CSS } from "./theme.ts";

export interface Page {
  readonly title: string;
  /** Added to the theme. */
  readonly css: string;
  readonly body: Html;
  /** The page holds this function's text, so it can use nothing from outside itself. */
  readonly script: (...helpers: never[]) => void;
  /** Functions of the same kind, which `script` gets as its arguments. */
  readonly helpers?: readonly ((...inputs: never[]) => unknown)[];
}

/** The page may load nothing from anywhere. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

/** One HTML file that needs no other. */
export function renderDocument({ title, css, body, script, helpers = [] }: Page): string {
  // Run from source, tsx wraps the inner functions in calls to `__name`.
  const call = `const __name = (named) => named;\n(${script})(${helpers.join(", ")});`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${{ markup: THEME_CSS + css }}</style>
</head>
<body>
${body}
<script>${{ markup: call }}</script>
</body>
</html>
`.markup;
}
