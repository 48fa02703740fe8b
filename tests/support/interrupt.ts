import { join } from "node:path";
import { cli, folderWith } from "./cli.ts";

/** Runs json2pronom, which gets `signal` just before its `count`th draft is renamed into place. */
export function signalledAtRename(signal, count, args, cwd) {
  const hook = `const fs = require("node:fs"), { renameSync } = fs;
    let left = ${count};
    fs.renameSync = (...args) => {
      if (--left === 0) process.kill(process.pid, "${signal}");
      renameSync(...args);
    };`;
  const path = join(folderWith({ "hook.cjs": hook }), "hook.cjs");
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(path)}` };
  return cli("json2pronom", args, { cwd, env });
}
