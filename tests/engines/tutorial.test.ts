import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { cli, folderWith, ROOT } from "../support/cli.ts";
import { runDroid } from "../support/engines/droid.ts";
import { officialSignaturesPath } from "../support/shared-data.ts";

const page = readFileSync(join(ROOT, "docs", "tutorial.md"), "utf8").replaceAll("\r\n", "\n");
const blocks = [...page.matchAll(/^(?:`(\S+)`\n\n)?```(\w+)\n(.*?)^```$/gms)].map(
  ([, file, language, text]) => ({ file, language, text }),
);

test("the tutorial's commands run, print what it shows, and end in a signature that DROID uses", () => {
  const given = blocks.filter(({ file }) => file).map(({ file, text }) => [file, text]);
  const cwd = folderWith(Object.fromEntries(given));
  copyFileSync(officialSignaturesPath(), join(cwd, basename(officialSignaturesPath())));
  let printed = "";
  let answers = [];

  function run(line) {
    const [program, ...args] = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
    if (program === "droid") {
      const files = readdirSync(join(cwd, args[0])).map((name) => join(cwd, args[0], name));
      answers = [...runDroid(join(cwd, args[args.indexOf("-Ns") + 1]), files).values()];
      return "";
    }
    const { status, stdout, stderr } = cli(program, args, { cwd });
    expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
    return stdout.replaceAll("\\", "/");
  }

  for (const { language, text } of blocks) {
    if (language === "sh") printed = text.trim().split("\n").map(run).join("");
    if (language === "text") expect(printed).toContain(text);
    if (language === "yaml") expect(readFileSync(join(cwd, "kiln.yaml"), "utf8")).toContain(text);
  }
  expect(answers).toEqual([["dev/1"], ["dev/1"]]);
});
