// Archivematica writes a command's text to a file, runs it with a path, and looks up what it prints.
import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, ROOT } from "../support/cli.ts";
import { installSiegfried, siegfriedData } from "../support/engines/siegfried.ts";
import { POINT } from "../support/reports.ts";

const NPM = '{"name":"a","version":"1.0.0","main":"a.js","dependencies":{"b":"1"},"scripts":{}}';

test.each([
  ["site.txt", POINT, "fmt/1367\n"],
  ["-no extension's \x14é", NPM, "fmt/817\n"],
  ["a.pdf", "%PDF-1.4\n%%EOF\n", "fmt/18\n"],
  ["unknown", "\0\x01\x02", ""],
])("the identification command on %j", (name, content, output) => {
  const cwd = folderWith({
    [name]: content,
    "bin/sf": `#!/bin/sh\nexec "${installSiegfried().sf}" -home "${siegfriedData()}" "$@"`,
    "bin/jsonid": `#!/bin/sh\nexec "${process.execPath}" "${join(ROOT, "dist", "jsonid.js")}" "$@"`,
  });
  for (const command of ["sf", "jsonid"]) chmodSync(join(cwd, "bin", command), 0o755);
  const env = { ...process.env, PATH: join(cwd, "bin") + delimiter + process.env.PATH };
  const script = join(ROOT, "examples", "archivematica_identify.py");
  const { status, stdout, stderr } = spawnSync("python3", [script, name], {
    cwd,
    env,
    encoding: "utf8",
  });
  expect([status, stdout], stderr).toEqual([output ? 0 : 1, output]);
  expect(stderr).not.toMatch(/jsonid failed|Traceback/);
});
