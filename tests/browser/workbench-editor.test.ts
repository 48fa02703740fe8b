import { join } from "node:path";
import { expect, test } from "vitest";
import { encodeText } from "../../src/encodings/utf.ts";
import { folderWith } from "../support/cli.ts";
import {
  choose,
  downloaded,
  drop,
  editorText,
  eventually,
  GLAZE,
  press,
  region,
  setPattern,
  showTab,
  summaryIs,
  useWorkbench,
  verdicts,
} from "./workbench-support.ts";

const open = useWorkbench();

test("marks a mistake where it is, and keeps the last verdicts", async () => {
  const page = await open();
  await setPattern(page, "- KEY: glazeRecipe\n  STARTWITH: ash\n");
  await page.getByText('Did you mean "STARTSWITH"?').waitFor();
  expect(await page.locator(".cm-lintRange-error").allTextContents()).toEqual(["STARTWITH"]);
  await page.getByText("Showing the last pattern without errors").waitFor();
  expect(await verdicts(page)).toHaveLength(6);
  await press(page, "Line 2");
  await page.keyboard.insertText("STARTSWITH");
  await page.getByText("No problems in the pattern").waitFor();
});

const COMPLETIONS = [
  ["lay", "layout: "],
  ["layout: st", "layout: strict"],
  ["- KEY: a\n  STAR", "- KEY: a\n  STARTSWITH: "],
  ["- { KEY: a, EXI", "- { KEY: a, EXISTS: null"],
  ["- { KEY: a, ISTYPE: inte", "- { KEY: a, ISTYPE: integer"],
  ["syntaxes: [json, ya", "syntaxes: [json, yaml"],
  ["- KEY: peak", "- KEY: peakCone"],
  ["- KEY: cont", '- KEY: "@context"'],
  ['[{"KEY": "a", CONT', '[{"KEY": "a", "CONTAINS": '],
  ['[{"KEY": "a", "ISTYPE": stri', '[{"KEY": "a", "ISTYPE": "string"'],
];

test("completes fields, operators, their values and the samples' keys", async () => {
  const page = await open();
  await drop(page, "Should match", [folderWith({ "a.json": '{"peakCone": 6, "@context": 1}' })]);
  await summaryIs(page, "1 file, 1 not as expected");
  for (const [typed, completed] of COMPLETIONS) {
    await setPattern(page, typed);
    await page.keyboard.press("Control+Space");
    await page.getByRole("option").first().click();
    expect(await editorText(page)).toBe(completed);
  }
});

test("keeps the draft across a reload, and can undo a replacement", async () => {
  const page = await open();
  await setPattern(page, GLAZE);
  await page.reload();
  await page.getByText("No samples yet").waitFor();
  expect(await editorText(page)).toBe(GLAZE);
  await press(page, "Registry");
  await page.getByRole("button", { name: "the example" }).click();
  await summaryIs(page, "6 files, all as expected");
  await press(page, "Undo");
  expect(await editorText(page)).toBe(GLAZE);
});

test("tries the examples of a container inside ZIP files", async () => {
  const page = await open();
  const markers = [{ KEY: "firing", EXISTS: null }];
  const examples = { examples: [{ firing: 1 }], nearMisses: [{ glaze: 1 }] };
  await setPattern(
    page,
    JSON.stringify({ container: { member: "kiln.json" }, markers, ...examples }),
  );
  await summaryIs(page, "2 files, all as expected");
  await press(page, "example 1");
  await page.getByText("byte 1 of kiln.json").waitFor();
});

test("works where the browser refuses storage, and says so", async () => {
  const page = await open();
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  await page.reload();
  await summaryIs(page, "6 files, all as expected");
  await setPattern(page, GLAZE);
  await page.getByText("will not keep your draft").waitFor();
});

test("opens a pattern as Notepad may save it, and refuses a code page", async () => {
  const text = "- { KEY: émail, EXISTS: null }\r\n";
  const folder = folderWith({
    "wide.yaml": encodeText(text, "UTF-16LE", true),
    "ansi.yaml": Buffer.from(text, "latin1"),
  });
  const page = await open();
  await drop(page, "Editor", [join(folder, "wide.yaml")]);
  await eventually(() => editorText(page)).toBe(text.replace("\r", ""));
  await drop(page, "Editor", [join(folder, "ansi.yaml")]);
  await page.getByText("ansi.yaml was not opened: it is not text in UTF-8").waitFor();
});

