import { describe, expect, test } from "vitest";
import { generateSamples } from "../../src/authoring/samples/generate-samples.ts";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { createScanner } from "../../src/runtime/scan/scanner.ts";
import { readContainerXml } from "../../src/signature/read-container-xml.ts";
import { readSignatureXml } from "../../src/signature/read-xml.ts";
import { writeSignatureXml } from "../../src/signature/write-xml.ts";
import { OFFICIAL_CONTAINERS, zipPattern, zipWith } from "../support/containers.ts";
import { KILN } from "../support/patterns.ts";
import { signatureFile } from "../support/signature-files.ts";
import { BASELINES, compilePatterns } from "../support/signatures.ts";

const KILN_ZIP = zipPattern("dev/1", { member: "kiln.json", requires: "glaze.png" }, "firing", {
  extensions: "kilnz",
});
const PLAIN = { id: "dev/2", markers: KILN };
const containerXml = (patterns, options = {}) =>
  compilePatterns(patterns, { target: "container", ...options }).text;
const pathsIn = (xml) => [...xml.matchAll(/<Path>(.*?)<\/Path>/g)].map(([, path]) => path);

const RELEASE = writeSignatureXml(
  signatureFile({
    "x-fmt/263": { all: ["BOF 504B0304"], extensions: ["zip"] },
    "x-fmt/412": { all: ["BOF 504B03040A"], extensions: ["jar"] },
    "fmt/412": { extensions: ["docx"] },
    "fmt/1840": { extensions: ["wacz"] },
    "fmt/11": { all: ["BOF 89504E47"] },
    "fmt/12": { name: "Official Kiln", extensions: ["kiln"] },
    "fmt/9000": {},
  }),
);

function binaryFor(patterns, options = {}) {
  const file = readSignatureXml(compilePatterns(patterns, options).text);
  const format = (wanted) => file.formats.find(({ puid }) => puid === wanted);
  const above = (puid) =>
    file.formats
      .filter(({ priorityOver }) => priorityOver.includes(format(puid).id))
      .map((each) => each.puid);
  return { file, format, above };
}

describe("the container file", () => {
  test("has one byte signature in each container signature, with the members that it requires", () => {
    const signatures = containerXml([KILN_ZIP, PLAIN]).split("<ContainerSignature ").slice(1);
    expect(signatures).toHaveLength(2);
    for (const signature of signatures) {
      expect(signature.match(/<InternalSignature /g)).toHaveLength(1);
      expect(pathsIn(signature)).toEqual(["kiln.json", "glaze.png"]);
    }
  });

  test("never repeats a glob, and leaves out one that is only required", () => {
    const patterns = [
      zipPattern("dev/1", "*/a.json", "firing"),
      zipPattern("dev/2", { member: "*/a.json", requires: "*/b.png" }, "glaze"),
    ];
    const { text, warnings, notes } = compilePatterns(patterns, { target: "container" });
    expect(pathsIn(text)).toEqual(["*/[a].json", "*/[aa].json", "*/[aaa].json", "*/[aaaa].json"]);
    expect(warnings.map(({ code }) => code)).toEqual(["left-out"]);
    expect(notes.join()).toMatch(/DROID 6\.9/);
  });

  test("keeps names and paths as text", () => {
    const xml = containerXml(
      [zipPattern("dev/1", "R&D <1>.json", "firing", { name: "<b>$& & co" })],
      { merge: OFFICIAL_CONTAINERS },
    );
    expect(readContainerXml(xml).zipMembers.get("dev/1")).toContain("R&D <1>.json");
  });

  test("has a version that follows from the content", () => {
    const versionOf = (pattern) =>
      /signatureVersion="(\d+)"/.exec(containerXml([pattern], { merge: OFFICIAL_CONTAINERS }))[1];
    expect(versionOf(KILN_ZIP)).toBe(versionOf({ ...KILN_ZIP }));
    expect(versionOf(KILN_ZIP)).not.toBe(versionOf({ ...KILN_ZIP, markers: KILN }));
  });

  test("when merged, only adds lines, in the file's own line endings", () => {
    const merged = containerXml([KILN_ZIP], { merge: OFFICIAL_CONTAINERS });
    const lost = OFFICIAL_CONTAINERS.split("\n").filter(
      (line) => !merged.split("\n").includes(line),
    );
    expect(lost).toEqual([expect.stringContaining("signatureVersion")]);
    expect([...readContainerXml(merged).zipMembers.keys()]).toEqual(["fmt/412", "dev/1"]);
    const windows = `\ufeff${OFFICIAL_CONTAINERS.replaceAll("\n", "\r\n")}`;
    expect(containerXml([KILN_ZIP], { merge: windows })).toBe(merged.replaceAll("\n", "\r\n"));
  });

  test("renumbers a signature whose id the official file has", () => {
    const [taken] = readContainerXml(containerXml([KILN_ZIP])).signatureIds;
    const merge = OFFICIAL_CONTAINERS.replaceAll("1030", String(taken));
    const { zipMembers } = readContainerXml(containerXml([KILN_ZIP], { merge }));
    expect(zipMembers.get("fmt/412")).toEqual(["document.xml"]);
  });

  test.each([
    [/binary signature file/, () => RELEASE],
    [/already merged/, () => containerXml([KILN_ZIP], { merge: OFFICIAL_CONTAINERS })],
    [/not well-formed/, () => OFFICIAL_CONTAINERS.slice(0, 300)],
    [/no container signatures/, () => "<ContainerSignatureMapping/>"],
  ])("is not merged with a wrong file: %s", (message, merge) => {
    expect(() => containerXml([KILN_ZIP], { merge: merge() })).toThrow(message);
  });

  test("is refused for a pattern that has no container", () => {
    expect(() => containerXml([PLAIN])).toThrow(/no container signature/);
  });
});

