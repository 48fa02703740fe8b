import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { cli, folderWith, ROOT } from "../support/cli.ts";
import { shortForm, xmlWith } from "../support/signature-files.ts";

const page = readFileSync(join(ROOT, "docs", "collections.md"), "utf8").replaceAll("\r\n", "\n");
const walkThrough = page.split(/^## /m).find((part) => part.startsWith("From a folder"));

test("the walk-through's commands run, print what it shows, and end in an installed signature", () => {
  const user = folderWith({
    ".droid6/droid.properties": "profile.defaultBinarySigFileVersion=DROID_SignatureFile_V120\n",
    ".droid6/signature_files/DROID_SignatureFile_V120.xml": xmlWith(shortForm("BOFoffset", "0102"))
      .replace('Version="1"', 'Version="120"')
      .replace("t/1", "x-fmt/111"),
  });
  const home = join(user, ".droid6");
  const options = { cwd: folderWith(), env: { ...process.env, HOME: user, droidUserDir: home } };
  function run(line) {
    const [program, ...args] = Array.isArray(line) ? line : line.split(" ");
    const { status, stdout, stderr } = cli(program, args, options);
    expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
    return (stdout + stderr).replaceAll("\\", "/");
  }

  let printed = "";
  for (const [, file, language, text] of walkThrough.matchAll(
    /^(?:`(\S+)`\n\n)?```(\w+)\n(.*?)^```$/gms,
  )) {
    if (file) {
      mkdirSync(dirname(join(options.cwd, file)), { recursive: true });
      writeFileSync(join(options.cwd, file), text);
    } else if (language === "sh") printed = text.trim().split("\n").map(run).join("");
    else expect(printed).toContain(text.trimEnd());
  }

  expect(readFileSync(join(options.cwd, "report.html"), "utf8")).toContain("Kiln Log, version 1.1");
  expect(readFileSync(join(options.cwd, "report.html"), "utf8")).toContain("Tagged Image File");
  expect(readFileSync(join(options.cwd, "named.csv"), "utf8").match(/kiln-log/g)).toHaveLength(3);
  const installed = readdirSync(join(home, "signature_files")).find((name) =>
    name.startsWith("json2pronom"),
  );
  const scan = run([
    "json2pronom",
    "scan",

    join(home, "signature_files", installed),
    "pottery",
  ]);
  expect(scan.match(/local\/kiln-log/g)).toHaveLength(3);
});
