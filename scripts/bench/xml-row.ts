import { appendFileSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { sharedFiles } from "../../tests/support/shared-data.ts";
import { scratch } from "./collections.ts";
import { ours, peakMemory, race } from "./measure.ts";
import { siegfried } from "./peers.ts";
import { type Figure, ratio } from "./report.ts";

const COPIES = 20;

export function xmlRow(): Figure[] {
  const files = sharedFiles("xml");
  const folder = copiesOf(files);
  const small = race(5, { ours: ours("jsonid", folder), siegfried: siegfried(folder) });
  const file = writeLargeXml(files, 1e9);
  const large = race(1, {
    ours: ours("jsonid", file),
    xmllint: ["xmllint", "--stream", "--noout", file],
  });
  const memory = peakMemory(ours("jsonid", file));
  rmSync(file);
  return [
    ratio("A folder of real XML files, over siegfried", small.ours, small.siegfried, 1),
    ratio("1 GB of XML, over `xmllint --stream --noout`", large.ours, large.xmllint, 2),
    { measure: "1 GB of XML: peak memory", value: memory, unit: "MB", target: 200 },
  ];
}

function copiesOf(files: readonly string[]): string {
  const folder = scratch("xml");
  mkdirSync(folder);
  files.forEach((file, index) => {
    const at = (copy: number) => join(folder, `${copy}-${index}-${basename(file)}`);
    writeFileSync(at(0), readFileSync(file));
    for (let copy = 1; copy < COPIES; copy++) linkSync(at(0), at(copy));
  });
  return folder;
}

/** Real documents over and over in one METS file, as a transfer wraps them. */
function writeLargeXml(files: readonly string[], size: number): string {
  const path = scratch("large.xml");
  const documents = files
    .map((file) => readFileSync(file, "utf8").replace(/^\ufeff?<\?xml.*?\?>/s, ""))
    .filter((text) => !text.includes("<!DOCTYPE"));
  const block = Buffer.from(documents.map((text) => `<dmdSec>${text}</dmdSec>\n`).join(""));
  writeFileSync(path, '<?xml version="1.0"?>\n<mets xmlns="http://www.loc.gov/METS/">\n');
  for (let left = size; left > 0; left -= block.length) appendFileSync(path, block);
  appendFileSync(path, "</mets>\n");
  return path;
}
