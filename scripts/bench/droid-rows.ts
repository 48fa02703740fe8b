import { statSync } from "node:fs";
import { type DroidRun, timeDroid } from "../../tests/support/engines/droid.ts";
import {
  officialSignaturesPath,
  sharedFiles,
  sharedPath,
} from "../../tests/support/shared-data.ts";
import { schemastoreFiles, scratch } from "./collections.ts";
import { ours, race, run } from "./measure.ts";
import { droid, siegfried } from "./peers.ts";
import { type Figure, megabytes, ratio } from "./report.ts";

/** What our signatures add to the work of real DROID. */
export function droidRow(): Figure[] {
  const official = officialSignaturesPath();
  const merged = scratch("merged.xml");
  run(ours("jsonid", "--pronom", "--merge", official, "-o", merged));
  const compare = (files: readonly string[], jvms: number, passes: number) => {
    // One JVM differs from the next by more than the signatures do, so several take turns.
    const pairs = Array.from({ length: jvms }, () => ({
      merged: timeDroid(merged, files, { passes }),
      official: timeDroid(official, files, { passes }),
    }));
    return (time: Exclude<keyof DroidRun, "answers">): [number, number] => [
      Math.min(...pairs.map((pair) => pair.merged[time])),
      Math.min(...pairs.map((pair) => pair.official[time])),
    ];
  };
  const skeletons = compare(sharedFiles("pronom-skeletons"), 3, 2);
  const sample = schemastoreFiles().filter((_, index) => index % 12 === 0);
  const json = compare(sample, 2, 2);
  const [size, officialSize] = [statSync(merged).size, statSync(official).size];
  return [
    ratio("DROID's scan of the skeletons: merged file over V122", ...skeletons("scanMs"), 1.3),
    ratio(`DROID's scan of ${sample.length} JSON files, likewise`, ...json("scanMs")),
    ratio("DROID's load time, likewise", ...skeletons("loadMs")),
    {
      measure: "Size of the XML, likewise",
      value: size / officialSize,
      from: `${megabytes(size)} / ${megabytes(officialSize)}`,
    },
  ];
}

export function scanRow(): Figure[] {
  const folder = sharedPath("pronom-skeletons");
  const ms = race(3, {
    ours: ours("json2pronom", "scan", officialSignaturesPath(), folder),
    droid: droid(folder),
    siegfried: siegfried(folder),
  });
  return [
    ratio("`json2pronom scan` of the skeletons with V122, over DROID", ms.ours, ms.droid, 1),
    ratio("The same, over siegfried", ms.ours, ms.siegfried),
  ];
}
