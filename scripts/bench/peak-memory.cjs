// Preloaded into a process, this ends its stderr with its peak resident memory in bytes.
const { readFileSync, writeSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

function peakKibibytes() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  // On Linux, maxRSS starts from that of the parent.
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]);
}

if (isMainThread) process.on("exit", () => writeSync(2, `\n${peakKibibytes() * 1024}`));
