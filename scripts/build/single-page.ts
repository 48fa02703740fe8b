// Makes a page that is one file: the worker inside the page's script, and that inside the page.
// iconv-lite asks for `buffer` and `string_decoder`, and gets the packages of those names.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { THEME_CSS } from "../../src/html/theme.ts";
import type { Registry } from "../../src/language/entry.ts";
import { inlineRegistry } from "./inline-registry.ts";
import { licencesOf } from "./licences.ts";

export interface SinglePage extends Pick<BuildOptions, "define"> {
  /** The name of its folder in src/, and of its file in dist/. */
  readonly name: string;
  /** It shows a page of its own making in a frame, which inherits its policy. */
  readonly hasFrame?: boolean;
}

export async function buildSinglePage(registry: Registry, page: SinglePage): Promise<void> {
  const { name, define } = page;
  const [worker, styles] = await Promise.all([
    bundle(`src/${name}/worker/main.ts`, { plugins: [inlineRegistry(registry)] }),
    bundle(`src/${name}/page/styles/index.css`),
  ]);
  const main = await bundle(`src/${name}/page/main.ts`, {
    define: { ...define, WORKER_SOURCE: JSON.stringify(worker.text) },
  });
  const licences = licencesOf([...worker.inputs, ...main.inputs]);
  writeFileSync(`dist/${name}.html`, assemble(page, main.text, styles.text, licences));
}

async function bundle(entry: string, options: BuildOptions = {}) {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    // Managed desktops lag behind, so newer syntax is rewritten for these.
    target: ["chrome111", "firefox115", "safari16.4"],
    legalComments: "none",
    metafile: true,
    write: false,
  });
  return { text: outputFiles[0]?.text ?? "", inputs: Object.keys(metafile.inputs) };
}

function assemble(
  { name, hasFrame }: SinglePage,
  code: string,
  styles: string,
  licences: string,
): string {
  // In a script element, "<!--" can keep the closing tag from being seen.
  const script = code.replaceAll("<!--", "\\x3C!--");
  const hash = createHash("sha256").update(script).digest("base64");
  const policy = [
    "default-src 'none'",
    ...(hasFrame
      ? ["script-src 'unsafe-inline'", "frame-src blob:"]
      : [`script-src 'sha256-${hash}'`]),
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<title>json2pronom ${name}</title>
<link rel="icon" href="data:,">
<style>${THEME_CSS}${styles}</style>
</head>
<body>
<noscript>The ${name} needs JavaScript.</noscript>
<script>${script}</script>
</body>
</html>
<!--
${licences.replace(/--+!?>/g, "")}
-->
`;
}
