import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync, inflateSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { tarOf, zipOf } from "../runtime/archive/make.ts";
import { useBrowser } from "../support/browser.ts";
import { cli, folderWith } from "../support/cli.ts";

const open = useBrowser();

const MARKUP = "<img src=x onerror=alert(1)>";
const MAP = '{"type": "FeatureCollection", "features": []}';
const logs = Array.from({ length: 620 }, (_, at) => [
  `c/logs/${String(at).padStart(3, "0")}.json`,
  JSON.stringify({ kilnLog: "1.0", firings: [at] }),
]);
const FILES = {
  ...Object.fromEntries(logs),
  "c/map.geojson": MAP,
  "c/secret/map&amp;.txt": MAP,
  "c/api.json": JSON.stringify({ openapi: `3.1.0</script>${MARKUP}`, info: {}, paths: {} }),
  "c/wide.json": Buffer.from('\ufeff{"a": 1}', "utf16le"),
  "c/comments.json": '// why\n{"b": 1}',
  "c/broken.json": '{"a": 1,, }',
  "c/film.bin": Buffer.alloc(2_000_000),
  "c/box.zip": zipOf([[`${MARKUP}${"long".repeat(40)}.geojson`, MAP]]),
  "c/empty": "",
  "c/empty too": "",
};

const reportOf = (...flags) => pageOf(FILES, ["-z", ...flags, "c"]);
const pageOf = (files, args) => pageIn(folderWith(files), args);

function pageIn(cwd, args, expected = 0) {
  const { status, stdout, stderr } = cli("jsonid", ["--report", "r.html", ...args], { cwd });
  expect(status, stderr).toBe(expected);
  const path = join(cwd, "r.html");
  return { cwd, stdout, path, url: pathToFileURL(path).href };
}

const pathsIn = async (page) =>
  (await page.locator("tbody code").allTextContents()).map((path) => path.replaceAll("\\", "/"));
const statusOf = (page) =>
  expect.poll(() => page.getByRole("status").textContent(), { timeout: 20_000 });

async function filesBehind(page, chart, name) {
  await page.getByRole("region", { name: chart }).getByRole("button", { name }).first().click();
  await page.locator("dialog[open] tbody tr").first().waitFor();
  const paths = await pathsIn(page);
  await page.getByRole("button", { name: "Close" }).click();
  return paths;
}

test("every chart leads to its files, and their text stays text", async () => {
  const page = await open(reportOf("--discover", "drafts").url);
  const member = `c/box.zip#${MARKUP}${"long".repeat(40)}.geojson`;
  const maps = [member, "c/map.geojson", "c/secret/map&amp;.txt"];
  expect(await page.locator("#overview").textContent()).toMatch(/^631 files, 2\.0\d\sMB$/);
  expect(await page.locator("#formats .bar").first().textContent()).toMatch(
    /JSON syntax only\s+622 files/,
  );
  expect(await page.locator("#bytes .bar").first().textContent()).toMatch(/binary data\s+2\sMB/);
  expect(await filesBehind(page, "Formats by count", /GeoJSON/)).toEqual(maps);
  expect(await filesBehind(page, "Formats by size", /binary data/)).toEqual(["c/film.bin"]);
  expect(await filesBehind(page, "Versions", MARKUP)).toEqual(["c/api.json"]);
  expect(await filesBehind(page, "Charsets", /UTF-16/)).toEqual(["c/wide.json"]);
  expect(await filesBehind(page, "dialects", /jsonc/)).toEqual(["c/comments.json"]);
  expect(await filesBehind(page, "Damaged files", /Not valid JSON/)).toEqual(["c/broken.json"]);
  expect(await filesBehind(page, "Extension mismatches", /\.txt/)).toEqual([maps[2]]);
  expect(await filesBehind(page, "Duplicates", /^3 files$/)).toEqual(maps);
  expect(await page.locator("#damage .bar").count()).toBe(2);
  expect(await page.locator("#duplicates .bar").count()).toBe(1);
  expect(await filesBehind(page, "Discovered groups", /kiln-log-firings\.yaml/)).toHaveLength(100);
  expect(await page.locator("img").count()).toBe(0);
});

