import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { cli, folderWith } from "../support/cli.ts";
import { KILN } from "../support/patterns.ts";

const open = useBrowser();

const KILN_LOG = {
  id: "local/1",
  name: { en: "Kiln Log", de: "Töpferofen-Protokoll" },
  description: "What a kiln did in one firing.",
  puid: "fmt/99999",
  extensions: ["kilnlog"],
  syntaxes: ["toml"],
  links: { spec: "https://example.org/kiln", wikidata: "https://www.wikidata.org/entity/Q1" },
  markers: [
    ...KILN,
    {
      ANY: [
        { KEY: "fuel", IS: "gas" },
        { KEY: "volts", ISTYPE: "number" },
      ],
    },
  ],
  examples: ["kiln = 1\ncone = 6\nvolts = 230\n"],
};

/** The page of the built-in entries and one local one. */
function openPage({ entry = KILN_LOG, fragment = "", ...browserOptions } = {}) {
  const folder = folderWith({ "local.json": JSON.stringify(entry) });
  const args = ["--html", "--registry", "local.json", "-o", "page.html"];
  expect(cli("jsonid", args, { cwd: folder })).toMatchObject({ status: 0, stderr: "" });
  return open(pathToFileURL(join(folder, "page.html")).href + fragment, browserOptions);
}

const listedIds = (page) => page.locator("td[id]:visible").allTextContents();
const shown = (page) => page.locator("article:visible");
const shownId = (page) => shown(page).getAttribute("data-id");

test("search finds an entry by name, id, PUID, extension or key", async () => {
  const page = await openPage();
  for (const query of [
    "LOG kiln",
    "topferofen",
    "local/1",
    "fmt/99999",
    ".kilnlog",
    "volts cone",
  ]) {
    await page.getByRole("searchbox").fill(query);
    expect(await listedIds(page), query).toEqual(["local/1"]);
    expect(await shownId(page)).toBe("local/1");
  }
  expect(await page.getByRole("status").textContent()).toMatch(/^1 of \d+ formats$/);
});

test("search falls back on a near spelling, and says so", async () => {
  const page = await openPage();
  await page.getByRole("searchbox").fill("topferofne");
  expect(await listedIds(page)).toEqual(["local/1"]);
  expect(await page.getByRole("status").textContent()).toContain("by a near spelling");
});

test("a search that finds nothing says so, and can be undone", async () => {
  const page = await openPage();
  const everything = await listedIds(page);
  await page.getByRole("searchbox").fill("kiln (.*");
  expect(await page.getByText("No entry matches.").isVisible()).toBe(true);
  expect(await shown(page).count()).toBe(0);
  await page.getByRole("button", { name: "Show all entries" }).click();
  expect(await listedIds(page)).toEqual(everything);
});

test("filters combine", async () => {
  const page = await openPage();
  const choose = (name, label) => page.getByRole("combobox", { name }).selectOption({ label });
  await choose("Source", "Local");
  await choose("Syntax", "TOML");
  await choose("PRONOM", "In PRONOM");
  expect(await listedIds(page)).toEqual(["local/1"]);
  await choose("Syntax", "JSON");
  expect(await listedIds(page)).toEqual([]);
  await choose("Source", "Built in");
  expect(await listedIds(page)).toContain("jrid:JSON");
});

test("an anchor opens its entry, with the rule in words, an example and links", async () => {
  const page = await openPage({ fragment: "#local/1" });
  const text = await shown(page).innerText();
  expect(text).toContain("Local");
  expect(text).toMatch(/cone is present\s+at least one of:\s+fuel is "gas"\s+volts is a number/);
  expect(text).toContain("kiln = 1\ncone = 6");
  const links = await shown(page)
    .getByRole("link")
    .evaluateAll((all) => all.map((a) => [a.text, a.href]));
  expect(links).toEqual([
    ["Specification", "https://example.org/kiln"],
    ["PRONOM", "https://www.nationalarchives.gov.uk/PRONOM/fmt/99999"],
    ["Wikidata", "https://www.wikidata.org/entity/Q1"],
  ]);
});

test("a link to an entry that the search hides still opens it, and Back returns", async () => {
  const page = await openPage({ entry: { ...KILN_LOG, supersedes: "jrid:0019" } });
  await page.locator('td[id="local/1"]').click();
  await page.getByRole("searchbox").fill("kilnlog");
  await shown(page).getByText("Has priority over 1 entry").click();
  await shown(page).getByRole("link", { name: "JSON Patch" }).click();
  await expect.poll(() => shownId(page)).toBe("jrid:0019");
  await page.goBack();
  await expect.poll(() => shownId(page)).toBe("local/1");
});

test("a long JSON example is indented, and branches that read alike are shown once", async () => {
  const markers = [{ ANY: [KILN[0], { ...KILN[0], NEAR: "end" }] }];
  const examples = [`{"kiln": 2.0, "note": "${"slow ".repeat(10)}"}`];
  const page = await openPage({
    entry: { id: "local/1", markers, examples },
    fragment: "#local/1",
  });
  expect(await shown(page).locator(".rule").innerText()).toBe("kiln is present");
  expect(await shown(page).innerText()).toContain('{\n  "kiln": 2.0,\n  "note"');
});

