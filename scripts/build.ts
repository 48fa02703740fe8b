// Bundles the commands, the library and the pages into dist/.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build, type Plugin } from "esbuild";
import * as z from "zod/mini";
import { PatternError } from "../src/language/diagnostic.ts";
import type { Registry } from "../src/language/entry.ts";
import { renderDiagnostic } from "../src/language/render-diagnostic.ts";
import { patternFileSchema } from "../src/language/schema.ts";
import { buildCommands } from "./build/commands.ts";
import { inlineRegistry } from "./build/inline-registry.ts";
import { buildSinglePage } from "./build/single-page.ts";
import { buildWorkbench } from "./build/workbench.ts";

const registry = await compileRegistry();
await buildLibrary([inlineRegistry(registry)]);
writePatternSchema();
await buildCommands(registry);
await Promise.all([
  buildWorkbench(registry),
  buildSinglePage(registry, { name: "survey", hasFrame: true }),
]);

async function compileRegistry(): Promise<Registry> {
  try {
    return (await import("../src/builtin-registry.ts")).builtinRegistry;
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    for (const diagnostic of error.diagnostics) {
      const text = diagnostic.file && readFileSync(diagnostic.file, "utf8");
      console.error(`${renderDiagnostic(diagnostic, text)}\n`);
    }
    process.exit(1);
  }
}

/** The library leaves its dependencies to the program that imports it. */
async function buildLibrary(plugins: Plugin[]): Promise<void> {
  await build({
    entryPoints: ["src/index.ts"],
    outfile: "dist/index.mjs",
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20",
    plugins,
  });
  // The rest of dist/ is CommonJS.
  mkdirSync("dist/types", { recursive: true });
  writeFileSync("dist/types/package.json", '{ "type": "module" }\n');
}

function writePatternSchema(): void {
  const schema = z.toJSONSchema(patternFileSchema);
  writeFileSync("dist/pattern.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
}
