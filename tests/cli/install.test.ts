import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { SCAN_BUDGET } from "../../src/cli/install/scan-budget.ts";
import { cli, folderWith, ROOT } from "../support/cli.ts";
import { OFFICIAL_CONTAINERS, zipPattern } from "../support/containers.ts";
import { patternFor, snapshotOf } from "../support/homes.ts";
import { signalledAtRename } from "../support/interrupt.ts";
import { makeOncePerRun } from "../support/make-once.ts";
import { shortForm, xmlWith } from "../support/signature-files.ts";

const isWindows = process.platform === "win32";
const PATTERNS = {
  "a.json": patternFor("dev/1", "Kiln A"),
  "b.json": patternFor("dev/2", "Kiln B"),
  "zip.json": JSON.stringify(zipPattern("dev/3", "kiln.json", "firing")),
};
const release = (version, puid = "x-fmt/111") =>
  xmlWith(shortForm("BOFoffset", "0102"))
    .replace('Version="1"', `Version="${version}"`)
    .replace("t/1", puid);

/** A folder with the patterns and a `home` that holds these files. */
function siteFor(tool, files, usual = []) {
  const inHome = Object.entries(files).map(([name, content]) => [`home/${name}`, content]);
  const cwd = folderWith({ ...PATTERNS, ...Object.fromEntries(inHome) });
  const path = (name = "") => join(cwd, "home", name);
  const args = ["install", tool, "--home", "home", ...usual];
  const attempt = (...more) => cli("json2pronom", [...args, ...more], { cwd });
  return {
    cwd,
    args,
    path,
    attempt,
    install(...more) {
      const result = attempt(...more);
      expect(result.status, result.stderr).toBe(0);
      return result;
    },
    read: (name) => readFileSync(path(name), "utf8"),
    write(name, content) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    },
    snapshot: () => snapshotOf(path()),
  };
}

