// Measures the registry on the shared data: recall and wrong names per format, then the targets.
import { builtinRegistry } from "../src/builtin-registry.ts";
import { identifyDataSet, readJsonidAnswers } from "./accuracy/data-sets.ts";
import { findLostIds, judge } from "./accuracy/judge.ts";
import { findStaleLabels, readDroppedIds, readLabels } from "./accuracy/labels.ts";
import { describeFaults, describeLeftOut, tabulateFormats } from "./accuracy/report.ts";
import { keptIdsTarget, recallTarget, wrongNamesTarget } from "./accuracy/targets.ts";

function measure(name: string) {
  const labels = readLabels(name);
  const files = identifyDataSet(name);
  const stale = findStaleLabels(labels, files, builtinRegistry);
  if (stale.length > 0) {
    for (const problem of stale) console.error(`scripts/accuracy/labels/${name}.yaml: ${problem}`);
    process.exit(1);
  }
  return { name, labels, files, outcomes: judge(files, labels) };
}

const wild = measure("wild");
const schemastore = measure("schemastore");
const xml = measure("xml");
const answers = readJsonidAnswers("jsonid-samples");
const dropped = readDroppedIds();
const lost = findLostIds(identifyDataSet("jsonid-samples"), answers, dropped);

const targets = [
  recallTarget(wild.outcomes),
  wrongNamesTarget(schemastore.outcomes),
  recallTarget(xml.outcomes, "xml"),
  wrongNamesTarget(xml.outcomes, "xml", 0),
  keptIdsTarget(lost, answers.length - dropped.length),
];

const sections = [
  tabulateFormats(builtinRegistry, [wild, schemastore, xml]),
  describeLeftOut(wild),
  describeLeftOut(schemastore),
  describeFaults(wild, ["wrong", "several", "missed"]),
  describeFaults(xml, ["wrong", "several", "missed"]),
  // Most of these files are fragments that test one key, so a miss is no fault.
  describeFaults(schemastore, ["wrong", "several"]),
  dropped.map(({ path, id, reason }) => `dropped: jsonid-samples/${path}: ${id}. ${reason}`),
  lost.map(({ path, id }) => `lost: jsonid-samples/${path}: ${id}`),
  targets.map(({ holds, text }) => `${holds ? "ok  " : "FAIL"} ${text}`),
];
console.log(
  sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n"),
);
if (!targets.every(({ holds }) => holds)) process.exitCode = 1;
