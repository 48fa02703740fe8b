import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, ROOT } from "../support/cli.ts";
import {
  choose,
  command,
  editorOf,
  eventually,
  GLAZE,
  press,
  region,
  setPattern,
  showTab,
  useWorkbench,
} from "./workbench-support.ts";

const open = useWorkbench();

test("shows the sequences that explain prints, for each encoding", async () => {
  const pattern = join(folderWith({ "p.yaml": GLAZE }), "p.yaml");
  const page = await open();
  await setPattern(page, GLAZE);
  await showTab(page, "Byte sequences");
  await page.getByRole("checkbox", { name: "In full" }).check();
  for (const encoding of ["UTF-8", "UTF-32BE"]) {
    const { markers, frame } = JSON.parse(
      command("explain", pattern, "--json", "--encoding", encoding),
    );
    const sequences = [...markers[0].phrases, ...frame].flatMap((phrase) => phrase.sequences);
    await press(page, encoding);
    await eventually(() => page.locator("dd").allTextContents()).toEqual(
      sequences.map(({ hex }) => hex),
    );
  }
});

test("keeps names, contents and patterns as text", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  const page = await open();
  const buffer = Buffer.from(JSON.stringify({ [markup]: markup }));
  const file = { name: `${markup}\u202e.json`, mimeType: "text/html", buffer };
  await choose(page, () => press(region(page, "Should match"), "files"), file);
  await setPattern(page, `name: ${markup}\nmarkers: [{ KEY: "${markup}", IS: other }]`);
  await page.getByText(`is "${markup}", not "other"`).waitFor();
  await press(page, `${markup}\\u202e.json`);
  await region(page, "Bytes").getByText("<img src=x").first().waitFor();
  await press(page, "Infer from samples");
  await page.getByRole("dialog").getByText(markup).first().waitFor();
  expect(await page.locator("img[src='x']").count()).toBe(0);
});

test("is under 4.5 MB, and its policy forbids the network", async () => {
  expect(statSync(join(ROOT, "dist", "workbench.html")).size).toBeLessThan(4_500_000);
  const page = await open();
  const policy = await page
    .locator("meta[http-equiv=Content-Security-Policy]")
    .getAttribute("content");
  const sources = policy.split("; ").flatMap((directive) => directive.split(" ").slice(1));
  expect(policy).toMatch(/^default-src 'none'; script-src 'sha256-[^']+';/);
  expect(sources.filter((source) => !/^('.*'|blob:|data:)$/.test(source))).toEqual([]);
});

test("works by keyboard", async () => {
  const page = await open();
  const focused = () => page.evaluate(() => document.activeElement.textContent);
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await keys("Tab", "Tab", "Tab", "Enter");
  await page.getByRole("searchbox").waitFor();
  await keys("k", "Escape");
  await eventually(focused).toBe("Registry");
  await editorOf(page).focus();
  await keys("Tab");
  expect(await focused()).toBe("Samples");
  await keys(...Array(6).fill("Tab"), "Enter");
  await eventually(focused).toBe("‹ All samples");
  await keys("Escape");
  await eventually(focused).toBe("bisque.kiln");
  await page.getByRole("tab", { name: "Samples" }).press("ArrowLeft");
  await page.getByRole("button", { name: "Download for DROID" }).waitFor();
});

test.for([
  { colorScheme: "light", viewport: { width: 1280, height: 620 } },
  { colorScheme: "dark", viewport: { width: 768, height: 1024 } },
  { colorScheme: "light", viewport: { width: 360, height: 740 } },
])("needs no sideways scrolling at $viewport.width pixels", async (options) => {
  const page = await open(options);
  const overflowing = () =>
    page
      .locator(
        "html, [role=tabpanel], .panel, .hex, .findings, .operators, dialog, dialog *:is(ul, .sheet)",
      )
      .evaluateAll((all) =>
        all
          .filter((each) => each.scrollWidth > each.clientWidth)
          .map((each) => each.className || each.tagName),
      );
  await press(page, "Operators");
  expect(await overflowing()).toEqual([]);
  for (const name of ["Registry", "Infer from samples"]) {
    await press(page, name);
    await page.getByRole("dialog").locator("li, pre").first().waitFor();
    expect(await overflowing(), name).toEqual([]);
    await press(page, "Close");
  }
  await press(page, "wood-firing.kiln");
  await page.locator("mark").first().waitFor();
  for (const name of ["Samples", "Byte sequences", "Download"]) {
    await showTab(page, name);
    expect(await overflowing(), name).toEqual([]);
  }
  // Columns can also fit by squeezing a name to a letter on each line.
  await showTab(page, "Samples");
  await press(page, "‹ All samples");
  const link = await page.getByRole("button", { name: "wood-firing.kiln" }).boundingBox();
  expect(link.height).toBeLessThan(30);
});
