import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { isUnedited } from "../../src/authoring/infer/checksum.ts";
import { zipOf } from "../runtime/archive/make.ts";
import { cli, folderWith } from "../support/cli.ts";
import { snapshotOf } from "../support/homes.ts";

const kiln = (at) => ({
  kilnLog: "1.0",
  firings: [{ cone: at }],
  ...(at % 2 && { potter: "Ines" }),
});
const loom = (at) => ({ loomDraft: { shafts: at }, treadling: [1, 2], warpThreads: 100 + at });

/** `count` files in the folder `c`, named for `stem`. */
function some(stem, count, make, write = JSON.stringify) {
  const files = Array.from({ length: count }, (_, at) => [`c/${stem}${at}.json`, write(make(at))]);
  return Object.fromEntries(files);
}

function siteWith(files) {
  const cwd = folderWith(files);
  const attempt = (...args) => cli("jsonid", args, { cwd });
  const run = (...args) => {
    const result = attempt(...args);
    expect(result.status, result.stderr).toBe(0);
    return result;
  };
  return {
    attempt,
    run,
    path: (name) => join(cwd, name),
    drafts: () => readdirSync(join(cwd, "d")).sort(),
    /** The ids that each file gets from the drafts, by its name without the number. */
    answers(...args) {
      const lines = run("--registry", "d", "--format", "json", ...args, "c")
        .stdout.trim()
        .split("\n");
      const pairs = lines
        .map((line) => JSON.parse(line))
        .map(({ path, matches }) => {
          return `${/([a-z]+)\d*\.\w+$/.exec(path)[1]}: ${matches.map(({ id }) => id)}`;
        });
      return [...new Set(pairs)].sort();
    },
  };
}

test("each group of three gets a draft, the largest first, and the drafts load together", () => {
  const pair = some("pair", 2, (at) => ({ dyeBath: at, mordant: "alum" }));
  const site = siteWith({
    ...some("kiln", 3, kiln),
    ...some("loom", 5, loom),
    ...pair,
    "c/list.json": "[1, 2]",
  });
  const { stdout, stderr } = site.run("--discover", "d", "--format", "csv", "c");
  expect(stdout).toBe(site.run("--format", "csv", "c").stdout);
  expect(stderr).toMatch(/^5 files .*loom.*\n3 files .*kiln.*\n8 files in 2 groups/);
  const [kilnId, loomId] = site.drafts().map((name) => `local/${name.replace(".yaml", "")}`);
  expect(site.answers()).toEqual([
    `kiln: ${kilnId}`,
    "list: jrid:JSON",
    `loom: ${loomId}`,
    "pair: jrid:JSON",
  ]);
  for (const name of site.drafts())
    expect(isUnedited(readFileSync(site.path(`d/${name}`), "utf8"))).toBe(true);
});

test("a draft keeps out named files that have all of its group's keys", () => {
  const named = some("map", 4, (at) => ({ type: "FeatureCollection", features: [], ...kiln(at) }));
  const site = siteWith({ ...some("kiln", 3, kiln), ...named });
  site.run("--discover", "d", "c");
  expect(site.answers("--all")).toEqual([
    "kiln: local/kiln-log-firings",
    expect.stringMatching(/^map: (jrid:\d+,?)+$/),
  ]);
});

test("records and lists of them share a draft, which keeps out named files", () => {
  const named = some("map", 4, (at) => ({ type: "FeatureCollection", features: [], ...kiln(at) }));
  const site = siteWith({
    ...some("one", 2, kiln),
    ...some("many", 2, (at) => [kiln(at)]),
    ...named,
  });
  expect(site.run("--discover", "d", "c").stderr).toContain("4 files in 1 group");
  expect(site.answers("--all")).toEqual([
    "many: local/kiln-log-firings",
    expect.stringMatching(/^map: (jrid:\d+,?)+$/),
    "one: local/kiln-log-firings",
  ]);
});

test("a group that nothing tells from other files gets no draft", () => {
  const others = Object.assign(
    {},
    ...[..."abcdefg"].map((letter) =>
      some(letter, 1, () => ({ name: "x", [`own_${letter}`]: 1, [`rare_${letter}`]: 2 })),
    ),
  );
  const site = siteWith({ ...some("thin", 3, () => ({ name: "x" })), ...others });
  expect(site.run("--discover", "d", "c").stderr).toContain("excludes 7 other files");
  expect(site.drafts()).toEqual([]);
});

test("a second run leaves edited, renamed and broken drafts as they are, and adds the new", () => {
  const site = siteWith({ ...some("kiln", 3, kiln), "d/broken.yaml": "markers: [" });
  site.run("--discover", "d", "c");
  const draft = site.path("d/kiln-log-firings.yaml");
  writeFileSync(draft, readFileSync(draft, "utf8").replace(/^name: .*/m, "name: Kiln Log"));
  renameSync(draft, site.path("d/mine.yaml"));
  for (const [name, text] of Object.entries(some("loom", 3, loom)))
    writeFileSync(site.path(name), text);
  const before = snapshotOf(site.path("d"));
  const { stderr } = site.run("--discover", "d", "c");
  expect(stderr).toMatch(/mine\.yaml \(kept as it was\)/);
  expect(stderr).toContain("broken.yaml does not load");
  expect(snapshotOf(site.path("d"))).toMatchObject(before);
  expect(site.drafts()).toEqual(["broken.yaml", expect.stringContaining("loom"), "mine.yaml"]);
});

