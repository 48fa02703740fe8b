// Makes dist/workbench.html: the worker inside the page's script, and that inside the page.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import * as z from "zod/mini";
import { THEME_CSS } from "../../src/html/theme.ts";
import { isCoreId, type Registry } from "../../src/language/entry.ts";
import { entrySchema, markerSchema } from "../../src/language/schema.ts";
import { VERSION } from "../../src/version.ts";
import type { BuiltIn, RegistryFile, Word } from "../../src/workbench/built-in.ts";
import { inlineRegistry } from "./inline-registry.ts";
import { licencesOf } from "./licences.ts";

export async function buildWorkbench(registry: Registry): Promise<void> {
  const [worker, styles] = await Promise.all([
    bundle("src/workbench/worker/main.ts", { plugins: [inlineRegistry(registry)] }),
    bundle("src/workbench/page/styles/index.css"),
  ]);
  const builtIn: BuiltIn = {
    version: VERSION,
    workerSource: worker.text,
    vocabulary: { fields: wordsOf(entrySchema), operators: wordsOf(markerSchema) },
    registry: registryFiles(registry),
  };
  const page = await bundle("src/workbench/page/main.ts", {
    define: { WORKBENCH_BUILT_IN: JSON.stringify(builtIn) },
  });
  const licences = licencesOf([...worker.inputs, ...page.inputs]);
  writeFileSync("dist/workbench.html", assemble(page.text, styles.text, licences));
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

function assemble(code: string, styles: string, licences: string): string {
  // In a script element, "<!--" can keep the closing tag from being seen.
  const script = code.replaceAll("<!--", "\\x3C!--");
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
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
<title>json2pronom workbench</title>
<link rel="icon" href="data:,">
<style>${THEME_CSS}${styles}</style>
</head>
<body>
<noscript>The workbench needs JavaScript.</noscript>
<script>${script}</script>
</body>
</html>
<!--
${licences.replace(/--+!?>/g, "")}
-->
`;
}

function wordsOf({ shape }: z.ZodMiniObject): Word[] {
  return Object.entries(shape)
    .filter(([name]) => name !== "$schema")
    .map(([name, schema]) => ({
      name,
      description: z.globalRegistry.get(schema)?.description,
      values: choicesOf(schema),
    }));
}

function choicesOf(schema: unknown): string[] | undefined {
  if (schema instanceof z.ZodMiniEnum) return schema.options.map(String);
  if (schema instanceof z.ZodMiniLiteral) return schema.def.values.map(String);
  if (schema instanceof z.ZodMiniArray) return choicesOf(schema.def.element);
  const isWrapper = schema instanceof z.ZodMiniOptional || schema instanceof z.ZodMiniNullable;
  return isWrapper ? choicesOf(schema.def.innerType) : undefined;
}

function registryFiles({ entries }: Registry): RegistryFile[] {
  return entries
    .filter(({ id }) => !isCoreId(id))
    .map(({ id, name, version, puid, extensions, file }) => ({
      id,
      name: version ? `${name} ${version}` : name,
      puid,
      extensions,
      text: readFileSync(file, "utf8"),
    }));
}
