import { rmSync } from "node:fs";
import { jsonCollection, mixedCollection, scratch, writeLargeFile } from "./collections.ts";
import { type Command, ours, peakMemory, race } from "./measure.ts";
import { droid, parseLoop, pythonJsonid, siegfried } from "./peers.ts";
import { type Figure, ratio } from "./report.ts";

export function jsonRow(): Figure[] {
  const folder = jsonCollection(5);
  const ms = race(9, {
    ours: ours("jsonid", folder),
    loop: parseLoop(folder),
    python: pythonJsonid(folder),
    siegfried: siegfried(folder),
  });
  return [
    ratio("Five copies of SchemaStore's JSON, over a `JSON.parse` loop", ms.ours, ms.loop, 1),
    ratio("Python jsonid, over that loop", ms.python, ms.loop),
    ratio("siegfried, over that loop", ms.siegfried, ms.loop),
  ];
}

export function mixedRow(): Figure[] {
  const folder = mixedCollection();
  const ms = race(3, {
    ours: ours("jsonid", folder),
    python: pythonJsonid(folder),
    siegfried: siegfried(folder),
    droid: droid(folder),
  });
  rmSync(folder, { recursive: true });
  return [
    ratio("A mixed collection, over Python jsonid", ms.ours, ms.python, 1),
    ratio("The same, over siegfried", ms.ours, ms.siegfried, 1),
    ratio("The same, over DROID", ms.ours, ms.droid, 1),
  ];
}

const PARSE_FILE = 'JSON.parse(require("node:fs").readFileSync(process.argv[1], "utf8"))';

export function largeRow(): Figure[] {
  const tenth = writeLargeFile(scratch("tenth.json"), "json", 100e6);
  const parse: Command = [process.execPath, "-e", PARSE_FILE, tenth];
  return (["json", "jsonl"] as const).flatMap((syntax) => {
    const file = writeLargeFile(scratch(`large.${syntax}`), syntax, 1e9);
    const ms = race(2, { ours: ours("jsonid", file), parse });
    const memory = peakMemory(ours("jsonid", file));
    rmSync(file);
    const name = `1 GB of ${syntax === "json" ? "JSON" : "JSON Lines"}`;
    return [
      ratio(`${name}: time for each 100 MB, over \`JSON.parse\``, ms.ours / 10, ms.parse, 1),
      { measure: `${name}: peak memory`, value: memory, unit: "MB", target: 200 },
    ];
  });
}
