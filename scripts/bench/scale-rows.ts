import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { isCoreId } from "../../src/language/entry.ts";
import type { Marker } from "../../src/language/rule.ts";
import { writeMarker } from "../../src/language/write-marker.ts";
import { jsonCollection, scratch } from "./collections.ts";
import { ours, peakMemory, race } from "./measure.ts";
import { type Figure, ratio } from "./report.ts";

export function filesRow(): Figure[] {
  const few = ours("jsonid", jsonCollection(5));
  const many = ours("jsonid", jsonCollection(50));
  const ms = race(2, { few, many });
  const [low, high] = [peakMemory(few), peakMemory(many)];
  return [
    ratio("Ten times the files: time", ms.many, ms.few, 10),
    {
      measure: "Ten times the files: peak memory",
      value: high / low,
      from: `${Math.round(high)} MB / ${Math.round(low)} MB`,
    },
  ];
}

export function rulesRow(): Figure[] {
  const folder = jsonCollection(5);
  const entries = furtherEntries(9);
  const asNumber = (_: string, value: unknown) =>
    typeof value === "bigint" ? Number(value) : value;
  writeFileSync(scratch("rules.json"), JSON.stringify(entries, asNumber));
  mkdirSync(scratch("rules"));
  for (const [index, entry] of entries.entries()) {
    writeFileSync(scratch("rules", `${index}.yaml`), stringify(entry));
  }
  const oneFile = join(folder, "0", "0.json");
  const inJson = ["--registry", scratch("rules.json")];
  const ms = race(5, {
    builtIn: ours("jsonid", folder),
    json: ours("jsonid", ...inJson, folder),
    yaml: ours("jsonid", "--registry", scratch("rules"), folder),
    builtInStart: ours("jsonid", oneFile),
    jsonStart: ours("jsonid", ...inJson, oneFile),
  });
  const [scan, builtInScan] = [ms.json - ms.jsonStart, ms.builtIn - ms.builtInStart];
  return [
    ratio("Ten times the rules: the scan, less a run on one file", scan, builtInScan, 2),
    ratio(`The whole run, reading ${entries.length} rules from JSON`, ms.json, ms.builtIn),
    ratio("The whole run, reading them from a YAML file each", ms.yaml, ms.builtIn),
  ];
}

/** Variants of each built-in rule. Each has keys of its own, but for that of its first marker. */
function furtherEntries(copies: number): object[] {
  const formats = builtinRegistry.entries.filter(({ id }) => !isCoreId(id));
  return Array.from({ length: copies }).flatMap((_, copy) =>
    formats.map(({ name, markers }, index) => ({
      id: `local/${copy}-${index}`,
      name: `${name} ${copy}`,
      markers: markers
        .map((marker, place) => (place === 0 && markers[1] ? marker : renamed(marker, copy)))
        .map(writeMarker),
    })),
  );
}

function renamed(marker: Marker, copy: number): Marker {
  if (marker.kind === "key") {
    // DOCTYPE and a lone NAMESPACE have no name.
    return { ...marker, key: marker.key && `${marker.key}${copy}` };
  }
  const branches = marker.branches.map((branch) => branch.map((each) => renamed(each, copy)));
  return { ...marker, branches };
}
