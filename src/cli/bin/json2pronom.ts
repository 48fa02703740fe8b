#!/usr/bin/env node
import { Command } from "commander";
import { VERSION } from "../../version.ts";
import { addAuthorCommands } from "../author/commands.ts";
import { addCompileAction } from "../compile/command.ts";
import { run } from "../run.ts";
import { addScanCommand } from "../scan/command.ts";

const program = new Command("json2pronom")
  .description("Compile a JSON pattern to byte signatures for DROID.")
  .version(VERSION)
  .enablePositionalOptions();
addCompileAction(program);
addAuthorCommands(program);
addScanCommand(program);
await run(program);