test("an entry that looks deeper than outlines is still found to be its group's draft", () => {
  const deep = (at) => ({ kilnLog: "1.0", firings: { [`day${at}`]: [{ cone: 6 }] } });
  const mine = "markers: [{ GOTO: [firings, null, null], KEY: cone, EXISTS: null }]\n";
  const site = siteWith({ ...some("kiln", 3, deep), "d/mine.yaml": mine });
  expect(site.run("--discover", "d", "c").stderr).toContain("mine.yaml (kept as it was)");
  expect(site.drafts()).toEqual(["mine.yaml"]);
});

test("a draft that was edited to match nothing keeps its name and its id", () => {
  const mine = "id: local/kiln-log-firings-2\nmarkers: [{ KEY: nothing, EXISTS: null }]\n";
  const site = siteWith({ ...some("kiln", 3, kiln), "d/kiln-log-firings.yaml": mine });
  site.run("--discover", "d", "c");
  expect(readFileSync(site.path("d/kiln-log-firings.yaml"), "utf8")).toBe(mine);
  expect(site.answers("--no-builtin")).toEqual(["kiln: local/kiln-log-firings-3"]);
});

test("drafts that are kept in the collection are not discovered in their turn", () => {
  const dye = some("dye", 3, (at) => ({ dyeBath: at, mordant: "alum" }));
  const site = siteWith({ ...some("kiln", 3, kiln), ...some("loom", 3, loom), ...dye });
  site.run("--discover", "c/d", "c");
  expect(site.run("--discover", "c/d", "c").stderr).toContain("9 files in 3 groups");
});

test.each([
  ["json", '{"kilnLog": "1.0", "firings": [{"cone": 6}]}'],
  ["jsonl", '{"kilnLog": "1.0", "firings": [{"cone": 6}]}\n{"cone": 7}\n'],
  ["yaml", 'kilnLog: "1.0"\nfirings:\n  - cone: 6\n'],
  ["toml", 'kilnLog = "1.0"\nheat = 1.0\n[[firings]]\ncone = 6\n'],
])(
  "members of an archive and compressed files in %s are drafted from their outlines",
  (syntax, text) => {
    const members = [0, 1].map((at) => [`kiln${at}.${syntax}`, text]);
    const site = siteWith({ "c/box.zip": zipOf(members), "c/kiln.gz": gzipSync(text) });
    expect(site.run("-z", "--discover", "d", "c").stderr).toMatch(/^3 files .*untried/);
    expect(site.answers("--no-builtin", "-z")).toEqual([
      "box: ",
      expect.stringMatching(/^kiln: local\/kiln-log/),
    ]);
  },
);

test("files larger than the heap are drafted", () => {
  const bulk = `[${'{"cone": 6},'.repeat(1_500_000)}0]`;
  const text = `{"firings": ${bulk}, "notes": "${"x".repeat(20_000_000)}", "kilnLog": "1.0"}`;
  const site = siteWith(some("kiln", 3, () => text, String));
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=32" };
  const { status, stderr } = cli("jsonid", ["--discover", "d", "c"], { cwd: site.path(""), env });
  expect(status, stderr).toBe(0);
  // The three are the same.
  for (const copy of ["c/kiln1.json", "c/kiln2.json"]) rmSync(site.path(copy));
  expect(site.answers("--no-builtin")).toEqual([expect.stringMatching(/^kiln: local\/kiln-log/)]);
});

test("keys that are markup, YAML or controls stay text", () => {
  const odd = (at) => ({ 'né:#"<b>': at, "*kiln&\u001b[2J": [], "名前\u202e": "x" });
  const site = siteWith(some("odd", 3, odd));
  const { stderr } = site.run("--discover", "d", "c");
  expect(stderr).not.toContain("\u001b");
  expect(site.drafts()).toEqual([expect.stringMatching(/^[a-z\d-]+\.yaml$/)]);
  expect(site.answers("--no-builtin")).toEqual([expect.stringMatching(/^odd: local\//)]);
});

test("with --obfuscate, neither a draft nor stderr names a file", () => {
  const site = siteWith(some("secret", 3, kiln));
  const { stderr } = site.run("--obfuscate", "--discover", "d", "c");
  expect(stderr).not.toMatch(/secret|kiln/);
  expect(readFileSync(site.path("d/kiln-log-firings.yaml"), "utf8")).not.toContain("secret");
});

test.each([
  [["--discover", "c"], 2, "name the collection too"],
  [["--discover", "c", "c"], 1, "a folder of its own"],
  [["--discover", "c/kiln0.json", "c"], 1, "cannot write c/kiln0.json"],
  [["--report", "c/kiln0.json", "c/kiln1.json"], 1, "would overwrite c/kiln0.json"],
  [["--report", "c", "c"], 1, "is a folder"],
  [["--report", "c/kiln0.json/r.html", "c"], 1, "cannot write"],
  [["--report", "r.html", "missing"], 1, "cannot read missing"],
])("jsonid %j is refused before the scan, and changes nothing", (args, code, message) => {
  const site = siteWith(some("kiln", 3, kiln));
  const before = snapshotOf(site.path(""));
  const { status, stdout, stderr } = site.attempt(...args);
  expect([status, stdout]).toEqual([code, ""]);
  expect(stderr).toContain(message);
  expect(snapshotOf(site.path(""))).toEqual(before);
});

test("--report adds no checksum to the records", () => {
  const site = siteWith(some("kiln", 3, kiln));
  const plain = site.run("--format", "json", "c").stdout;
  expect(site.run("--format", "json", "--report", "out/r.html", "c").stdout).toBe(plain);
  expect(existsSync(site.path("out/r.html"))).toBe(true);
});
