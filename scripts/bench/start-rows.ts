import { writeFileSync } from "node:fs";
import { scratch } from "./collections.ts";
import { ours, race } from "./measure.ts";
import { BARE_NODE } from "./peers.ts";
import { type Figure, ratio } from "./report.ts";

export function startRow(): Figure[] {
  const file = scratch("patch.json");
  writeFileSync(file, '[{"op": "remove", "path": "/a"}]');
  const ms = race(40, {
    node: BARE_NODE,
    json: ours("json2pronom", "patterns/kiln.json"),
    yaml: ours("json2pronom", "patterns/whole-entry.yaml"),
    identify: ours("jsonid", file),
  });
  return [
    ratio("`json2pronom` on one JSON pattern, over `node -e 0`", ms.json, ms.node, 4.5),
    ratio("`json2pronom` on one YAML entry, over `node -e 0`", ms.yaml, ms.node, 4.5),
    ratio("`jsonid` on one file, over `node -e 0`", ms.identify, ms.node, 3.5),
  ];
}

export function pronomRow(): Figure[] {
  const ms = race(7, {
    node: BARE_NODE,
    ours: ours("jsonid", "--pronom", "-o", scratch("pronom.xml")),
  });
  return [ratio("`jsonid --pronom`, over `node -e 0`", ms.ours, ms.node)];
}
