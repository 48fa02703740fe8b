#!/usr/bin/env node
import { Command } from "commander";
import { VERSION } from "../../version.ts";
import { run } from "../run.ts";

await run(new Command("json2pronom").version(VERSION));