describe("the binary file", () => {
  test("has the format, above ZIP and below every official ZIP format, or one that may be", () => {
    const { format, above } = binaryFor([KILN_ZIP, ...BASELINES], { merge: RELEASE });
    expect(format("dev/1")).toMatchObject({
      mime: "application/zip",
      extensions: ["kilnz", "zip"],
      priorityOver: [format("x-fmt/263").id],
    });
    expect(above("dev/1")).toEqual(["x-fmt/412", "fmt/412", "fmt/1840", "fmt/9000"]);
  });

  test("takes the official ZIP formats from a container file, when it has one", () => {
    const officialContainers = readContainerXml(OFFICIAL_CONTAINERS);
    expect(binaryFor([KILN_ZIP], { merge: RELEASE, officialContainers }).above("dev/1")).toEqual([
      "fmt/412",
    ]);
  });

  test("names no file by itself, and leaves nothing to guess from an extension", () => {
    const { file, format } = binaryFor([KILN_ZIP, PLAIN]);
    const scanner = createScanner(file);
    const inputs = [
      Buffer.from('{"firing":1}'),
      zipWith({ "kiln.json": '{"firing":1}' }),
      Buffer.alloc(9),
    ];
    expect(inputs.flatMap((bytes) => scanner.scan(bytes))).toEqual([]);
    expect(format("dev/1").signatureIds).toHaveLength(1);
  });

  test("has ZIP itself, if it has only containers", () => {
    const { file, above } = binaryFor([KILN_ZIP]);
    expect(
      createScanner(file)
        .scan(zipWith({ a: "" }))
        .map(({ puid }) => puid),
    ).toEqual(["x-fmt/263"]);
    expect(above("x-fmt/263")).toEqual(["dev/1"]);
  });

  test("ranks a narrower container over a wider", () => {
    const narrow = { ...KILN_ZIP, id: "dev/3", markers: [...KILN_ZIP.markers, ...KILN] };
    expect(binaryFor([KILN_ZIP, narrow, PLAIN]).above("dev/1")).toEqual(["dev/3"]);
  });

  test("keeps an official format's PUID and name, and its guess by extension", () => {
    const entry = { ...KILN_ZIP, puid: "fmt/12" };
    const { format } = binaryFor([entry], { merge: RELEASE });
    expect(format("fmt/12").name).toBe("Official Kiln");
    expect(format("guess:fmt/12")).toMatchObject({ extensions: ["kiln"], signatureIds: [] });
    expect([...readContainerXml(containerXml([entry])).zipMembers.keys()]).toEqual(["fmt/12"]);
  });

  test("refuses a PUID whose byte signatures the engines would drop", () => {
    const compileAs =
      (puid, ...others) =>
      () =>
        binaryFor([{ ...KILN_ZIP, puid }, ...others], { merge: RELEASE });
    expect(compileAs("fmt/11")).toThrow(/fmt\/11 has byte signatures/);
    expect(compileAs("fmt/12", { ...PLAIN, puid: "fmt/12" })).toThrow(/has byte signatures/);
    expect(compileAs("x-fmt/412")).not.toThrow();
  });

  test.each([undefined, RELEASE])(
    "for siegfried, repeats only JAR and a format with the same member (%#)",
    (merge) => {
      const { format, above } = binaryFor(
        [KILN_ZIP, zipPattern("dev/3", "datapackage.json", "glaze")],
        { target: "siegfried", merge },
      );
      expect(above("dev/3")).toEqual(["x-fmt/412", "fmt/1840"]);
      expect([format("fmt/412"), format("x-fmt/263")]).toEqual([undefined, undefined]);
      expect(format("dev/1").extensions).toEqual([]);
    },
  );
});

test.each(["fido", "tika", "pronom", "hex"])(
  "%s says that it cannot describe a container",
  (target) => {
    expect(() => compilePatterns([KILN_ZIP], { target })).toThrow(/cannot describe a member/);
    const { text, notes } = compilePatterns([KILN_ZIP, PLAIN], { target });
    expect(text).toBe(compilePatterns([PLAIN], { target }).text);
    expect(notes.join()).toMatch(/ZIP files \(dev\/1\), so they are left out/);
  },
);

test("the parser gives each sample of a container in the registry its one name, and no near miss", () => {
  const identifier = createIdentifier(builtinRegistry);
  const containers = builtinRegistry.entries.filter(({ container }) => container);
  expect(containers.length).toBeGreaterThanOrEqual(25);
  for (const entry of containers) {
    const { match, reject } = generateSamples(entry);
    const idsOf = ({ bytes }) => identifier.identify(bytes).matches.map((each) => each.entry.id);
    for (const sample of match) expect(idsOf(sample), sample.name).toEqual([entry.id]);
    for (const sample of reject) expect(idsOf(sample), sample.name).not.toContain(entry.id);
  }
});
