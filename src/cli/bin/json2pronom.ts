#!/usr/bin/env node
import { Command } from "commander";
import { VERSION } from "../../version.ts";
import { addCompileAction } from "../compile/command.ts";
import { run } from "../run.ts";

const program = new Command("json2pronom")
  .description("Compile a JSON pattern to byte signatures for DROID.")
  .version(VERSION)
  .enablePositionalOptions();
addCompileAction(program);
await run(program);
