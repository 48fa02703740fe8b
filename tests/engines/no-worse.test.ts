// Installing makes no file's answer worse: each engine as its users run it, before and after.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { compile } from "../../src/compiler/compile.ts";
import { OFFICIAL_JSON_FORMATS } from "../../src/compiler/official/formats.ts";
import { writeSiegfriedMerged } from "../../src/compiler/targets/siegfried/write.ts";
import { createIdentifier } from "../../src/index.ts";
import { DROID_WINDOW } from "../../src/signature/model.ts";
import { damagedFiles, FAIRLY_NAMED, MISNAMED } from "../support/awkward-files.ts";
import { makeDroidHome, profileWithDroid } from "../support/engines/droid-app.ts";
import { runFido } from "../support/engines/fido.ts";
import { runPygfried } from "../support/engines/pygfried.ts";
import {
  runExtendedSiegfried,
  runMergedSiegfried,
  runSf,
} from "../support/engines/siegfried-extended.ts";
import { installedSiegfriedHome } from "../support/engines/siegfried-home.ts";
import { registryFile } from "../support/registry-file.ts";
import { mergedFiles } from "../support/release.ts";
import { officialSignaturesPath, sharedFiles, sharedPath } from "../support/shared-data.ts";

const scratch = mkdtempSync(join(tmpdir(), "no-worse-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const EXTENSIONS = [...new Set(builtinRegistry.entries.flatMap(({ extensions }) => extensions))];
const SHARED = [
  "wild",
  "xml",
  "jsonid-samples",
  "schemastore",
  "encodings",
  "conformance",
  "pronom-skeletons",
];
const MADE = join(scratch, "made");
const made = Object.entries({ ...damagedFiles(EXTENSIONS), ...FAIRLY_NAMED, ...MISNAMED });
mkdirSync(MADE);
for (const [name, content] of made) writeFileSync(join(MADE, name), content);
const FILES = [...made.map(([name]) => join(MADE, name)), ...sharedFiles(...SHARED)];

/** YAML and TOML that start and end as JSON does, which bytes cannot tell from it: see the manual. */
const LIKE_JSON = [
  "toml/table__keyword.toml",
  "yaml/4MUZ__01.yaml",
  "yaml/8UDB.yaml",
  "yaml/C2DT.yaml",
];
const isLikeJson = (file) => LIKE_JSON.some((name) => file === sharedPath("conformance", name));

/** fido's own expression for glTF takes minutes on a large file with this key, even without ours. */
const stallsFido = (file) => statSync(file).size > 16_384 && readFileSync(file).includes('"asset"');
const filesFor = (engine) => FILES.filter((file) => engine !== "fido" || !stallsFido(file));

const signaturesIf = (isInstalled) => (isInstalled ? "json.sig" : "default.sig");
const extension = () => registryFile("siegfried", "--merge", officialSignaturesPath());

// Each gives, by file, a list of { puid, isGuess, mime, isMismatch }.
const ENGINES = {
  DROID(isInstalled) {
    // A release's merged files are what `install droid` writes. Here they are put in place by hand.
    const files = isInstalled ? mergedFiles() : undefined;
    const home = makeDroidHome(join(scratch, `droid-${isInstalled}`), files);
    const answers = new Map();
    for (const row of profileWithDroid(home, MADE, ...SHARED.map((name) => sharedPath(name)))) {
      const answer = {
        puid: row.PUID,
        isGuess: row.METHOD === "Extension",
        mime: row.MIME_TYPE,
        isMismatch: row.EXTENSION_MISMATCH === "true",
      };
      const earlier = answers.get(row.FILE_PATH) ?? [];
      answers.set(row.FILE_PATH, row.PUID ? [...earlier, answer] : earlier);
    }
    return answers;
  },
  "siegfried 1.11.1"(isInstalled) {
    return siegfriedAnswers(runSf(installedSiegfriedHome(), signaturesIf(isInstalled), FILES));
  },
  "siegfried 1.11.9"(isInstalled) {
    const signatures = join(installedSiegfriedHome(), signaturesIf(isInstalled));
    return siegfriedAnswers(runPygfried(signatures, FILES));
  },
  // siegfried's own home has an older release.
  "siegfried extended from V122"(isInstalled) {
    return siegfriedAnswers(runExtendedSiegfried(isInstalled && extension(), FILES));
  },
  fido(isInstalled) {
    const rows = runFido(isInstalled && registryFile("fido"), filesFor("fido"));
    return mapAnswers(rows, ({ puid, basis, mime }) => ({
      puid,
      isGuess: basis === "extension",
      mime,
    }));
  },
};

function siegfriedAnswers(matches) {
  return mapAnswers(matches, ({ id, mime, warning }) =>
    id === "UNKNOWN"
      ? []
      : {
          puid: id,
          isGuess: /match on .* only/.test(warning) || id === "x-fmt/111",
          mime,
          isMismatch: /mismatch/.test(warning),
        },
  );
}

function mapAnswers(byFile, toAnswer) {
  return new Map([...byFile].map(([file, found]) => [file, found.flatMap(toAnswer)]));
}

const identify = createIdentifier();
const puidsOf = (answers) => answers.map(({ puid }) => puid.replace(/^guess:/, "")).sort();
const entryOf = (id) => builtinRegistry.entries.find((entry) => entry.id === id);
const isJsonFormat = (puid) => OFFICIAL_JSON_FORMATS.some((format) => format.puid === puid);

/** What has become worse, if anything. The parser is the witness to what a file really is. */
function lossOf(file, before, after) {
  if (!after) return "is missing from the report";
  const parsed = () => identify(readFileSync(file));
  if (before.length > 0 && after.length === 0) return "has no answer";
  if (before.some(({ mime }) => mime) && !after.some(({ mime }) => mime))
    return "has no media type";
  if (after.some(({ isMismatch }) => isMismatch) && !before.some(({ isMismatch }) => isMismatch)) {
    const fitting = parsed().formats.flatMap(({ id }) => entryOf(id).extensions);
    const bare = parsed().syntax === "xml" ? "xml" : "json";
    const isFair = [...fitting, bare].includes(extname(file).slice(1).toLowerCase());
    if (isFair || file.slice(MADE.length + 1) in FAIRLY_NAMED) return "has a false warning";
  }
  if (before.length === 0 || puidsOf(before).join() === puidsOf(after).join()) return undefined;
  if (before.some(({ isGuess }) => !isGuess)) {
    const isRight = ({ puid }) =>
      parsed().formats.some((each) => [each.id, each.puid].includes(puid));
    return after.every(isRight) ? undefined : "lost a match by content";
  }
  // fido alone guesses "Tweet JSON" for every .json file, and with ours it guesses "JSON".
  if (after.some(({ isGuess }) => isGuess)) {
    return puidsOf([...before, ...after]).join() === "fmt/1311,fmt/817"
      ? undefined
      : "has another guess";
  }
  if (after.length > 1 && parsed().formats.length < 2) return "has several answers";
  const wasJson = before.some(({ puid }) => isJsonFormat(puid));
  return wasJson || isSignedSyntax(parsed().syntax)
    ? undefined
    : "is named, and is neither JSON nor XML";
}

const isSignedSyntax = (syntax) => ["json", "jsonl", "xml"].includes(syntax);

/** PRONOM tells an XMP packet from bare XMP by a processing instruction, which no marker can see. */
const SAME_FORMAT = { "fmt/570": "fmt/986" };

describe.each(Object.keys(ENGINES))("%s", (name) => {
  let [before, after] = [new Map(), new Map()];

  test("gives no file a worse answer", () => {
    [before, after] = [false, true].map(ENGINES[name]);
    const files = filesFor(name).filter((file) => !isLikeJson(file));
    expect(files.filter((file) => !before.has(file))).toEqual([]);
    const losses = files.flatMap((file) => {
      const loss = lossOf(file, before.get(file), after.get(file));
      const shown = (answers) => answers.get(file)?.map(({ puid }) => puid);
      return loss ? `${file} ${loss}: ${shown(before)} -> ${shown(after)}` : [];
    });
    expect(losses).toEqual([]);
  });

  test("gives each real XML file the parser's name, and no other", () => {
    const differing = sharedFiles("xml").filter((file) => {
      const names = identify(readFileSync(file)).formats.map(({ id, puid }) => puid ?? id);
      return `${puidsOf(after.get(file)).map((puid) => SAME_FORMAT[puid] ?? puid)}` !== `${names}`;
    });
    expect(differing.map((file) => `${file}: ${puidsOf(after.get(file))}`)).toEqual([]);
  });

  if (name === "DROID") {
    test("changes no skeleton's answer", () => {
      const answersIn = (answers) =>
        sharedFiles("pronom-skeletons").map((file) => `${file}: ${puidsOf(answers.get(file))}`);
      expect(answersIn(after)).toEqual(answersIn(before));
    });

    test("gives each wild JSON file the parser's name, unless PRONOM's signatures name it", () => {
      const files = sharedFiles("wild")
        .filter((file) => statSync(file).size <= DROID_WINDOW)
        .filter((file) => before.get(file).every(({ isGuess }) => isGuess))
        .map((file) => ({ file, ...identify(readFileSync(file)) }))
        .filter(({ syntax }) => syntax === "json" || syntax === "jsonl");
      const names = (formats) => [...new Set(formats.map(({ id, puid }) => puid ?? id))].sort();
      expect(files.length).toBeGreaterThan(150);
      expect(files.map(({ file }) => `${file}: ${puidsOf(after.get(file))}`)).toEqual(
        files.map(({ file, formats }) => `${file}: ${names(formats)}`),
      );
    });
  }

  test.each([
    ["point.json", "fmt/1367", false],
    ["package.json", "jrid:0025", false],
    ["cut.json", name === "fido" ? "fmt/817" : "guess:fmt/817", true],
    ["commented.geojson", name === "fido" ? "fmt/1367" : "guess:fmt/1367", true],
  ])("calls %s %s", (file, puid, isGuess) => {
    expect(after.get(join(MADE, file))).toMatchObject([{ puid, isGuess }]);
  });
});

test("siegfried's answers are the same from the merged file, which a home without reports gets", () => {
  const merged = join(scratch, "merged.xml");
  const options = { target: "siegfried", merge: readFileSync(officialSignaturesPath(), "utf8") };
  writeFileSync(merged, compile(builtinRegistry, options, writeSiegfriedMerged).text);
  // The order of a warning's possibilities is that of the formats in the file.
  const words = (text) => text.split(/[ ,;]+/).sort();
  const lines = (answers) =>
    [...answers]
      .flatMap(([file, matches]) =>
        matches.map(({ id, format, version, mime, warning }) =>
          [file, id, format, version, mime, words(warning)].join(" "),
        ),
      )
      .sort();
  expect(lines(runMergedSiegfried(merged, FILES))).toEqual(
    lines(runExtendedSiegfried(extension(), FILES)),
  );
});
