// Bundles the commands and the library into dist/.
import { readdirSync, rmSync } from "node:fs";
import { parse } from "node:path";
import { build } from "esbuild";

const commands = readdirSync("src/cli/bin").map((name) => ({
  in: `src/cli/bin/${name}`,
  out: parse(name).name,
}));

rmSync("dist/chunks", { recursive: true, force: true });
await build({
  entryPoints: [...commands, { in: "src/index.ts", out: "index" }],
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20",
});