describe("install droid", () => {
  const official = (version) => `signature_files/DROID_SignatureFile_V${version}.xml`;
  const choosing = (name) => `# mine\r\nprofile.defaultBinarySigFileVersion = ${name}\r\nx=1\r\n`;
  const droidSite = (files = {}) =>
    siteFor("droid", {
      [official(99)]: release(99),
      [official(120)]: release(120),
      "profile_templates/schema 6.7.0/profile.120.template": "theirs",
      "droid.properties": choosing("DROID_SignatureFile_V120"),
      ...files,
    });
  const defaultOf = (site) => /Version ?= ?(\S+)/.exec(site.read("droid.properties"))[1];
  const defaultXml = (site) => site.read(`signature_files/${defaultOf(site)}.xml`);

  /** Makes a fresh `droidSite()` what installing `a.json` makes it, by copying from one real run. */
  function startWithA(site) {
    const installed = makeOncePerRun("droid-home", "a.json", (folder) => {
      site.install("a.json");
      cpSync(site.path(), folder, { recursive: true });
    });
    cpSync(installed, site.path(), { recursive: true });
  }

  test("a container file keeps PRONOM's date, and goes when it is no longer needed", () => {
    const setting = "profile.defaultContainerSigFileVersion=container-signature-20240501\r\n";
    const site = droidSite({
      "container_sigs/container-signature-20240501.xml": OFFICIAL_CONTAINERS,
      "droid.properties": choosing("DROID_SignatureFile_V120") + setting,
    });
    const before = site.snapshot();
    site.install("zip.json");
    const [, name] = /ContainerSigFileVersion=(\S+)/.exec(site.read("droid.properties"));
    expect(name).toMatch(/^json2pronom-\d+-20240501$/);
    expect(site.read(`container_sigs/${name}.xml`)).toMatch(/fmt\/412.*dev\/3/s);
    expect(defaultXml(site)).toContain("Zipped firing");
    expect(site.install("zip.json").stdout).toContain("Nothing needs to change");

    site.install("a.json");
    expect(site.read("droid.properties")).toContain(setting);
    expect(readdirSync(site.path("container_sigs"))).toHaveLength(1);
    site.install("zip.json");
    site.install("--undo");
    expect(site.snapshot()).toEqual(before);
  });

  test("with no container file to add to, the formats that are ZIP files are left out", () => {
    const site = droidSite();
    expect(site.install("a.json", "zip.json").stderr).toMatch(
      /^warning: .*ZIP files are left out/m,
    );
    expect(defaultXml(site)).not.toContain("dev/3");
  });

  test("--only and --except choose formats, and an unknown word lists the categories", () => {
    const site = droidSite();
    site.install("--only", "geospatial,jrid:0025", "--except", "fmt/1367");
    const found = ["fmt/817", "jrid:0025", "fmt/1367", "fmt/1119"].filter((puid) =>
      defaultXml(site).includes(`"${puid}"`),
    );
    expect(found).toEqual(["fmt/817", "jrid:0025"]);
    const { status, stderr } = site.attempt("--only", "geo");
    expect([status, stderr]).toEqual([2, expect.stringMatching(/"geo".*geospatial, .*heritage/)]);
  });

  test("a line says what scans will cost, with figures only for the whole registry", () => {
    const costOf = (...words) =>
      droidSite()
        .install("--dry-run", ...words)
        .stdout.match(/^.*--only.*--enrich.*$/m)[0];
    expect(costOf()).toContain(`${SCAN_BUDGET.droid.json} times as long on JSON`);
    expect(costOf("a.json")).toMatch(/^Scans will take longer\D+$/);
    expect(costOf("--only", "jrid:0025")).toMatch(/^Scans will take longer\D+$/);
  });

  test("an edit replaces the last install and its caches, and undoing restores every byte", () => {
    const site = droidSite();
    const before = site.snapshot();
    expect(site.install("a.json").stdout).toContain("droid -a FOLDER");
    expect(defaultXml(site)).toMatch(/x-fmt\/111.*Kiln A/s);
    expect(site.read("droid.properties")).toBe(choosing(defaultOf(site)));
    const cacheIn = (schema) =>
      `profile_templates/schema ${schema}/profile.${defaultOf(site).split("-")[2]}.template`;
    const caches = [cacheIn("6.04"), cacheIn("6.7.0")];
    for (const cache of caches) site.write(cache, "A");

    const installed = site.snapshot();
    expect(site.install("a.json").stdout).toContain("Nothing needs to change");
    expect(site.snapshot()).toEqual(installed);

    site.install("b.json");
    expect(defaultXml(site)).toContain("Kiln B");
    expect(defaultXml(site)).not.toContain("Kiln A");
    expect(readdirSync(site.path("signature_files"))).toHaveLength(3);
    expect(caches.filter((cache) => existsSync(site.path(cache)))).toEqual([]);

    site.write(cacheIn("6.7.0"), "B");
    site.install("--undo");
    expect(site.snapshot()).toEqual(before);
    expect(site.install("--undo").stdout).toContain("nothing to undo");
  });

  test("the caches of files that earlier releases wrote go too", () => {
    const cache = "profile_templates/schema 6.04/profile.1000120.template";
    const site = droidSite({ [cache]: "" });
    site.install("a.json");
    expect(existsSync(site.path(cache))).toBe(false);
  });

  test("a dry run lists the steps of a run, and changes nothing", () => {
    const site = droidSite();
    const stepsIn = ({ stdout }) => stdout.match(/^ {2}(write|make|remove) .*/gm);
    for (const word of ["a.json", "b.json", "--undo"]) {
      const before = site.snapshot();
      const planned = stepsIn(site.install(word, "--dry-run"));
      expect(site.snapshot()).toEqual(before);
      expect(planned).not.toBeNull();
      expect(stepsIn(site.install(word))).toEqual(planned);
    }
  });

  test.each([true, false])("it moves to a new release (made the default: %s)", (isDefault) => {
    const site = droidSite();
    startWithA(site);
    site.write(official(121), release(121));
    if (isDefault) site.write("droid.properties", choosing("DROID_SignatureFile_V121"));
    site.install("a.json");
    expect(defaultOf(site)).toMatch(/^json2pronom-V121-/);
    site.install("--undo");
    expect(defaultOf(site)).toBe("DROID_SignatureFile_V120");
  });

  test.each([
    ["an older release", "DROID_SignatureFile_V99", "V99"],
    ["an archive's own additions to a release", "ours", "V7"],
    ["a file without PRONOM's formats", "trial", "V120"],
    ["a file that has gone", "absent", "V120"],
  ])("when the default is %s", (_, name, base) => {
    const site = droidSite({
      "signature_files/ours.xml": release(7),
      "signature_files/trial.xml": release(500, "dev/9"),
      "droid.properties": choosing(name),
    });
    for (const pattern of ["a.json", "b.json"]) {
      site.install(pattern);
      expect(defaultOf(site)).toContain(`json2pronom-${base}-`);
    }
    site.install("--undo");
    expect(defaultOf(site)).toBe(name === "absent" ? "DROID_SignatureFile_V120" : name);
  });

  test("undoing keeps a default that was chosen since, and a file that was edited", () => {
    const site = droidSite();
    startWithA(site);
    const edited = `signature_files/${defaultOf(site)}.xml`;
    site.write(edited, "edited");
    site.write("droid.properties", choosing("DROID_SignatureFile_V99"));
    expect(site.install("--undo").stderr).toContain("has changed since it was installed");
    expect([defaultOf(site), site.read(edited)]).toEqual(["DROID_SignatureFile_V99", "edited"]);
  });

  test("a home needs no properties", () => {
    const site = siteFor("droid", { [official(120)]: release(120) });
    const before = site.snapshot();
    site.install("a.json", "b.json");
    expect(defaultXml(site)).toMatch(/Kiln A.*Kiln B/s);
    site.install("--undo");
    expect(site.snapshot()).toEqual(before);
  });

  test.skipIf(isWindows).each([1, 2, 3, 4])("a run killed at write %i can be undone", (count) => {
    const site = droidSite();
    const before = site.snapshot();
    startWithA(site);
    const killed = signalledAtRename("SIGKILL", count, [...site.args, "b.json"], site.cwd);
    expect(killed.signal).toBe("SIGKILL");
    expect(defaultXml(site)).toMatch(/Kiln [AB]/);
    if (count % 2 === 0) site.install("b.json");
    site.install("--undo");
    expect(site.snapshot()).toEqual(before);
  });

  test("the home is the one that DROID uses", () => {
    const cwd = folderWith({ ...PATTERNS, [`.droid6/${official(120)}`]: release(120) });
    const run = (droidUserDir) =>
      cli("json2pronom", ["install", "droid", "a.json"], {
        cwd,
        env: { ...process.env, HOME: cwd, USERPROFILE: cwd, droidUserDir },
      });
    const { stdout, stderr } = run(join(cwd, "other"));
    if (isWindows) expect(stderr).toContain(`no home folder at ${join(cwd, "other")}`);
    else expect(stderr + stdout).toMatch(/ignores droidUserDir.*home is \S+\.droid6\n/s);
    expect(run("").status).toBe(0);
    expect(existsSync(join(cwd, ".droid6", "droid.properties"))).toBe(true);
  });

  test.each([
    ["it is read-only", (site) => chmodSync(site.path("droid.properties"), 0o444)],
    ["no PRONOM release", (site) => rmSync(site.path("signature_files"), { recursive: true })],
    ["it is damaged", (site) => site.write("json2pronom-droid.json", '{"files":{"../a.json":[]}}')],
    [
      "not text that DROID",
      (site) => site.write("droid.properties", Buffer.from("x=1", "utf16le")),
    ],
    ["V120.xml", (site) => site.write(official(120), release(120).slice(0, -40))],
  ])("a refusal changes nothing: %s", (message, spoil) => {
    const site = droidSite();
    spoil(site);
    const before = site.snapshot();
    const { status, stderr } = site.attempt("a.json");
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(site.snapshot()).toEqual(before);
  });

  test.each(["--undo a.json", "--roy roy", "a.json --registry b.json"])("%s is misuse", (line) => {
    expect(droidSite().attempt(...line.split(" ")).status).toBe(2);
  });
});

