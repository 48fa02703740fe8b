import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];

/** The browser that `CHROMIUM` names, or else the first on the PATH. */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found =
    process.env.CHROMIUM ??
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error("no Chromium on the PATH: install it, or set CHROMIUM to its path");
  return found;
}

/**
 * Starts one browser for a test file, and returns `open(url, contextOptions)`. The test that opens
 * a page fails if the page logs an error, opens a dialog, or asks for anything but itself.
 */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium() });
  });
  afterAll(() => browser?.close());

  return async (url, options = {}) => {
    const context = await browser.newContext({
      viewport: { width: 1366, height: 768 },
      ...options,
    });
    const problems = [];
    const isOwn = (address) => /^(blob|data):/.test(address) || sameDocument(address, url);
    await context.route("**/*", (route) => {
      const address = route.request().url();
      if (isOwn(address)) return route.continue();
      problems.push(`request: ${address}`);
      return route.abort();
    });
    const page = await context.newPage();
    page.setDefaultTimeout(30_000);
    page.on("pageerror", (error) => problems.push(`exception: ${error.message}`));
    page.on("console", (message) => {
      if (message.type() === "error") problems.push(`console: ${message.text()}`);
    });
    page.on("dialog", (dialog) => {
      problems.push(`dialog: ${dialog.message()}`);
      return dialog.dismiss();
    });
    onTestFinished(async () => {
      await context.close();
      expect(problems).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

function sameDocument(a, b) {
  const withoutFragment = (address) => new URL(address).href.split("#")[0];
  return withoutFragment(a) === withoutFragment(b);
}
