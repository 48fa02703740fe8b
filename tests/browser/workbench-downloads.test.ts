import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { encodeText } from "../../src/encodings/utf.ts";
import { folderWith, ROOT } from "../support/cli.ts";
import { officialSignaturesPath } from "../support/shared-data.ts";
import {
  choose,
  command,
  downloaded,
  drop,
  eventually,
  expectSameBytes,
  GLAZE,
  press,
  recipe,
  setPattern,
  showTab,
  summaryIs,
  useWorkbench,
  verdicts,
} from "./workbench-support.ts";

const open = useWorkbench();

test("goes from dropped samples to the XML that the commands write", async () => {
  const folder = folderWith({
    "glazes/ash.glaze": recipe("ash"),
    "glazes/old/celadon.glaze": encodeText(recipe("celadon"), "UTF-16LE", true),
    "glazes/Thumbs.db": "clutter",
    "clay.json": '{"oxides": {"silica": 48}}',
  });
  const [glazes, clay, pattern] = ["glazes", "clay.json", "p.yaml"].map((to) => join(folder, to));
  const page = await open();
  await drop(page, "Should match", [glazes]);
  await drop(page, "Should not match", [clay]);
  await summaryIs(page, "3 files, 2 not as expected");
  await press(page, "Infer from samples");
  await press(page, "Use this pattern");
  await summaryIs(page, "3 files, all as expected");
  expect(await verdicts(page)).toEqual([
    "ash.glaze | match | match | match",
    "celadon.glaze | match | match | match",
    "clay.json | not match | no match | no match",
  ]);

  await page.getByText(/^JSON · UTF-16 · .* · glazes\/old\/$/).waitFor();

  command("infer", glazes, "--not", clay, "-o", pattern);
  expectSameBytes((await downloaded(page, "Save")).bytes, readFileSync(pattern));
  await showTab(page, "Download");
  const { name, bytes } = await downloaded(page, "Download for DROID");
  expect(name).toBe("inferred-format-droid.xml");
  expectSameBytes(bytes, command(pattern));
});

test("writes the command's bytes for every target, with its defaults and chosen encodings", async () => {
  const pattern = join(ROOT, "patterns", "kiln.json");
  const page = await open();
  await choose(page, () => press(page, "Open"), pattern);
  await page.getByText("No samples yet").waitFor();
  await showTab(page, "Download");
  const titles = {
    droid: "DROID",
    siegfried: "siegfried",
    fido: "fido",
    tika: "Apache Tika",
    pronom: "PRONOM submission",
    hex: "Hex sequences",
  };
  for (const [target, title] of Object.entries(titles)) {
    const { bytes } = await downloaded(page, `Download for ${title}`);
    expectSameBytes(bytes, command(pattern, "--target", target), target);
  }
  for (const name of ["UTF-32LE", "UTF-32BE"]) await page.getByRole("checkbox", { name }).uncheck();
  const { bytes } = await downloaded(page, "Download for DROID");
  expectSameBytes(bytes, command(pattern, "--encoding", "utf8,utf16"));
});

test("merges a registry entry with a dropped official file", async () => {
  const official = officialSignaturesPath();
  const page = await open();
  await press(page, "Registry");
  await page.getByRole("searchbox").fill("jrid:0034");
  await page.keyboard.press("Enter");
  await eventually(() => verdicts(page)).toContain("example 1 | match | match | match");
  await showTab(page, "Download");
  await drop(page, "Merge", [official]);
  await page.getByText("version 122").waitFor();
  for (const title of ["DROID", "siegfried"]) {
    const { bytes } = await downloaded(page, `Download for ${title}`);
    const target = title.toLowerCase();
    expectSameBytes(bytes, command("jrid:0034", "--target", target, "--merge", official), target);
  }
});

test("says why a download cannot be made", async () => {
  const folder = folderWith({ "notes.xml": "<notes/>", "p.yaml": GLAZE });
  const ours = join(folder, "ours.xml");
  command(join(folder, "p.yaml"), "-o", ours);
  const page = await open();
  await showTab(page, "Download");
  await drop(page, "Merge", [join(folder, "notes.xml")]);
  await page.getByText("notes.xml cannot be used").waitFor();
  await drop(page, "Merge", [ours]);
  await page.getByText("ours.xml cannot be used: it is already merged").waitFor();

  await setPattern(page, `syntaxes: [toml]\nmarkers:\n${GLAZE}`);
  await press(page, "Download for fido");
  await page.getByText("The pattern allows neither JSON nor JSON Lines").waitFor();
  await setPattern(page, "- { KEY: ");
  await page.getByText("Mend the pattern's errors").waitFor();
  expect(await page.getByRole("button", { name: "Download for DROID" }).isDisabled()).toBe(true);
});
