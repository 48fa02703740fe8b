const POINT = '{"type":"Point","coordinates":[3,4]}';
const LINKED = '{"@context":"https://schema.org","name":"Kiln"}';
const NOTEBOOK = '{"cells":[],"metadata":{},"nbformat":4,"nbformat_minor":5}';
const PACKAGE = '{"name":"kiln","version":"1.0.0","main":"a.js","scripts":{"test":"t"}}';

const METS = '<m:mets xmlns:m="http://www.loc.gov/METS/"><m:structMap/></m:mets>';

const CONTENTS = {
  empty: "",
  text: "A kiln is an oven.\n",
  binary: Buffer.from([0x03, 0x00, 0x91, 0x07, 0xfe, 0x00, 0x01, 0x02]),
  toml: '[package]\nname = "kiln"\nversion = "1.0.0"\n',
  cut: POINT.slice(0, -6),
  commented: `// a site\n${POINT}\n`,
  number: "42\n",
};

/** Files that are not JSON, or not whole, under every one of the extensions. */
export function damagedFiles(extensions) {
  return Object.fromEntries(
    extensions.flatMap((extension) =>
      Object.entries(CONTENTS).map(([kind, content]) => [`${kind}.${extension}`, content]),
    ),
  );
}

/** Sound files under names that their writers do give them, so that no warning is due. */
export const FAIRLY_NAMED = {
  "point.json": POINT,
  "point.geojson": POINT,
  "linked.json": LINKED,
  "linked.jsonld": LINKED,
  "notebook.json": NOTEBOOK,
  "notebook.ipynb": NOTEBOOK,
  "package.json": PACKAGE,
  "lines.json": '{"a":1}\n{"a":2}\n',
  "lines.jsonl": '{"a":1}\n{"a":2}\n',
  "points.jsonl": `${POINT}\n${POINT}\n`,
  "one-record.jsonl": '{"a":1}\n',
  "mets.xml": METS,
  "wide-mets.xml": Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${METS}`, "utf16le"),
  "wide-plain.xml": Buffer.from('\ufeff<?xml version="1.0" encoding="UTF-16"?><a/>', "utf16le"),
  "drawing.html": '<!DOCTYPE html><html><svg xmlns="http://www.w3.org/2000/svg"></svg></html>',
};

/** Sound files under wrong names. */
export const MISNAMED = { "point.txt": POINT, "package.pdf": PACKAGE, linked: LINKED };