test("keeps the examples that a pattern was inferred from", async () => {
  const page = await open();
  await press(page, "Infer from samples");
  await press(page, "Use this pattern");
  await showTab(page, "Download");
  await eventually(async () => (await downloaded(page, "Save")).name).toBe("inferred-format.yaml");
  expect(await verdicts(page)).toHaveLength(6);
});

const PHONE = { viewport: { width: 360, height: 740 } };

test("shows the pattern and the help as JSON, and comes back with the comments", async () => {
  const page = await open(PHONE);
  const written = `# Glazes.\n${GLAZE}`;
  await setPattern(page, written);
  await press(page, "Operators");
  const help = region(page, "Operators");
  await help.getByText('{ KEY: "id", STARTSWITH: "kiln-" }').waitFor();
  await press(page, "JSON");
  await help.getByText('{ "KEY": "id", "STARTSWITH": "kiln-" }').waitFor();
  const { name, bytes } = await downloaded(page, "Save");
  expect(name).toMatch(/\.json$/);
  expect(JSON.parse(bytes)).toEqual([{ KEY: "glazeRecipe", EXISTS: null }]);
  await press(page, "YAML");
  await eventually(() => editorText(page)).toBe(written);
  await setPattern(page, "- KEY: [");
  await press(page, "JSON");
  await page.getByText("Mend the errors first").waitFor();
});

test("starts from a schema, chosen or dropped, and says when one is too loose", async () => {
  const $schema = "https://json-schema.org/draft/2020-12/schema";
  const properties = { kind: { const: "glaze-recipe" } };
  const folder = folderWith({
    "glaze.json": JSON.stringify({ $schema, type: "object", required: ["kind"], properties }),
    "loose.json": JSON.stringify({ $schema, type: "object" }),
  });
  const page = await open(PHONE);
  await choose(page, () => press(page, "From a schema"), join(folder, "glaze.json"));
  await press(page, "Use this pattern");
  await eventually(() => editorText(page)).toMatch(/KEY: kind, IS: "?glaze-recipe/);
  await drop(page, "Editor", [join(folder, "loose.json")]);
  await page.getByRole("dialog").getByText("Error", { exact: true }).waitFor();
  expect(await page.getByRole("button", { name: "Use this pattern" }).count()).toBe(0);
});

test("takes an XML format from its XSD to verdicts, marked bytes and completions", async () => {
  const folder = folderWith({
    "glaze.xsd": `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:glaze">
      <element name="glazeRecipe"/></schema>`,
    "tenmoku.xml": '<g:glazeRecipe xmlns:g="urn:glaze" peakCone="10"><g:oxide/></g:glazeRecipe>',
    "book.xml": '<book><glazeRecipe xmlns="urn:glaze"/></book>',
  });
  const page = await open();
  await drop(page, "Editor", [join(folder, "glaze.xsd")]);
  await press(page, "Use this pattern");
  await eventually(() => editorText(page)).toMatch(/ROOT: glazeRecipe/);
  await drop(page, "Should match", [join(folder, "tenmoku.xml")]);
  await drop(page, "Should not match", [join(folder, "book.xml")]);
  await summaryIs(page, "2 files, all as expected");

  await press(page, "tenmoku.xml");
  const marked = async () => (await page.locator(".chars mark").allTextContents()).join("");
  await eventually(marked).toContain('"urn:glaze"');

  for (const [typed, completed] of [
    ["- ROOT: gl", "- ROOT: glazeRecipe"],
    ["- NAMESPACE: ur", '- NAMESPACE: "urn:glaze"'],
    ["- ATTRIBUTE: pe", "- ATTRIBUTE: peakCone"],
    ["- ELEMENT: ox", "- ELEMENT: oxide"],
  ]) {
    await setPattern(page, typed);
    await page.keyboard.press("Control+Space");
    await page.getByRole("option").first().click();
    expect(await editorText(page)).toBe(completed);
  }
});
