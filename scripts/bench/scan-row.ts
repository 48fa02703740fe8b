import { officialSignaturesPath, sharedPath } from "../../tests/support/shared-data.ts";
import { ours, race } from "./measure.ts";
import { droid, siegfried } from "./peers.ts";
import { type Figure, ratio } from "./report.ts";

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
