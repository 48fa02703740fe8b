// What it costs to have our names without installing anything.
import { readFileSync, writeFileSync } from "node:fs";
import { makeDroidHome } from "../../tests/support/engines/droid-app.ts";
import { mixedCollection, scratch } from "./collections.ts";
import { startToCsv } from "./engine-rows.ts";
import { ours } from "./measure.ts";
import { type Figure, ratio } from "./report.ts";
import { usageOf } from "./usage.ts";

const MILLION = 1_000_000;

export function enrichRow(): Figure[] {
  const [home, csv] = [makeDroidHome(scratch("droid-enrich")), scratch("mixed.csv")];
  const folder = mixedCollection();
  const enrich = (report: string, ...flags: string[]) =>
    usageOf(ours("jsonid", "--enrich", report, ...flags));
  // The first round also makes DROID's table of formats, which later ones reuse.
  const rounds = [1, 2].map(() => ({
    droid: startToCsv(home, folder, csv).ms,
    enrich: enrich(csv, "-o", scratch("enriched.csv")).ms,
  }));
  const least = (side: "droid" | "enrich") => Math.min(...rounds.map((round) => round[side]));
  const page = enrich(millionRows(csv), "--summary", "--report", scratch("million.html"));
  return [
    ratio(
      "DROID's profile and export of a mixed collection and then `--enrich`, over DROID's alone",
      least("droid") + least("enrich"),
      least("droid"),
      1.1,
    ),
    ratio("A million rows from CSV to page, over a minute", page.ms, 60_000, 1),
    { measure: "Its peak memory", value: page.peakBytes / 1e6, unit: "MB", target: 500 },
  ];
}

/** Images with checksums, of which a tenth are copies, under the header of a real export. */
function millionRows(model: string): string {
  const path = scratch("million.csv");
  const columns = readFileSync(model, "utf8").split("\n", 1)[0]?.split(",").slice(0, 18) ?? [];
  writeFileSync(path, `${columns.join(",")}\n`);
  const rowOf = (id: number) => {
    const [name, content] = [`scan-${id}.tif`, id % (0.9 * MILLION)];
    const file = `/accession/series-${Math.floor(id / 1e4)}/box-${Math.floor(id / 100)}/${name}`;
    const hash = content.toString(16).padStart(8, "0").repeat(4);
    const facts = [id, "", `file:${file}`, file, name, "Signature", "Done", 1e5 + content, "File"];
    const format = [1, "fmt/353", "image/tiff", "Tagged Image File Format", ""];
    return `"${[...facts, "tif", "2020-01-02T03:04:05", false, hash, ...format].join('","')}"\n`;
  };
  for (let start = 0; start < MILLION; start += 1e4) {
    const rows = Array.from({ length: 1e4 }, (_, at) => rowOf(start + at));
    writeFileSync(path, rows.join(""), { flag: "a" });
  }
  return path;
}