test("it works by keyboard", async () => {
  const page = await openPage();
  await page.keyboard.press("/");
  await page.keyboard.type("jrid:001");
  for (const key of ["ArrowDown", "End", "ArrowUp"]) await page.keyboard.press(key);
  expect(await shownId(page)).toBe("jrid:0018");
  expect(page.url()).toMatch(/#jrid:0018\?q=/);
  await page.keyboard.press("Tab");
  expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Details");
});

test("an entry's text stays text, and only http(s) links are links", async () => {
  const markup = `</script></pre>"'><b id="made">&amp;</b>`;
  const entry = {
    id: "local/1",
    name: markup,
    version: markup,
    description: markup,
    links: {
      spec: "javascript:void(0)",
      rfc: "file:///kiln",
      loc: `https://example.org/${markup}`,
    },
    markers: [{ KEY: markup, IS: markup }],
    examples: [markup],
  };
  const page = await openPage({ entry, fragment: "#local/1" });
  expect(await page.locator("#made").count()).toBe(0);
  expect(await shown(page).locator("h2").textContent()).toBe(markup);
  expect(await shown(page).getByRole("link").allTextContents()).toEqual(["Library of Congress"]);
  expect(await shown(page).innerText()).toContain("Specification: javascript:void(0)");
});

test("without scripts, every entry is there to read", async () => {
  const page = await openPage({ javaScriptEnabled: false });
  expect(await shown(page).count()).toBe((await listedIds(page)).length);
  expect(await shown(page).count()).toBeGreaterThan(89);
});

test.each([
  ["light", 1366, "rgb(247, 246, 242)"],
  ["dark", 768, "rgb(20, 23, 27)"],
])(
  "in %s at %i pixels, no entry needs scrolling sideways",
  async (colorScheme, width, background) => {
    const page = await openPage({ colorScheme, viewport: { width, height: 900 } });
    const measured = await page.evaluate(() => {
      const panes = [...document.querySelectorAll("html, .list, .details")];
      const tooWide = [...document.querySelectorAll("td[id]")].filter((cell) => {
        cell.click();
        return panes.some((pane) => pane.scrollWidth > pane.clientWidth);
      });
      const { backgroundColor } = getComputedStyle(document.body);
      return { tooWide: tooWide.map(({ id }) => id), background: backgroundColor };
    });
    expect(measured).toEqual({ tooWide: [], background });
  },
);

test("the address follows a search and its entry, through Back, Forward and a reload", async () => {
  const page = await openPage();
  const box = page.getByRole("searchbox");
  const first = await shownId(page);
  await box.pressSequentially("kiln");
  await page.getByRole("combobox", { name: "Syntax" }).selectOption("toml");
  await page.locator('td[id="local/1"]').click();
  expect(page.url()).toMatch(/#local\/1\?q=kiln&syntax=toml$/);
  await page.reload();
  expect([await box.inputValue(), await listedIds(page)]).toEqual(["kiln", ["local/1"]]);
  await page.goBack();
  expect(page.url()).toMatch(/#\?q=kiln&syntax=toml$/);
  await page.goBack();
  await expect.poll(() => shownId(page)).toBe(first);
  expect(await box.inputValue()).toBe("");
  await page.goForward();
  await expect.poll(() => shownId(page)).toBe("local/1");
});

test("an encoded fragment opens its entry, and an unknown one says that there is none", async () => {
  const page = await openPage({ fragment: "#jrid%3A0019" });
  expect(await shownId(page)).toBe("jrid:0019");
  for (const id of ["jrid:none", "100%", "<b>"]) {
    await page.evaluate((hash) => Object.assign(location, { hash }) && 0, id);
    await expect
      .poll(() => page.getByRole("alert").textContent())
      .toBe(`There is no such entry: ${id}`);
    expect(await shown(page).count()).toBe(0);
  }
});

test("an entry's whole name or extension puts it first, however the name is spaced", async () => {
  const page = await openPage();
  for (const [query, name] of [
    ["geo-json", /^GeoJSON/],
    ["Geo JSON", /^GeoJSON/],
    [".geojson", /^GeoJSON/],
    ["json", /^JSON$|^JavaScript Object Notation/],
    ["json-patch", /^JSON Patch$/],
    ["har", /HTTP Archive|HAR/],
  ]) {
    await page.getByRole("searchbox").fill(query);
    expect(await shown(page).locator("h2").textContent(), query).toMatch(name);
    expect((await listedIds(page))[0], query).toBe(await shownId(page));
  }
});

test("the rule of a format that is a ZIP file names its members", async () => {
  const page = await openPage({ fragment: "#jrid:1727" });
  expect(await shown(page).innerText()).toContain(
    "It is a ZIP file, and the rule is about its member channels.json. It must also hold users.json.",
  );
});

test("an XML format is found by its namespace, which its rule gives", async () => {
  const page = await openPage();
  await page.getByRole("searchbox").fill("http://www.loc.gov/METS/");
  expect(await shown(page).locator(".rule").innerText()).toMatch(
    /the root is mets in .*namespace.*www\.loc\.gov\/METS/,
  );
});
