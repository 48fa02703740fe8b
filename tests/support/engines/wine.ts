// A Windows desktop, as near as Wine comes to one.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { licenceOf } from "../../../scripts/release/node-binary.ts";
import { installFromConda } from "./conda.ts";

/** The path of node.exe. Node 24 crashes in Wine 8. */
export function installWindowsNode(): string {
  const args = ["--platform", "win-64", "--no-deps", "nodejs=22"];
  const folder = installFromConda("node-windows", args, (draft) =>
    // conda keeps it in a cache, which may be emptied.
    writeFileSync(join(draft, "env/LICENSE"), licenceOf(join(draft, "env/node.exe"))),
  );
  return join(folder, "env/node.exe");
}

/** Makes a new Windows in `folder`. */
export function startWindows(folder: string) {
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    LC_ALL: "C.UTF-8",
    WINEPREFIX: join(folder, "wine"),
    WINEDEBUG: "-all",
    // Wine would offer to download .NET and a browser, and add menus to the real desktop.
    WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
  };

  const drive = join(env.WINEPREFIX, "drive_c");

  // With no pipes, since Wine's background programs would hold them open.
  function start(program: string, args: string[], more = {}) {
    const options = { env: { ...env, ...more }, stdio: "ignore", timeout: 600_000 } as const;
    const { error, status } = spawnSync(program, args, options);
    if (error) throw new Error(`cannot run ${program}, which comes with Wine: ${error.message}`);
    return status;
  }

  mkdirSync(env.WINEPREFIX, { recursive: true });
  // Otherwise Windows would shut down after each command.
  start("wineserver", ["-p60"]);
  if (start("wine", ["winecfg", "-v", "win10"]) !== 0) throw new Error("Wine did not start");
  // Node can use only streams that were opened within Wine.
  const capture = "@call C:\\typed.cmd <NUL >C:\\stdout 2>C:\\stderr\r\n@exit %errorlevel%\r\n";
  writeFileSync(join(drive, "capture.cmd"), capture);

  return {
    /** Where `C:\` is on this system. */
    drive,
    /** Types a line at the command prompt, in the Windows folder `cwd`, with nothing on PATH. */
    type(cwd: string, line: string) {
      // A batch file is read in a code page, so other letters reach it in variables.
      const letters: Record<string, string> = {};
      const batch = `@echo off\r\nset PATH=\r\ncd /d "${cwd}"\r\n${line}\r\n`;
      const inAscii = batch.replace(/\P{ASCII}/gu, (letter) => {
        const name = `LETTER_${letter.codePointAt(0)}`;
        letters[name] = letter;
        return `%${name}%`;
      });
      writeFileSync(join(drive, "typed.cmd"), inAscii);
      const status = start("wine", ["cmd", "/c", "C:\\capture.cmd"], letters);
      const read = (name: string) => readFileSync(join(drive, name), "utf8");
      return { status, stdout: read("stdout"), stderr: read("stderr") };
    },
    /** Ends the programs of this Windows, and of no other. */
    stop() {
      start("wineserver", ["--kill"]);
      start("wineserver", ["--wait"]);
    },
  };
}
