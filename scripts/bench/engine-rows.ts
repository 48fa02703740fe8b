// What our signatures add to the work of the real engines, at 700 formats, over PRONOM's V122 alone.
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SCAN_BUDGET } from "../../src/cli/install/scan-budget.ts";
import { compile } from "../../src/compiler/compile.ts";
import { formatsIn } from "../../src/language/entry.ts";
import { timeDroid } from "../../tests/support/engines/droid.ts";
import { droidAppArguments, makeDroidHome } from "../../tests/support/engines/droid-app.ts";
import { officialSignaturesPath } from "../../tests/support/shared-data.ts";
import { filesIn, scratch } from "./collections.ts";
import { grownRegistry } from "./grown-registry.ts";
import { jsonFiles, largeFiles, manyOtherFiles, otherFiles, xmlFiles } from "./holdings.ts";
import type { Command } from "./measure.ts";
import { siegfriedWith } from "./peers.ts";
import { type Figure, megabytes, ratio, sizeRatio } from "./report.ts";
import { inTurns, type Side, type Usage, usageOf } from "./usage.ts";

/** The sets of files are scanned this often in one process, for its memory to settle. */
const REPEATS = 5;
/** A large file is scanned over and over, up to so many bytes, to stand clear of the time to load. */
const LARGE_TOTAL = 50e6;
const APPLICATION_FILES = 10_000;

const SETS = [
  { kind: "other", label: "other files", folder: otherFiles },
  { kind: "json", label: "JSON files", folder: jsonFiles },
  { kind: "xml", label: "XML files", folder: xmlFiles },
] as const;

function exported(target: "droid" | "siegfried"): string {
  const path = scratch(`${target}.xml`);
  if (existsSync(path)) return path;
  const merge = readFileSync(officialSignaturesPath(), "utf8");
  writeFileSync(path, compile(grownRegistry(), { target, merge }).text);
  return path;
}

function droidFile(side: Side): string {
  return side === "ours" ? exported("droid") : officialSignaturesPath();
}

function runSiegfried(rounds: number, paths: readonly string[]) {
  const sf = { ours: siegfriedWith(exported("siegfried")), official: siegfriedWith() };
  return inTurns(rounds, (side) => usageOf([...sf[side], ...paths]));
}

function siegfriedStart(): [ours: number, official: number] {
  const small = scratch("small.txt");
  writeFileSync(small, "text\n");
  return runSiegfried(3, [small])("ms");
}

export function siegfriedRow(): Figure[] {
  const times = SETS.map(({ kind, label, folder }) =>
    ratio(
      `siegfried on ${count(folder())} ${label}`,
      ...runSiegfried(3, [folder()])("ms"),
      SCAN_BUDGET.siegfried[kind],
    ),
  );
  // Go lets garbage grow as large as what is live, which V122 alone does not reach in a short run.
  const all = SETS.map(({ folder }) => folder());
  const long = runSiegfried(1, Array<string[]>(REPEATS).fill(all).flat());
  return [
    ...times,
    ratio("siegfried's start, which those include", ...siegfriedStart()),
    sizeRatio(
      `Its peak memory, on all three sets ${REPEATS} times over`,
      ...long("peakBytes"),
      2.5,
    ),
  ];
}

export function siegfriedLargeRow(): Figure[] {
  const [oursLoad, officialLoad] = siegfriedStart();
  return [...largeFiles()].map(([kind, path]) => {
    const { size } = statSync(path);
    const times = Math.ceil(LARGE_TOTAL / size);
    const [withOurs, alone] = runSiegfried(2, Array<string>(times).fill(path))("ms");
    const allowed = (10 * Math.max(0, alone - officialLoad)) / times + 50;
    const measure = `${megabytes(size)}, ${kind}: over ten times V122's time and 50 ms`;
    return ratio(measure, Math.max(0, withOurs - oursLoad) / times, allowed, 1);
  });
}

export function droidRow(): Figure[] {
  return SETS.flatMap(({ kind, label, folder }, index) => {
    // One JVM differs from the next by more than some signatures do, so several take turns.
    const used = inTurns<"scanMs" | "loadMs">(2, (side) =>
      timeDroid(droidFile(side), filesIn(folder()), { passes: 3 }),
    );
    const measure = `DROID's matcher on ${count(folder())} ${label}`;
    return [
      ratio(measure, ...used("scanMs"), SCAN_BUDGET.droid[kind]),
      ...(index === SETS.length - 1 ? [ratio("DROID's time to load", ...used("loadMs"))] : []),
    ];
  });
}

/** The DROID application makes a profile of the folder, and exports it. */
export function startToCsv(home: string, folder: string, csv: string): Usage {
  const profile = join(home, "files.droid");
  for (const path of [profile, csv]) rmSync(path, { force: true });
  // The heap is the one that DROID's own start script gives it.
  const droid = (...args: string[]): Command => [
    "java",
    "-Xmx512m",
    `-Dderby.system.home=${home}`,
    ...droidAppArguments(home, args),
  ];
  return usageOf(droid("-a", folder, "-R", "-p", profile), droid("-p", profile, "-e", csv));
}

export function applicationRow(): Figure[] {
  const home = (side: Side) =>
    makeDroidHome(scratch(`droid-${side}`), { signatures: droidFile(side) });
  const homes = { ours: home("ours"), official: home("official") };
  const folder = manyOtherFiles(APPLICATION_FILES);
  const used = inTurns(1, (side) =>
    startToCsv(homes[side], folder, join(homes[side], "files.csv")),
  );
  return [
    ratio(
      `The DROID application on ${count(folder)} other files, from its first start to CSV`,
      ...used("ms"),
      1.4,
    ),
    sizeRatio("Its peak memory", ...used("peakBytes"), 1.3),
  ];
}

export function sizeRow(): Figure[] {
  const [merged, official] = [droidFile("ours"), droidFile("official")];
  const signatures = (path: string) =>
    readFileSync(path, "utf8").split("</InternalSignature>").length;
  const added = signatures(merged) - signatures(official);
  const formats = formatsIn(grownRegistry()).length;
  return [
    {
      measure: "DROID's signatures for each format",
      value: added / formats,
      from: `${added} / ${formats}`,
    },
    sizeRatio("Size of the merged XML", statSync(merged).size, statSync(official).size),
  ];
}

function count(folder: string): number {
  return filesIn(folder).length;
}
