// What our signatures add to the work of the real engines, over PRONOM's V122 alone.
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { formatsIn } from "../../src/language/entry.ts";
import { timeDroid } from "../../tests/support/engines/droid.ts";
import { droidAppArguments, makeDroidHome } from "../../tests/support/engines/droid-app.ts";
import { officialSignaturesPath } from "../../tests/support/shared-data.ts";
import { filesIn, scratch } from "./collections.ts";
import { jsonFiles, largeFiles, otherFiles } from "./holdings.ts";
import { type Command, ours, run } from "./measure.ts";
import { siegfriedWith } from "./peers.ts";
import { type Figure, megabytes, ratio, sizeRatio } from "./report.ts";
import { inTurns, type Side, type Usage, usageOf } from "./usage.ts";

/** The sets of files are scanned this often in one process, for its memory to settle. */
const REPEATS = 5;
/** A large file is scanned over and over, up to so many bytes, to stand clear of the time to load. */
const LARGE_TOTAL = 50e6;

function exported(target: "droid" | "siegfried"): string {
  const path = scratch(`${target}.xml`);
  const options = ["--target", target, "--merge", officialSignaturesPath(), "-o", path];
  if (!existsSync(path)) run(ours("jsonid", "--pronom", ...options));
  return path;
}

function droidFile(side: Side): string {
  return side === "ours" ? exported("droid") : officialSignaturesPath();
}

export function siegfriedRow(): Figure[] {
  const sf = { ours: siegfriedWith(exported("siegfried")), official: siegfriedWith() };
  const scan = (...paths: string[]) => inTurns(3, (side) => usageOf([...sf[side], ...paths]));
  const [others, json] = [scan(otherFiles()), scan(jsonFiles())];
  // Go lets garbage grow as large as what is live, which V122 alone does not reach in a short run.
  const long = inTurns(1, (side) =>
    usageOf([...sf[side], ...Array<string[]>(REPEATS).fill([otherFiles(), jsonFiles()]).flat()]),
  );

  const small = scratch("small.txt");
  writeFileSync(small, "text\n");
  const [oursLoad, officialLoad] = scan(small)("ms");
  const large = [...largeFiles()].map(([kind, path]) => {
    const { size } = statSync(path);
    const times = Math.ceil(LARGE_TOTAL / size);
    const [withOurs, alone] = scan(...Array<string>(times).fill(path))("ms");
    const allowed = (10 * Math.max(0, alone - officialLoad)) / times + 50;
    const measure = `${megabytes(size)}, ${kind}: over ten times V122's time and 50 ms`;
    return ratio(measure, Math.max(0, withOurs - oursLoad) / times, allowed, 1);
  });
  return [
    ratio(`siegfried on ${count(otherFiles())} files that are not JSON`, ...others("ms"), 2),
    ratio(`siegfried on ${count(jsonFiles())} JSON files`, ...json("ms"), 5),
    ratio("siegfried's start, which both include", oursLoad, officialLoad),
    sizeRatio(
      `siegfried's peak memory, on both sets ${REPEATS} times over`,
      ...long("peakBytes"),
      2,
    ),
    sizeRatio("The same, on the files that are not JSON once", ...others("peakBytes")),
    sizeRatio("The same, on the JSON files once", ...json("peakBytes")),
    ...large,
  ];
}

export function droidRow(): Figure[] {
  // One JVM differs from the next by more than some signatures do, so several take turns.
  const scan = (folder: string) =>
    inTurns<"scanMs" | "loadMs">(2, (side) =>
      timeDroid(droidFile(side), filesIn(folder), { passes: 3 }),
    );
  const [others, json] = [scan(otherFiles()), scan(jsonFiles())];
  return [
    ratio(
      `DROID's matcher on ${count(otherFiles())} files that are not JSON`,
      ...others("scanMs"),
      1.5,
    ),
    ratio(`DROID's matcher on ${count(jsonFiles())} JSON files`, ...json("scanMs"), 6),
    ratio("DROID's time to load", ...others("loadMs")),
  ];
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
  // The first round also makes the table of formats, which later ones reuse.
  const used = inTurns(2, (side) =>
    startToCsv(homes[side], otherFiles(), join(homes[side], "files.csv")),
  );
  return [
    ratio(
      `The DROID application on ${count(otherFiles())} files that are not JSON, from start to CSV`,
      ...used("ms"),
      1.15,
    ),
    sizeRatio("Its peak memory", ...used("peakBytes"), 1.3),
  ];
}

export function sizeRow(): Figure[] {
  const [merged, official] = [droidFile("ours"), droidFile("official")];
  const signatures = (path: string) =>
    readFileSync(path, "utf8").split("</InternalSignature>").length;
  const added = signatures(merged) - signatures(official);
  const formats = formatsIn(builtinRegistry).length;
  return [
    {
      measure: "DROID's signatures for each format",
      value: added / formats,
      target: 3,
      from: `${added} / ${formats}`,
    },
    sizeRatio("Size of the merged XML", statSync(merged).size, statSync(official).size, 2.5),
  ];
}

function count(folder: string): number {
  return filesIn(folder).length;
}
