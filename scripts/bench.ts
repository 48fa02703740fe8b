// Measures us beside the real peers, and prints the table of docs/performance.md.
// Usage: npm run bench [-- ROW…]
import { availableParallelism, cpus, loadavg, totalmem } from "node:os";
import { archivesRow } from "./bench/archive-rows.ts";
import {
  applicationRow,
  droidRow,
  siegfriedLargeRow,
  siegfriedRow,
  sizeRow,
} from "./bench/engine-rows.ts";
import { enrichRow } from "./bench/enrich-row.ts";
import { jsonRow, largeRow, mixedRow } from "./bench/identify-rows.ts";
import { readerRow, writerRow } from "./bench/library-rows.ts";
import { type Row, tableLine } from "./bench/report.ts";
import { filesRow, rulesRow } from "./bench/scale-rows.ts";
import { scanRow } from "./bench/scan-row.ts";
import { pronomRow, startRow } from "./bench/start-rows.ts";
import { xmlRow } from "./bench/xml-row.ts";

const ROWS: Readonly<Record<string, Row>> = {
  json: jsonRow,
  mixed: mixedRow,
  large: largeRow,
  xml: xmlRow,
  archives: archivesRow,
  files: filesRow,
  rules: rulesRow,
  siegfried: siegfriedRow,
  "siegfried-large": siegfriedLargeRow,
  droid: droidRow,
  application: applicationRow,
  enrich: enrichRow,
  size: sizeRow,
  start: startRow,
  pronom: pronomRow,
  scan: scanRow,
  reader: readerRow,
  writer: writerRow,
};

const asked = process.argv.slice(2);
if (asked.some((name) => !Object.hasOwn(ROWS, name))) {
  console.error(`the rows are: ${Object.keys(ROWS).join(", ")}`);
  console.error("example: npm run bench -- json start");
  process.exit(2);
}
// Node reads these certificates at every start, which would flatter each ratio over `node -e 0`.
delete process.env.NODE_EXTRA_CA_CERTS;

console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB,`,
  `${process.platform} ${process.arch}, Node ${process.version},`,
  `load average ${loadavg()[0]?.toFixed(1)} at the start\n`,
);
console.log("| Row | Measure | Result | Target | From |\n|---|---|---|---|---|");
for (const [name, row] of Object.entries(ROWS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  for (const figure of row()) console.log(tableLine(name, figure));
}
console.error(`\ntook ${Math.round(process.uptime())} s`);
