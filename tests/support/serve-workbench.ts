import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { ROOT } from "./cli.ts";

/** Runs the command for as long as the test lasts, and gives the address that it prints. */
export async function serveWorkbench() {
  const server = spawn(process.execPath, [join(ROOT, "dist", "json2pronom.js"), "workbench"]);
  onTestFinished(() => void server.kill());
  const [line] = await once(server.stdout, "data");
  return String(line).trim();
}
