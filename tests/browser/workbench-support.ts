import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { cli, folderWith } from "../support/cli.ts";
import { serveWorkbench } from "../support/serve-workbench.ts";

export const GLAZE = "- { KEY: glazeRecipe, EXISTS: null }\n";
export const recipe = (name) =>
  JSON.stringify({ glazeRecipe: name, oxides: { silica: 60 } }, null, 2);
export const longRecipe = (bytes) =>
  `{"notes": [${'"fired",'.repeat(bytes / 8)}0], "glazeRecipe": "ash"}`;

export function command(...args) {
  const { status, stdout, stderr } = cli("json2pronom", args, { encoding: "buffer" });
  expect(status, String(stderr)).toBe(0);
  return stdout;
}

/** A failing `toEqual` would take minutes to print megabytes. */
export const expectSameBytes = (actual, wanted, label = "") =>
  expect(actual.equals(wanted), label).toBe(true);

/** Gives a function that opens the page as the command writes it, or as it serves it. */
export function useWorkbench() {
  const open = useBrowser();
  return async ({ isServed = false, ...options } = {}) => {
    const page = await open(isServed ? await serveWorkbench() : writtenAddress(), options);
    await summaryIs(page, "6 files, all as expected");
    return page;
  };
}

function writtenAddress() {
  const path = join(folderWith(), "work bench.html");
  command("workbench", "-o", path);
  return pathToFileURL(path).href;
}

export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
export const showTab = (page, name) => page.getByRole("tab", { name }).click();
export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const editorOf = (page) => page.getByRole("textbox", { name: "Pattern" });
export const summaryIs = (page, text) => page.getByText(text, { exact: true }).waitFor();
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

export async function editorText(page) {
  return (await page.locator(".cm-line").allTextContents()).join("\n");
}

export async function setPattern(page, text) {
  await editorOf(page).focus();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(text);
}

/** Drags files and folders in from the disk, as the browser sees a real drag. */
export async function drop(page, name, files) {
  const box = await region(page, name).boundingBox();
  const place = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const data = { items: [], files, dragOperationsMask: 1 };
  const session = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, ...place, data });
  }
}

export async function choose(page, opener, paths) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), opener()]);
  await chooser.setFiles(paths);
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Each row of the table as its name, what is expected, and the two answers. */
export function verdicts(page) {
  return page
    .locator(".samples tbody tr:has(th)")
    .evaluateAll((rows) =>
      rows.map((row) =>
        [row.querySelector("button"), ...[...row.cells].slice(1, 4)]
          .map((each) => each.textContent)
          .join(" | "),
      ),
    );
}
