import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, truncateSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync, inflateSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { cli, folderWith, ROOT } from "../support/cli.ts";
import {
  officialContainersPath,
  officialSignaturesPath,
  sharedPath,
} from "../support/shared-data.ts";
import { choose, downloaded, drop, expectSameBytes, press, region } from "./workbench-support.ts";

// Each test also fails if the page asks for anything but itself.
const open = useBrowser();
const openSurvey = (options) => open(pathToFileURL(join(ROOT, "dist/survey.html")).href, options);

const POINT = '{"type": "Point", "coordinates": [1, 2]}';
const bytes = (text) => new TextEncoder().encode(text);
const reportIn = (page) => page.frameLocator("iframe");
const chooseFolder = (page, path) => choose(page, () => press(page, "Choose a folder…"), path);
const finished = (page) =>
  page.getByRole("heading", { name: /^Finished/ }).waitFor({ timeout: 300_000 });

async function run(page) {
  await press(page, "Start");
  await finished(page);
}

async function savedCsv(page) {
  const text = String((await downloaded(page, "Save the spreadsheet (CSV)")).bytes);
  expect(text[0]).toBe("\ufeff");
  return text.slice(1).split("\n");
}

function jsonid(cwd, ...args) {
  const { status, stdout, stderr } = cli("jsonid", args, { cwd });
  expect(status, stderr).toBe(0);
  return stdout;
}

/** All that a report lists, which is without its date and its advice. */
const dataOf = (report) => {
  const { chunks, lists } = JSON.parse(/id="data">(.*?)<\/script>/s.exec(String(report))[1]);
  return [...chunks, ...lists].map((packed) => String(inflateSync(Buffer.from(packed, "base64"))));
};

test("the shared data gets the command's records and report", async () => {
  const page = await openSurvey();
  await chooseFolder(page, sharedPath());
  await press(page, "Start");
  const report = join(folderWith(), "report.html");
  const wanted = jsonid(
    sharedPath(".."),
    "--format=csv",
    "--hash=sha256",
    "--report",
    report,
    "data",
  );
  await finished(page);
  const rows = await savedCsv(page);
  expect(rows.length).toBeGreaterThan(3000);
  const wantedRows = wanted.split("\n");
  expect(rows.filter((row, at) => row !== wantedRows[at]).slice(0, 5)).toEqual([]);
  expect(rows.length).toBe(wantedRows.length);
  const saved = (await downloaded(page, "Save the report")).bytes;
  const theirs = dataOf(readFileSync(report))
    .join()
    .replace(/ --max-\w+/g, "");
  expect(dataOf(saved).join() === theirs).toBe(true);
});

test("a dropped folder is read whole, with its archives, and the report names no flag", async () => {
  const zip = Buffer.from(zipSync({ "MXller.json": bytes(POINT), "b.json.gz": gzipSync(POINT) }));
  const parent = folderWith({
    "acc/a/one.geojson": POINT,
    "acc/a.b/copy.geojson": POINT,
    "acc/.git/HEAD": "ref: main",
    "acc/.DS_Store": "\0\0\0\x01",
    "acc/deep.json": "[".repeat(100_000),
    "acc/kilns/1.json": '{"kilnName": "a", "firingCone": 6}',
    "acc/kilns/2.json": '{"kilnName": "b", "firingCone": 9}',
    // A name in a code page of MS-DOS.
    "acc/old.zip": Buffer.from(zip.toString("latin1").replaceAll("MXller", "M\x81ller"), "latin1"),
    "acc/&lt;b&gt;.json": `[${POINT},${"0,".repeat(300_000)}0]`,
  });
  const page = await openSurvey();
  await drop(page, "Folder", [join(parent, "acc")]);
  await page.getByText("acc: 9 files").waitFor();
  await page.getByLabel("Look inside archives").check();
  await page.getByLabel("Find duplicates").uncheck();
  await run(page);
  const rows = (await savedCsv(page)).join("\n");
  expect(rows).toBe(jsonid(parent, "--format=csv", "--archives", "acc"));
  expect(rows).toContain("old.zip#Müller.json");

  const report = reportIn(page);
  const text = await report.locator("main").innerText();
  expect(text).toContain("Tick “Find duplicates”");
  expect(text).toContain("give it to the survey page");
  expect(text).toContain("leaves some files out of a dropped folder");
  expect(text).not.toMatch(/--\w|command/);
  await report.getByRole("link", { name: "duplicates not sought" }).click();
  await report.locator("#duplicates:focus").waitFor();
  await report.getByRole("button", { name: "Past a limit, and" }).click();
  expect(await report.getByRole("row", { name: "deep.json" }).innerText()).toMatch(
    /past the limit\s(?!--)/,
  );
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    press(report, "Save as CSV"),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toContain("acc/deep.json");
  await press(report, "Close");
  await report.getByRole("dialog").waitFor({ state: "hidden" });
});

