import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import {
  choose,
  drop,
  eventually,
  GLAZE,
  longRecipe,
  press,
  recipe,
  region,
  setPattern,
  summaryIs,
  useWorkbench,
  verdicts,
} from "./workbench-support.ts";

const open = useWorkbench();

test("shows a marker past DROID's window, and follows the cure as it is typed", async () => {
  const content = longRecipe(200_000);
  const offset = content.indexOf('"glazeRecipe"').toLocaleString("en-US");
  const page = await open();
  await setPattern(page, GLAZE);
  await drop(page, "Should match", [join(folderWith({ "long.json": content }), "long.json")]);
  await page.getByText(`at byte ${offset}, past DROID's 65,536-byte window`).waitFor();
  expect(await verdicts(page)).toEqual(["long.json | match | match | no match"]);

  await press(page, "long.json");
  await page
    .getByText(`${(content.length - 2 * 65_536).toLocaleString("en-US")} bytes not`)
    .waitFor();
  await press(page, `byte ${offset}`);
  const marked = async (column) =>
    (await page.locator(`${column} mark`).allTextContents()).join("");
  await eventually(() => marked(".chars")).toMatch(/^"glazeRecipe":? ?$/);
  expect((await marked(".codes")).replaceAll(" ", "")).toBe(
    Buffer.from(await marked(".chars"))
      .toString("hex")
      .toUpperCase(),
  );
  await page.getByRole("slider").fill("66");
  await page.getByText("DROID's window ends here").waitFor();
  expect(await page.locator(".unread .offset").first().textContent()).toBe("65,536");

  await setPattern(page, GLAZE.replace(" }", ", NEAR: end }"));
  await page.getByText(`found at byte ${offset}`).waitFor();
});

test("judges, shows, moves and removes files of every kind", async () => {
  const files = { "a.yaml": "glazeRecipe: ash\n", "b.json": "", "c.bin": Buffer.of(0, 255, 7) };
  const page = await open();
  await setPattern(page, GLAZE);
  await choose(page, () => press(region(page, "Should match"), "a folder"), folderWith(files));
  await summaryIs(page, "3 files, 2 not as expected");
  expect((await verdicts(page))[0]).toBe("a.yaml | match | match | n/a");
  await press(page, "b.json");
  await region(page, "Bytes").getByText("It is empty").waitFor();
  await press(page, "Next file");
  await region(page, "Bytes").getByText("00 FF 07").waitFor();
  await press(page, "‹ All samples");

  await page.getByRole("checkbox", { name: "Only the unexpected" }).check();
  await press(page, "Remove b.json");
  await press(page, "match");
  await summaryIs(page, "2 files, all as expected");
});

test("reports a file that changed on disk, and replaces it when it is added again", async () => {
  const path = join(folderWith({ "ash.json": "{}" }), "ash.json");
  const page = await open();
  await drop(page, "Should match", [path]);
  await summaryIs(page, "1 file, 1 not as expected");
  writeFileSync(path, recipe("ash"));
  await setPattern(page, GLAZE);
  await page.getByText("if it has changed or moved, add it again").waitFor();
  await drop(page, "Should match", [path]);
  await summaryIs(page, "1 file, all as expected");
});

test.for([false, true])("takes a dropped folder of hundreds (served: %s)", async (isServed) => {
  const files = Array.from({ length: 250 }, (_, at) => [
    `${at}.json`,
    at < 249 ? recipe("") : "{}",
  ]);
  const page = await open({ isServed });
  await setPattern(page, GLAZE);
  await drop(page, "Should match", [folderWith(Object.fromEntries(files))]);
  await summaryIs(page, "250 files, 1 not as expected");
  await page.getByRole("checkbox", { name: "Only the unexpected" }).check();
  await eventually(() => verdicts(page)).toEqual(["249.json | match | no match | no match"]);
});

test("never reads a large file in the page's own thread", async () => {
  const path = join(folderWith({ "huge.json": longRecipe(80_000_000) }), "huge.json");
  const page = await open();
  await page.evaluate(() => {
    const { arrayBuffer } = Blob.prototype;
    window.mostRead = 0;
    Blob.prototype.arrayBuffer = function () {
      window.mostRead = Math.max(window.mostRead, this.size);
      return arrayBuffer.call(this);
    };
  });
  await drop(page, "Should match", [path]);
  await press(page, "huge.json");
  await page.getByRole("slider").press("End");
  await region(page, "Bytes").getByText('"}').waitFor();
  await setPattern(page, GLAZE.replace(" }", ", NEAR: end }"));
  await page.getByText("found at byte 80,000,015").waitFor();
  expect(await page.evaluate(() => window.mostRead)).toBeGreaterThan(0);
  expect(await page.evaluate(() => window.mostRead)).toBeLessThan(10_000);
  await press(page, "Infer from samples");
  await page.getByText("it is over 64 MiB").waitFor();
});