test("a long list is paged and filtered by keyboard, and gives the focus back", async () => {
  const page = await open(reportOf().url);
  const bar = page.locator("#groups .bar");
  await bar.press("Enter");
  await statusOf(page).toBe("1–100 of 620");
  await page.getByRole("button", { name: "Next" }).focus();
  for (let from = 101; from <= 601; from += 100) {
    await page.keyboard.press("Enter");
    await statusOf(page).toMatch(new RegExp(`^${from}–`));
  }
  expect(await pathsIn(page)).toEqual(logs.slice(600).map(([path]) => path));
  expect(await page.locator(":focus").textContent()).toBe("Previous");
  await page.getByRole("searchbox").fill("99.JSON");
  await statusOf(page).toBe("1–6 of 6");
  await page.getByRole("searchbox").fill("map");
  await statusOf(page).toBe("No files");
  await page.getByRole("button", { name: "Close" }).press("Escape");
  expect(await bar.evaluate((button) => button === document.activeElement)).toBe(true);
});

test("it fits 360 pixels, and prints its charts or the open list", async () => {
  const page = await open(reportOf().url, { viewport: { width: 360, height: 640 } });
  const overflow = (selector) =>
    page.locator(selector).evaluate((box) => box.scrollWidth - box.clientWidth);
  expect(await overflow("html")).toBe(0);
  await page.getByRole("button", { name: "Find a file" }).click();
  await statusOf(page).toBe("1–100 of 631");
  expect(await overflow(".rows")).toBe(0);
  await page.emulateMedia({ media: "print" });
  expect(await page.locator("main").isVisible()).toBe(false);
  expect(await page.locator(".rows").evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(
    0,
  );
  await page.keyboard.press("Escape");
  expect(await page.locator("#formats .track").first().isVisible()).toBe(true);
  expect(await page.locator(".find").isVisible()).toBe(false);
});

test("an obfuscated page has the scan's ids, and no path, key or version even in its data", async () => {
  const { url, path, stdout } = reportOf("--obfuscate", "--discover", "drafts");
  const page = await open(url);
  const ids = await filesBehind(page, "Formats by count", /GeoJSON/);
  expect(ids).toHaveLength(3);
  for (const id of ids) expect(stdout).toContain(id);
  expect(await page.locator("#groups .bar").textContent()).toMatch(/Group 1\s+620 files/);
  const { chunks } = JSON.parse(await page.locator("#data").textContent());
  const rows = chunks.map((chunk) => inflateSync(Buffer.from(chunk, "base64"))).join();
  const markup = readFileSync(path, "utf8").replace(/id="data">[^<]*/, "");
  expect(rows).toContain(ids[0]);
  expect(markup + rows).not.toMatch(/secret|kiln|onerror|3\.1\.0|UTF-16|\.txt/);
});

test("the list, its filter and its page are in the address", async () => {
  const page = await open(reportOf().url);
  const isOpen = () => expect.poll(() => page.locator("dialog").isVisible());
  await page.locator("#groups .bar").click();
  await page.getByRole("searchbox").fill("logs/1");
  await statusOf(page).toBe("1–100 of 100");
  await page.getByRole("searchbox").fill("logs/");
  await page.getByRole("button", { name: "Next" }).click();
  await page.reload();
  await statusOf(page).toBe("101–200 of 620");
  await page.goBack();
  await isOpen().toBe(false);
  await page.goForward();
  await isOpen().toBe(true);
  await page.getByRole("button", { name: "Close" }).click();
  expect(page.url()).not.toContain("list=");
  await page.goBack();
  await statusOf(page).toBe("101–200 of 620");
  expect(await page.getByRole("searchbox").inputValue()).toBe("logs/");
});

test("paper gets every bar, and a list says what it leaves out", async () => {
  const versions = Array.from({ length: 30 }, (_, at) => [
    `c/${at}.json`,
    JSON.stringify({ openapi: `3.0.${at}`, info: {}, paths: {} }),
  ]);
  const page = await open(pageOf({ ...FILES, ...Object.fromEntries(versions) }, ["c"]).url);
  await page.evaluate(() =>
    addEventListener("beforeprint", () => {
      const bars = [...document.querySelectorAll("#versions .bar")];
      document.body.dataset.printed = bars.filter((bar) => bar.checkVisibility()).length;
    }),
  );
  await page.pdf();
  expect(await page.locator("body").getAttribute("data-printed")).toBe("31");
  expect(await page.locator("#versions .bar:visible").count()).toBe(8);
  await page.getByRole("button", { name: "Find a file" }).click();
  await page.getByRole("searchbox").fill("logs/");
  await statusOf(page).toBe("1–100 of 620");
  await page.emulateMedia({ media: "print" });
  expect(await page.locator("dialog").innerText()).toMatch(
    /Collection report: c\s+All files\s+1–100 of 620. Only paths with “logs\/”, out of 660. Not printed: 520 more/,
  );
});

test("all of a filtered list is saved as CSV, in which no name is a formula", async () => {
  const names = ["=1+1,é.json", "@a.json"];
  const files = { ...FILES, ...Object.fromEntries(names.map((name) => [name, "{}"])) };
  const page = await open(pageOf(files, [...names, "c"]).url);
  await page.getByRole("button", { name: "Find a file" }).click();
  await page.getByRole("searchbox").fill(".json");
  await statusOf(page).toBe("1–100 of 626");
  const saved = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save as CSV" }).click();
  const lines = readFileSync(await (await saved).path(), "utf8")
    .trimEnd()
    .split("\r\n");
  expect(lines).toHaveLength(627);
  expect(lines[0]).toMatch(/^\ufeff"path","size","format"/);
  expect(lines[1]).toMatch(/^"'=1\+1,é.json","2","JSON",/);
  expect(lines[2]).toMatch(/^"'@a.json"/);
});

const textsOf = async (page, selector) =>
  (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());

test("links and overlapping paths are one file", async () => {
  const cwd = folderWith({ "c/a.json": MAP, "c/d/box.zip": zipOf([["b.json", "[1]"]]) });
  symlinkSync("a.json", join(cwd, "c/soft.json"));
  linkSync(join(cwd, "c/a.json"), join(cwd, "c/hard.json"));
  const page = await open(pageIn(cwd, ["-z", "c", "c/d"]).url);
  expect(await page.locator("#overview").textContent()).toMatch(/^3 files/);
  expect(await textsOf(page, "nav a")).toContain("0 spare copies");
  const names = ["c/hard.json", "c/soft.json", "c/d/box.zip"];
  expect(await filesBehind(page, /^3 files/, "3 further names")).toEqual(names);
});

test("a spare archive's room counts once, and a cut one has a warning", async () => {
  const box = zipOf([["a.json", MAP]]);
  const tar = tarOf([
    ["k.json", "[1]"],
    ["l.json", "[2]"],
  ]);
  const files = { "c/1.zip": box, "c/2.zip": box, "c/cut.tar.gz": gzipSync(tar.subarray(0, 1100)) };
  const page = await open(pageOf(files, ["-z", "c"]).url);
  expect(await textsOf(page, "#duplicates .bar")).toEqual([`c/1.zip ${box.length} B 2 files`]);
  expect(await page.locator("#overview").textContent()).toMatch(/^6 files/);
  expect(await filesBehind(page, "Condition", /^Damaged/)).toEqual(["c/cut.tar.gz"]);
  expect((await textsOf(page, "tbody tr"))[0]).toMatch(/cut short/);
});

test("a folder or path that cannot be read is said at the top, and is no file", async () => {
  const cwd = folderWith({ "c/a.json": MAP });
  // Not even root can list a folder whose path is too long, and only a move can make one.
  const half = `${"d".repeat(200)}/`.repeat(12);
  for (const top of ["c", "rest"]) mkdirSync(join(cwd, top, half), { recursive: true });
  const [from, to] = [join(cwd, "rest"), join(cwd, "c", half, "rest")];
  renameSync(from, to);
  onTestFinished(() => renameSync(to, from));
  const page = await open(pageIn(cwd, ["c", "gone"], 1).url);
  expect((await textsOf(page, "main > :first-child"))[0]).toMatch(
    /^This report is incomplete.* 2 folders or paths .*cannot read gone.* c\/ddd.*cannot list/,
  );
  expect(await page.locator("#overview").textContent()).toMatch(/^1 file,/);
});

test("the command that the page gives for drafts works in a shell", async () => {
  const members = logs.slice(0, 4);
  const { cwd, url } = pageOf({ "Ann's logs/box.zip": zipOf(members), drafts: "" }, [
    "-z",
    "Ann's logs",
  ]);
  const command = await (await open(url)).locator("#groups > p code").textContent();
  const script = `jsonid() { "$0" "${join(import.meta.dirname, "../../dist/jsonid.js")}" "$@"; }; ${command}`;
  const { status, stderr } = spawnSync("sh", ["-c", script, process.execPath], { cwd });
  expect(status, String(stderr)).toBe(0);
  expect(readdirSync(join(cwd, "drafts-2"))).toContain("kiln-log-firings.yaml");
});

const JPEG = Buffer.from("ffd8ffe000104a46494600010100000100010000ffd9", "hex");
const MIXED = {
  "c/map.geojson": MAP,
  "c/a.jpg": JPEG,
  "c/photo.yaml": JPEG,
  "c/zero.geojson": Buffer.alloc(500),
  "c/what": Buffer.from([0, 1, 2, 255]),
};

test("a plain scan calls other files what they are, and charts each file's condition", async () => {
  const page = await open(pageOf(MIXED, ["c"]).url);
  expect(await textsOf(page, ".share")).toEqual([
    "20% Named format 1 file",
    "40% Not structured text 2 files",
    "40% Not identified 2 files",
  ]);
  expect(await page.locator("#sources").textContent()).toContain("jsonid --enrich");
  expect(await filesBehind(page, "Condition", /^Unchecked/)).toEqual(["c/a.jpg", "c/what"]);
  expect(await filesBehind(page, "Damaged files", /^Misnamed/)).toEqual(["c/photo.yaml"]);
  expect(await filesBehind(page, "Damaged files", /NUL/)).toEqual(["c/zero.geojson"]);
});

function droidPage(hashOf) {
  const answers = {
    "c/map.geojson": ["Signature", "fmt/817", "JSON Data Interchange Format"],
    "c/a.jpg": ["Signature", "fmt/43", `JPEG ${MARKUP}`],
    "c/photo.yaml": ["Signature", "fmt/43", `JPEG ${MARKUP}`],
    "c/zero.geojson": ["Extension", "fmt/1367", "GeoJSON"],
    "c/what": ["", "", ""],
  };
  const header = `ID,PARENT_ID,URI,FILE_PATH,NAME,METHOD,STATUS,SIZE,TYPE,EXT,LAST_MODIFIED,EXTENSION_MISMATCH,${hashOf ? "MD5_HASH" : "HASH"},FORMAT_COUNT,PUID,MIME_TYPE,FORMAT_NAME,FORMAT_VERSION`;
  const cwd = folderWith(MIXED);
  const rows = Object.entries(answers).map(([path, [method, puid, name]], at) => {
    const [full, size] = [join(cwd, path), MIXED[path].length];
    const place = [at + 1, "", pathToFileURL(full), full, path.slice(2)];
    const facts = [method, "Done", size, "File", path.split(".")[1] ?? "", "", false];
    return [...place, ...facts, hashOf?.(path) ?? "", puid ? 1 : 0, puid, "", name, ""];
  });
  const lines = [header.split(","), ...rows].map((row) => `"${row.join('","')}"\n`);
  writeFileSync(join(cwd, "droid.csv"), lines.join(""));
  return pageIn(cwd, ["--enrich", "droid.csv", "--summary"]);
}

test("another tool's report gives a page of all its files, and of who named them", async () => {
  const hashOf = (path) => createHash("md5").update(MIXED[path]).digest("hex");
  const page = await open(droidPage(hashOf).url);
  expect(await textsOf(page, ".share")).toEqual([
    "20% Named by jsonid 1 file",
    "40% Named by DROID 2 files",
    "20% Guessed by DROID 1 file",
    "20% Not identified 1 file",
  ]);
  expect((await textsOf(page, "#formats .caption"))[0]).toBe(`JPEG ${MARKUP} fmt/43, by DROID`);
  expect(await filesBehind(page, /^5 files/, "1 answer")).toEqual([
    expect.stringMatching(/map.geojson$/),
  ]);
  expect(await filesBehind(page, "Condition", /^Damaged/)).toEqual([
    expect.stringMatching(/zero.geojson$/),
  ]);
  expect(await textsOf(page, "nav a")).toContain("1 spare copy");
  expect(await page.locator("footer").textContent()).toContain("sought by md5");
});

test("a report without checksums does not pass for one without duplicates", async () => {
  const page = await open(droidPage().url);
  expect(await page.locator("#duplicates").textContent()).toMatch(/None was sought.*--hash sha256/);
});