test("a file that cannot be read is listed, and stops nothing", async () => {
  const folder = folderWith({ "a.json": POINT, "gone.json": POINT, "~$z.json": POINT });
  const page = await openSurvey();
  await chooseFolder(page, folder);
  await page.getByText(": 3 files").waitFor();
  rmSync(join(folder, "gone.json"));
  await run(page);
  await page.getByText("1 could not be read").click();
  expect(await region(page, "Results").getByRole("listitem").innerText()).toMatch(
    /gone.json \(cannot read: it has been moved/,
  );
  const conditions = (await savedCsv(page)).slice(1, -1).map((row) => row.split(",").at(-1));
  expect(conditions).toEqual(["sound", "unread", "sound"]);
});

const DROID_CSV = [
  "ID,PARENT_ID,URI,FILE_PATH,NAME,METHOD,STATUS,SIZE,TYPE,EXT,LAST_MODIFIED,EXTENSION_MISMATCH,HASH,FORMAT_COUNT,PUID,MIME_TYPE,FORMAT_NAME,FORMAT_VERSION",
  ...["maps/a.json", "maps/b.json", "lost/a.json"].map(
    (path, at) =>
      `${at + 1},,file:/D:/Accessions/acc/${path},D:\\Accessions\\acc\\${path.replace("/", "\\")},${path.slice(5)},Extension,Done,${POINT.length},File,json,,false,,1,fmt/817,application/json,JSON Data Interchange Format,`,
  ),
  "",
].join("\r\n");

test("a report from Windows is enriched from a folder far above its own", async () => {
  const now = "drive/2024/in/acc";
  const parent = folderWith({
    "droid.csv": DROID_CSV,
    [`${now}/maps/a.json`]: POINT,
    [`${now}/maps/b.json`]: POINT,
  });
  const page = await openSurvey();
  await chooseFolder(page, join(parent, "drive"));
  await drop(page, "DROID or siegfried report", [join(parent, "droid.csv")]);
  await page.getByText("droid.csv").waitFor();
  await run(page);
  const results = await region(page, "Results").innerText();
  expect(results).toContain("Answers made more exact: 2.");
  expect(results).toContain("Not found in the folder: 1 file.");
  const saved = await downloaded(page, "Save the enriched copy");
  expect(saved.name).toBe("droid-enriched.csv");
  expect(String(saved.bytes)).toBe(jsonid(parent, "--enrich=droid.csv", "--root", now));
});

test("a wrong folder, report or signature file is refused in plain words", async () => {
  const parent = folderWith({ "droid.csv": DROID_CSV, "notes.txt": "Notes", "other/c.json": "1" });
  const page = await openSurvey();
  const alert = (text) => page.getByRole("alert").filter({ hasText: text }).waitFor();
  await chooseFolder(page, join(parent, "other"));
  for (const [name, problem] of [
    ["droid.csv", "(3 not found). Choose the folder that droid.csv was made from."],
    ["notes.txt", "The report notes.txt cannot be used: it is neither a DROID"],
  ]) {
    await drop(page, "DROID or siegfried report", [join(parent, name)]);
    await page.getByText(name, { exact: true }).waitFor();
    await press(page, "Start");
    await alert(problem);
  }
  await drop(page, "Signatures for DROID", [join(parent, "notes.txt")]);
  await alert("The file notes.txt cannot be used");
});

test("the merged files are those of the commands", async () => {
  const page = await openSurvey();
  page.setDefaultTimeout(300_000);
  await drop(page, "Signatures for DROID", [officialContainersPath()]);
  await page.getByText("Now add the DROID_SignatureFile").waitFor();
  await drop(page, "Signatures for DROID", [officialSignaturesPath()]);
  const home = folderWith({
    "signature_files/DROID_SignatureFile_V122.xml": readFileSync(officialSignaturesPath()),
    "container_sigs/container-signature-20260119.xml": readFileSync(officialContainersPath()),
  });
  const { status, stderr } = cli("json2pronom", ["install", "droid", "--home", home]);
  expect(status, stderr).toBe(0);
  for (const [label, folder, ending] of [
    ["Save the signature file", "signature_files", /-V122\.xml$/],
    ["Save the container file", "container_sigs", /-20260119\.xml$/],
  ]) {
    const saved = await downloaded(page, label);
    expect(saved.name).toMatch(ending);
    const name = readdirSync(join(home, folder)).find((each) => each.startsWith("json2pronom"));
    expectSameBytes(saved.bytes, readFileSync(join(home, folder, name)), label);
  }
});

test("by keyboard at 360 px, a long survey shows progress, is cancelled, and starts again", async () => {
  const folder = folderWith({ "a.json": POINT, "film.bin": "" });
  truncateSync(join(folder, "film.bin"), 2 ** 34);
  const page = await openSurvey({ viewport: { width: 360, height: 640 } });
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await choose(page, () => keys("Tab", "Enter"), folder);
  await page.getByText(": 2 files").waitFor();
  await keys("Tab", "Tab", "Tab", "Tab", "Enter");
  await page.getByText(/Reading \d+% of .*film.bin/).waitFor();
  await page.getByText("1 of 2 files done").waitFor();
  await keys("Enter");
  await page.getByText("The survey was cancelled.").waitFor();
  await keys("Shift+Tab", "Shift+Tab", "Space", "Tab", "Tab", "Enter");
  await finished(page);
  const [download] = await Promise.all([page.waitForEvent("download"), keys("Tab", "Enter")]);
  expect(download.suggestedFilename()).toMatch(/-report\.html$/);
  await reportIn(page).getByRole("heading", { name: "2 files, 17.2" }).waitFor();
  for (const frame of page.frames()) {
    expect(
      await frame.evaluate("document.documentElement.scrollWidth - innerWidth"),
    ).toBeLessThanOrEqual(0);
  }
});

test("the policy stops the page and its worker from sending anything", async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const page = await openSurvey();
  // Each refusal is logged as an error.
  page.removeAllListeners("console");
  await page.context().unrouteAll();
  await chooseFolder(page, folderWith({ "a.json": POINT }));
  await run(page);
  const address = `http://127.0.0.1:${server.address().port}/`;
  const send = `fetch("${address}", { mode: "no-cors" }).then(() => "sent", () => "refused")`;
  await reportIn(page).locator("main").waitFor();
  const places = [...page.frames(), ...page.workers()];
  expect(await Promise.all(places.map((place) => place.evaluate(send)))).toEqual(
    Array(3).fill("refused"),
  );
  expect(requests).toBe(0);
});
