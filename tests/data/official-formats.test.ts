import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { OFFICIAL_FORMATS, officialExcerpt } from "../../src/compiler/official/formats.ts";
import { OUTRANKED_BY_XML } from "../../src/compiler/official/loose-claims.ts";
import { hasByteSignature } from "../../src/compiler/plan-entries.ts";
import { createScanner } from "../../src/runtime/scan/scanner.ts";
import { readSignatureXml } from "../../src/signature/read-xml.ts";
import { OFFICIAL_JSON } from "../support/official-json.ts";
import { officialSignaturesPath, sharedFiles } from "../support/shared-data.ts";

const release = readSignatureXml(readFileSync(officialSignaturesPath(), "utf8"));
const puids = OFFICIAL_FORMATS.map(({ puid }) => puid);
/** Of a format that ours only outrank, the name is enough. */
const isNameOnly = ({ puid, mime }) => OUTRANKED_BY_XML.includes(puid) && !mime?.endsWith("xml");

test.each(OFFICIAL_FORMATS)("$puid is described as in V122", (format) => {
  const fields = ({ id, name, version, mime, extensions }) => ({
    id,
    name,
    version,
    mime,
    extensions,
  });
  const official = release.formats.find(({ puid }) => puid === format.puid);
  expect(fields(format)).toEqual(fields(official));
  expect(format.signatures.length).toBe(isNameOnly(format) ? 0 : official.signatureIds.length);
});

test("their signatures match the files that V122's do", () => {
  const files = sharedFiles("wild", "jsonid-samples", "xml", "pronom-skeletons").map((path) =>
    readFileSync(path),
  );
  const contents = [...Object.values(OFFICIAL_JSON).map((text) => Buffer.from(text)), ...files];
  const formats = release.formats.filter(
    (format) => puids.includes(format.puid) && !isNameOnly(format),
  );
  const [ours, theirs] = [officialExcerpt(), { ...release, formats }].map((file) => {
    const scanner = createScanner(file);
    return contents.map((bytes) =>
      scanner
        .scanAll(bytes)
        .map(({ puid }) => puid)
        .sort(),
    );
  });
  expect(ours).toEqual(theirs);
  expect(ours.slice(0, -files.length).flat()).toEqual(Object.keys(OFFICIAL_JSON));
});

test("they include every PUID that the registry signs", () => {
  const signed = builtinRegistry.entries.filter(hasByteSignature).flatMap(({ puid }) => puid ?? []);
  expect(signed.filter((puid) => !puids.includes(puid))).toEqual([]);
});