describe.skipIf(isWindows)("install siegfried, with a stand-in for roy", () => {
  /** Writes its arguments and its input where roy would write the signatures. */
  const COPYING =
    'for a; do xml=$out; out=$a; done; { echo "$* $GOMEMLIMIT"; cat "$xml"; } >"$out"';
  function siegfriedSite(files = {}, script = COPYING) {
    const home = {
      "DROID_SignatureFile_V99.xml": release(99),
      "DROID_SignatureFile_V120.xml": release(120),
      "container-signature-20240501.xml": OFFICIAL_CONTAINERS,
      roy: `#!/bin/sh\n${script}\n`,
      ...files,
    };
    const site = siteFor("siegfried", home, ["--roy", "home/roy"]);
    chmodSync(site.path("roy"), 0o755);
    return site;
  }

  test("someone else's json.sig is kept, and undoing puts it back", () => {
    const site = siegfriedSite({ "json.sig": "theirs" });
    const before = site.snapshot();
    expect(site.install("a.json", "--dry-run").stdout).toContain("roy build -home");
    expect(site.snapshot()).toEqual(before);
    site.install("a.json");
    site.install("b.json");
    expect(site.read("json.sig")).toMatch(/-container .* -noreports .*V120\.xml .*iB\n.*Kiln B/s);
    site.install("--undo");
    expect(site.snapshot()).toEqual(before);
  });

  test.each([
    [{ "pronom/x-fmt111.xml": "" }, / -droid DROID_SignatureFile_V120.xml -extend /, false],
    [{ "pronom/fmt1.xml": "" }, / -noreports -droid \S+V120.xml json2pronom\/json.sig /, true],
  ])("with the reports %j, roy gets %s", (reports, flags, isMerged) => {
    const site = siegfriedSite(reports);
    expect(site.install("a.json").stderr.includes("no class")).toBe(isMerged);
    expect(site.read("json.sig")).toMatch(flags);
    expect(site.read("json.sig").includes('PUID="x-fmt/111"')).toBe(isMerged);
  });

  test("a data archive that was unpacked in the home is found, with its top folder", () => {
    const site = siteFor("siegfried", { "siegfried/DROID_SignatureFile_V120.xml": release(120) });
    expect(site.attempt("a.json").stderr).toContain(
      `move what is inside ${site.path("siegfried")}`,
    );
    rmSync(site.path("siegfried"), { recursive: true });
    expect(site.attempt("a.json").stderr).toContain('what is inside the folder "siegfried"');
  });

  // The engine tests have real files for default.sig.
  test("beside a default.sig, it needs a container file, and warns if it cannot read the default", () => {
    const site = siegfriedSite({ "default.sig": "" });
    expect(site.install("a.json").stderr).toContain("cannot tell which PRONOM release");
    rmSync(site.path("container-signature-20240501.xml"));
    expect(site.attempt("a.json").stderr).toMatch(/^error: .* no container-signature/m);
  });

  test.each([
    ["echo oh dear >&2; exit 3", [], /roy: oh dear\nerror: roy failed \(exit code 3\)/],
    ["echo fatal error: out of memory >&2; exit 2", [], /roy ran out of memory/],
    ["true", [], /wrote no signature file/],
    ["true", ["--roy", "./absent"], /cannot run .*absent: no such file/],
  ])("a failure changes nothing: %s %j", (script, more, message) => {
    const site = siegfriedSite({ "json.sig": "theirs" }, script);
    const before = site.snapshot();
    const { status, stderr } = site.attempt("a.json", ...more);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(site.snapshot()).toEqual(before);
  });

  test("an interruption stops roy, and leaves nothing behind", async () => {
    const site = siegfriedSite({}, 'echo $$ >"$TMPDIR/pid"; exec sleep 60');
    const before = site.snapshot();
    const TMPDIR = folderWith();
    const args = [join(ROOT, "dist", "json2pronom.js"), ...site.args, "a.json"];
    const child = spawn(process.execPath, args, { cwd: site.cwd, env: { ...process.env, TMPDIR } });
    await vi.waitUntil(() => existsSync(join(TMPDIR, "pid")), { timeout: 60_000 });
    child.kill("SIGTERM");
    expect(await once(child, "exit")).toEqual([null, "SIGTERM"]);
    expect(readdirSync(TMPDIR)).toEqual(["pid"]);
    expect(site.snapshot()).toEqual(before);
  });

  test("the home is the one that roy names", () => {
    const usage = `printf '  -home string\\n\\tthe home (default "%s")\\n' "$(dirname "$0")" >&2`;
    const site = siegfriedSite({}, usage);
    const env = { ...process.env, SIEGFRIED_HOME: "", PATH: `${site.path()}:${process.env.PATH}` };
    const args = ["install", "siegfried", "a.json", "--dry-run"];
    const { stdout } = cli("json2pronom", args, { cwd: site.cwd, env });
    expect(stdout).toContain(`home is ${site.path()}\n`);
  });
});

test("a pattern file called install still compiles", () => {
  const cwd = folderWith({ install: PATTERNS["a.json"] });
  const run = (line) => cli("json2pronom", line.split(" "), { cwd });
  for (const line of ["install", "install --target droid", "--target droid install"]) {
    expect(run(line).stdout).toContain('PUID="dev/1"');
  }
  expect(run("install droid --home absent").stderr).toContain("DROID has no home");
});
