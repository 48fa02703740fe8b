// The registry's own file, on jsonid's samples and on PRONOM's skeletons.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { compile } from "../../src/compiler/compile.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { DROID_WINDOW } from "../../src/signature/model.ts";
import { writeSignatureXml } from "../../src/signature/write-xml.ts";
import { folderWith } from "../support/cli.ts";
import { runDroid } from "../support/engines/droid.ts";
import { runSiegfried } from "../support/engines/siegfried.ts";
import { sharedPath, skeletonAnswers } from "../support/shared-data.ts";

/** Google Document Link, Tweet, glTF 1 and 2, CDXJ, Sandboxels and ArcGIS Pro layer. */
const JSON_FORMATS = [1073, 1311, 1314, 1315, 1947, 1956, 2049].map((number) => `fmt/${number}`);

/** KML and XMP. */
const NAMED_SKELETONS = { "jrid:2025": /fmt-244-/, "jrid:2030": /fmt-570-/ };

/** jsonid names these on too little, and our rules leave them plain JSON. */
const NOTHING_DISTINCTIVE = [
  "json-entity-model-minecraft-skeleton.json",
  "sublimetext-project-simple.json",
];

const namedByJsonid = readFileSync(sharedPath("jsonid-samples.jsonid.tsv"), "utf8")
  .split("\n")
  .filter((line) => /ref=jrid:\d/.test(line))
  .map((line) => sharedPath(line.split("\t")[0]))
  .filter((path) => statSync(path).size <= DROID_WINDOW);

test.each([
  ["DROID", runDroid, "droid"],
  ["siegfried", runSiegfried, "siegfried"],
])(
  "%s names what jsonid names, and no skeleton of a format that is neither JSON nor XML",
  (_, engine, target) => {
    const text = writeSignatureXml(compile(builtinRegistry, { target }).file);
    const xml = join(folderWith({ "all.xml": text }), "all.xml");
    const skeletons = [...skeletonAnswers()]
      .filter(([, puids]) => !puids.some((puid) => JSON_FORMATS.includes(puid)))
      .map(([path]) => path);
    const answers = engine(xml, [...namedByJsonid, ...skeletons]);
    const identifier = createIdentifier(builtinRegistry);

    expect(namedByJsonid.length).toBeGreaterThan(90);
    for (const path of namedByJsonid) {
      const parsed = identifier.identify(readFileSync(path)).matches.map(({ entry }) => entry.id);
      const isPlain = NOTHING_DISTINCTIVE.some((name) => path.endsWith(name));
      expect(answers.get(path), path).toEqual(isPlain ? ["fmt/817"] : parsed);
      expect(parsed.includes("jrid:JSON"), path).toBe(isPlain);
    }
    // The skeleton of an XML format is plain XML, or has the root of that very format.
    const isFair = (path) =>
      answers
        .get(path)
        .every((id) =>
          id === "fmt/101"
            ? readFileSync(path, "latin1").replaceAll("\0", "").includes("<?xml")
            : NAMED_SKELETONS[id]?.test(path),
        );
    expect(skeletons.filter((path) => !isFair(path))).toEqual([]);
  },
);
