// Ends a run of .ci/run: the time of each stage, then the counts. Fails if anything did.
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";

const [folder, totalSeconds] = process.argv.slice(2);
const SLOWEST_SHOWN = 10;

const show = (seconds, text) =>
  console.log(`${String(Math.round(seconds)).padStart(6)} s  ${text}`);

const stages = readFileSync(join(folder, "stages"), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"))
  .map(([name, seconds, outcome]) => {
    const path = join(folder, `${name}.json`);
    const report = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
    return { name, seconds, outcome, report };
  });

console.log("\nSlowest test files:");
stages
  .flatMap(({ report }) => report.testResults ?? [])
  .map(({ name, startTime, endTime }) => [(endTime - startTime) / 1000, relative(".", name)])
  .sort(([a], [b]) => b - a)
  .slice(0, SLOWEST_SHOWN)
  .forEach(([seconds, name]) => {
    show(seconds, name);
  });

console.log("\nStages, of which some overlap:");
for (const { name, seconds, outcome } of stages) show(seconds, `${name}: ${outcome}`);
show(totalSeconds, "in all");

let [passed, failed] = [0, 0];
for (const { outcome, report } of stages) {
  passed += report.numPassedTests ?? 0;
  // A stage that fails with no failed test to show for it counts as one.
  failed += report.numFailedTests || (outcome === "ok" ? 0 : 1);
}
console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
