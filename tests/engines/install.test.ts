import { cpSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { officialExcerpt } from "../../src/compiler/official/formats.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { DROID_WINDOW } from "../../src/signature/model.ts";
import { writeSignatureXml } from "../../src/signature/write-xml.ts";
import { cli, folderWith } from "../support/cli.ts";
import { OFFICIAL_CONTAINERS } from "../support/containers.ts";
import { makeDroidHome, profileWithDroid, runDroidApp } from "../support/engines/droid-app.ts";
import { execute } from "../support/engines/install.ts";
import { installSiegfried, siegfriedData } from "../support/engines/siegfried.ts";
import { installedSiegfriedHome } from "../support/engines/siegfried-home.ts";
import { patternFor, snapshotOf } from "../support/homes.ts";
import { sharedFiles, sharedPath } from "../support/shared-data.ts";

const FILES = { "kiln.json": '{"kiln":1}', "plain.json": '{"a":1}', "cut.json": '{"a":' };
const PLAIN = "fmt/817 JSON Data Interchange Format";
const answersWith = (kiln) => ({ "kiln.json": kiln, "plain.json": PLAIN, "cut.json": PLAIN });

function install(...args) {
  const { status, stderr } = cli("json2pronom", ["install", ...args]);
  expect(status, stderr).toBe(0);
}

/** Installs a pattern, then the same file edited, and gives the answers after each. */
function editAndInstall(args, identify) {
  const pattern = join(folderWith(), "kiln.json");
  return [patternFor("dev/1", "Kiln A"), patternFor("dev/2", "Kiln B")].map((text) => {
    writeFileSync(pattern, text);
    install(...args, pattern);
    return identify();
  });
}

const BOTH = [answersWith("dev/1 Kiln A"), answersWith("dev/2 Kiln B")];

test("in the DROID application, an edited pattern loses no file and keeps no old name", () => {
  const [home, files] = [makeDroidHome(folderWith()), folderWith(FILES)];
  const profile = () =>
    Object.fromEntries(
      profileWithDroid(home, files).map((row) => [row.NAME, `${row.PUID} ${row.FORMAT_NAME}`]),
    );
  expect(editAndInstall(["droid", "--home", home], profile)).toEqual(BOTH);

  install("droid", "--home", home, "--undo");
  expect(runDroidApp(home, ["-x"])).toContain("DROID_SignatureFile_V122.xml");
  const left = Object.keys(snapshotOf(home));
  expect(left.filter((name) => /json2pronom|profile\.\d+\.template/.test(name))).toEqual([]);
});

/** PRONOM's own answers stand, right or wrong: this tileset starts as a glTF 1.0 file does. */
const NAMED_BY_PRONOM = {
  "CesiumGS__3d-tiles-tools__BatchedTranslucent-tileset.json": ["fmt/1314"],
};

test("on a home that DROID has just made, each wild JSON file gets the name that parsing gives", () => {
  const home = folderWith({ "droid.properties": "update.autoCheck=false\n" });
  runDroidApp(home, ["-x"]);
  install("droid", "--home", home);
  const rows = profileWithDroid(home, sharedPath("wild"));
  expect(new Set(rows.map((row) => row.FILE_PATH)).size).toBe(sharedFiles("wild").length);

  const [wanted, given] = [[], []];
  const identifier = createIdentifier(builtinRegistry);
  for (const path of sharedFiles("wild").filter((each) => statSync(each).size <= DROID_WINDOW)) {
    const { syntax, matches } = identifier.identify(readFileSync(path));
    if (syntax !== "json" && syntax !== "jsonl") continue;
    const found = rows.filter((row) => row.FILE_PATH === path);
    // A format that PRONOM has keeps PRONOM's name.
    const shown = (id, name) => (id.startsWith("jrid:") ? `${id} ${name}` : id);
    const line = (names) => `${basename(path)}: ${[...new Set(names)].sort()}`;
    const parsed = matches.map(({ entry }) => shown(entry.puid ?? entry.id, entry.name));
    wanted.push(line(NAMED_BY_PRONOM[basename(path)] ?? parsed));
    given.push(line(found.map((row) => shown(row.PUID, row.FORMAT_NAME))));
  }
  expect(wanted.length).toBeGreaterThan(200);
  expect(given).toEqual(wanted);
});

function sfAnswers(home, signatures, folder) {
  const args = ["-home", home, "-sig", signatures, "-json", folder];
  const { files } = JSON.parse(execute(installSiegfried().sf, args).stdout);
  const answer = (matches) => matches.map(({ id, format }) => `${id} ${format}`).join();
  return Object.fromEntries(files.map((file) => [basename(file.filename), answer(file.matches)]));
}

// roy's time grows with the square of a release's formats. containers.test.ts uses a whole one.
test("in a siegfried home with a comma in its path, an edited pattern does the same", () => {
  const release = writeSignatureXml(officialExcerpt());
  const home = join(folderWith({ "a, b/DROID_SignatureFile_V122.xml": release }), "a, b");
  const files = folderWith(FILES);
  const args = ["siegfried", "--home", home, "--roy", installSiegfried().roy];
  expect(editAndInstall(args, () => sfAnswers(home, "json.sig", files))).toEqual(BOTH);
});

test("in siegfried's own home, formats that are not JSON keep their answers", () => {
  const home = join(folderWith(), "home");
  cpSync(installedSiegfriedHome(), home, { recursive: true });
  const skeletons = folderWith();
  const isJson = (path) => /^\s*[{[]/.test(readFileSync(path, "latin1"));
  for (const path of sharedFiles("pronom-skeletons").filter((path) => !isJson(path))) {
    cpSync(path, join(skeletons, basename(path)));
  }

  expect(sfAnswers(home, "json.sig", skeletons)).toEqual(sfAnswers(home, "default.sig", skeletons));
  const packages = Object.values(sfAnswers(home, "json.sig", sharedPath("wild", "npm-package")));
  expect(new Set(packages.map((answer) => answer.split(" ")[0]))).toEqual(new Set(["jrid:0025"]));

  install("siegfried", "--home", home, "--undo");
  expect(snapshotOf(home)).toEqual(snapshotOf(siegfriedData()));
});

// The module's default.sig is from V118 and the container file of 20240501.
test.each([
  ["default.sig", 118, 20240501, undefined],
  ["default.sig", 122, 20260119, undefined],
  ["default.sig", 117, 20240501, /built from DROID_SignatureFile_V118.xml, but .*V117/],
  ["default.sig", 118, 20231127, /built from container-signature-20240501.xml, but .*20231127/],
  [
    "archivematica.sig",
    118,
    20240501,
    /also has the formats of archivematica-fmt2.xml, .*fmt5.xml, which.*\n.*cannot tell/,
  ],
  ["tika.sig", 118, 20240501, /cannot tell which PRONOM release/],
])(
  "with the real %s as the default, beside V%i and %i, the warning is %s",
  (name, version, date, warning) => {
    const home = folderWith({
      "default.sig": readFileSync(join(siegfriedData(), name)),
      [`DROID_SignatureFile_V${version}.xml`]: writeSignatureXml({ ...officialExcerpt(), version }),
      [`container-signature-${date}.xml`]: OFFICIAL_CONTAINERS,
    });
    const args = ["install", "siegfried", "jrid:0025", "--home", home, "--dry-run"];
    const { status, stderr } = cli("json2pronom", args);
    expect(status, stderr).toBe(0);
    expect(stderr.match(/^warning: .*/gm)?.join("\n") ?? "").toMatch(warning ?? /^$/);
  },
);
