// Bundles the commands and the library into dist/.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";
import * as z from "zod";
import { PatternError } from "../src/language/diagnostic.ts";
import type { Registry } from "../src/language/entry.ts";
import { renderDiagnostic } from "../src/language/render-diagnostic.ts";
import { patternFileSchema } from "../src/language/schema.ts";
import { inlineRegistry } from "./build/inline-registry.ts";
import { oneStartupChunk } from "./build/one-startup-chunk.ts";
import { buildWorkbench } from "./build/workbench.ts";

const registry = await compileRegistry();
await bundleForNode([inlineRegistry(registry)]);
await buildWorkbench(registry);
writePatternSchema();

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

async function bundleForNode(plugins: Plugin[]): Promise<void> {
  const options: BuildOptions = {
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20",
  };
  rmSync("dist/chunks", { recursive: true, force: true });
  await build({ ...options, entryPoints: ["src/index.ts"], plugins });
  for (const name of readdirSync("src/cli/bin")) {
    const command = `src/cli/bin/${name}`;
    await build({
      ...options,
      entryPoints: [command],
      plugins: [...plugins, oneStartupChunk(command)],
    });
  }
}

function writePatternSchema(): void {
  const schema = z.toJSONSchema(patternFileSchema);
  writeFileSync("dist/pattern.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
}
