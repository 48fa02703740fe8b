// Installs the container entries, and runs each engine once on their samples and on other ZIP files.
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { generateSamples } from "../../src/authoring/samples/generate-samples.ts";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { cli, folderWith } from "../support/cli.ts";
import { zipPattern, zipWith } from "../support/containers.ts";
import { makeDroidHome, profileWithDroid } from "../support/engines/droid-app.ts";
import { execute } from "../support/engines/install.ts";
import { installSiegfried } from "../support/engines/siegfried.ts";
import { makeSiegfriedHome } from "../support/engines/siegfried-extended.ts";
import { entryOf } from "../support/patterns.ts";

const key = (KEY) => ({ KEY, EXISTS: null });
const PATTERNS = [
  zipPattern("dev/kiln", { member: "kiln.json", requires: "glaze.png" }, "firing", {
    extensions: "kilnz",
  }),
  zipPattern("dev/loom", ["loom.json", "*/loom.json"], "warp"),
  zipPattern("dev/jacquard", "*/loom.json", "cards", { markers: [key("warp"), key("cards")] }),
  zipPattern("dev/press", "*/press.json", "", {
    name: "Press",
    markers: [{ ANY: [key("platen"), key("cylinder")] }],
  }),
  {
    id: "dev/score",
    container: { member: "score.xml" },
    markers: [{ ROOT: "score", NAMESPACE: "urn:example:score" }],
  },
  zipPattern("dev/package", "datapackage.json", "kiln_resources"),
  // siegfried 1.11.1 misreads PRONOM's own signature for WACZ, and so calls such a file ZIP.
  zipPattern("dev/wacz", "datapackage.json", "wacz_version", {
    puid: "fmt/1840",
    extensions: "wacz",
  }),
];
const ENTRIES = [
  ...builtinRegistry.entries.filter(({ container }) => container),
  ...PATTERNS.map(entryOf),
];

const ZIP = "x-fmt/263";
const OURS = { "loom.json": '{"warp":1}' };
const DOCX = {
  "[Content_Types].xml":
    '<Types><Override ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>',
};
const ODT = {
  mimetype: "application/vnd.oasis.opendocument.text",
  "META-INF/manifest.xml":
    '<manifest:manifest><manifest:file-entry manifest:media-type="application/vnd.oasis.opendocument.text"/></manifest:manifest>',
  "content.xml": '<office:document-content office:version="1.2"/>',
};
const EPUB = { mimetype: "application/epub+zip" };
const JAR = { "META-INF/MANIFEST.MF": "Manifest-Version: 1.0\n" };
const WACZ = { "datapackage.json": '{"kiln_resources":[],"wacz_version":"1.1.1"}' };
const OFFICIAL = [
  ["docx", DOCX, "fmt/412"],
  ["odt", ODT, "fmt/291"],
  ["epub", EPUB, "fmt/483"],
  ["jar", JAR, "x-fmt/412"],
  ["wacz", WACZ, "fmt/1840"],
];

/** By file name: its content, and the PUID that PRONOM alone gives it. */
const OTHERS = {
  ...Object.fromEntries(
    OFFICIAL.flatMap(([extension, members, puid]) => [
      [`plain.${extension}`, [zipWith(members), puid]],
      [`ours-first.${extension}`, [zipWith({ ...OURS, ...members }), puid]],
      [`ours-last-${extension}`, [zipWith({ ...members, ...OURS }), puid]],
    ]),
  ),
  "ours-first-jar": [zipWith({ ...OURS, ...JAR }), "x-fmt/412"],
  "ordinary.zip": [
    zipWith({ "a.txt": "a", "manifest.json": '{"a":1}', "b/loom.json": "[1]" }),
    ZIP,
  ],
  "ordinary.kilnz": [zipWith({ "kiln.json": '{"firing":1}' }), ZIP],
};

const SAMPLES = ENTRIES.flatMap((entry) =>
  generateSamples(entry).match.map(({ name, bytes }) => ({
    entry,
    bytes,
    name: `${entry.id.replace(/\W/g, "-")}-${name}`,
    isInTopFolder:
      entry.container.members[Number(/^member-(\d+)/.exec(name)?.[1] ?? 1) - 1].startsWith("*/"),
  })),
);

const FILES = {
  ...Object.fromEntries(SAMPLES.map(({ name, bytes }) => [name, bytes])),
  ...Object.fromEntries(Object.entries(OTHERS).map(([name, [bytes]]) => [name, bytes])),
  "kiln.zip": zipWith({ "kiln.json": '{"firing":1}', "glaze.png": "" }),
  "text.kilnz": "Some text.\n",
};

function install(...args) {
  const patterns = join(folderWith(), "patterns.json");
  writeFileSync(patterns, JSON.stringify(PATTERNS));
  const { status, stderr } = cli("json2pronom", [
    "install",
    ...args,
    "--registry",
    patterns,
    "--only",
    "containers",
  ]);
  expect(status, stderr).toBe(0);
}

function askDroid(files) {
  const home = makeDroidHome(folderWith());
  install("droid", "--home", home);
  return profileWithDroid(home, files)
    .filter((row) => row.URI.startsWith("file:"))
    .map((row) => ({
      name: row.NAME,
      id: row.PUID,
      mime: row.MIME_TYPE,
      warns: row.EXTENSION_MISMATCH === "true",
    }));
}

function askSiegfried(files) {
  const home = makeSiegfriedHome(folderWith());
  const { roy, sf } = installSiegfried();
  install("siegfried", "--home", home, "--roy", roy);
  const report = JSON.parse(
    execute(sf, ["-home", home, "-sig", "json.sig", "-json", files]).stdout,
  );
  return report.files.flatMap(({ filename, matches }) =>
    matches.map(({ id, mime, warning }) => ({
      name: basename(filename),
      id,
      mime,
      warns: warning !== "",
    })),
  );
}

test.each([
  // The tests have DROID 6.5.2, which takes a glob for a name.
  { engine: "DROID", ask: askDroid, hasGlobs: false, text: "" },
  { engine: "siegfried", ask: askSiegfried, hasGlobs: true, text: "x-fmt/111" },
])(
  "$engine names every container entry, and other files keep their answers",
  ({ ask, hasGlobs, text }) => {
    const answers = ask(folderWith(FILES));
    const idsOf = (name) => answers.filter((each) => each.name === name).map(({ id }) => id);

    const wanted = ({ entry, isInTopFolder }) =>
      isInTopFolder && !hasGlobs ? ZIP : (entry.puid ?? entry.id);
    expect
      .soft(SAMPLES.map(({ name }) => `${name} ${idsOf(name)}`))
      .toEqual(SAMPLES.map((each) => `${each.name} ${wanted(each)}`));
    const named = answers.filter(({ name, id }) => !(name in OTHERS) && id !== ZIP && id !== text);
    expect.soft(named.filter(({ warns, mime }) => warns || !mime)).toEqual([]);
    expect
      .soft(answers)
      .toContainEqual({ name: "kiln.zip", id: "dev/kiln", mime: "application/zip", warns: false });

    expect
      .soft(Object.keys(OTHERS).map((name) => `${name} ${idsOf(name)}`))
      .toEqual(Object.entries(OTHERS).map(([name, [, puid]]) => `${name} ${puid}`));
    expect
      .soft(answers.filter(({ name, warns }) => warns && /^plain|^ordinary\.zip/.test(name)))
      .toEqual([]);
    expect.soft(idsOf("text.kilnz")).toEqual([text]);
  },
);
