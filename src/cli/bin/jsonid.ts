#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command } from "commander";
import { createIdentifier } from "../../runtime/identifier.ts";
import { VERSION } from "../../version.ts";
import { loadRegistry } from "../load-registry.ts";
import { log } from "../report.ts";
import { run } from "../run.ts";
import { walk } from "../walk.ts";

const program = new Command("jsonid")
  .version(VERSION)
  .argument("<paths...>")
  .option("--all", "print every match")
  .option("--registry <path>", "add local entries", (path, all: string[] = []) => [...all, path])
  .option("--no-builtin", "leave out the built-in entries")
  .action(async (paths: string[], options) => {
    const { identify } = createIdentifier(await loadRegistry(options));
    for (const { path, location, problem } of walk(paths)) {
      if (problem) {
        log(`warning: ${path}: ${problem}`);
        continue;
      }
      const { mime, charset, matches, allMatches } = identify(readFileSync(location));
      const results = (options.all ? allMatches : matches).map(
        ({ entry }) => `${mime}; charset=${charset}; doctype="${entry.name}"; ref=${entry.id}`,
      );
      if (results.length > 0) console.log(`${path}\t[${results.length}]\t${results.join(" | ")}`);
    }
  });

await run(program);
