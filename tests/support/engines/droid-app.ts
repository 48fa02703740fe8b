// The real DROID application 6.5.2, run as an archivist runs it. Needs Maven and a JDK.
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parse } from "csv-parse/sync";
import { officialContainersPath, officialSignaturesPath } from "../shared-data.ts";
import { execute, fetchJars, installOnce, SHORT_JAVA_RUN } from "./install.ts";

/** A row of DROID's export, by column: `FILE_PATH`, `METHOD`, `PUID`, `FORMAT_NAME` and so on. */
export type DroidRow = Record<string, string>;

const POM = readFileSync(new URL("droid-app/pom.xml", import.meta.url), "utf8");
const MAIN = "uk.gov.nationalarchives.droid.command.DroidCommandLine";

/**
 * Makes the folder `home` a DROID home whose defaults are these two files, and returns it. DROID
 * fills in the rest when it first runs, and never looks for updates.
 */
export function makeDroidHome(
  home: string,
  { signatures = officialSignaturesPath(), containers = officialContainersPath() } = {},
): string {
  const copyInto = (folder: string, file: string) => {
    mkdirSync(join(home, folder), { recursive: true });
    copyFileSync(file, join(home, folder, basename(file)));
    return basename(file, ".xml");
  };
  const properties = [
    "update.autoCheck=false",
    `profile.defaultBinarySigFileVersion=${copyInto("signature_files", signatures)}`,
    `profile.defaultContainerSigFileVersion=${copyInto("container_sigs", containers)}`,
  ];
  writeFileSync(join(home, "droid.properties"), `${properties.join("\n")}\n`);
  return home;
}

/** What `java` needs to run `droid ARGS` in this home. */
export function droidAppArguments(home: string, args: readonly string[]): string[] {
  const folders = ["User", "Temp", "Log"].map((kind) => `-Ddroid${kind}Dir=${resolve(home)}`);
  const classes = ["-cp", join(installDroidApp(), "lib", "*")];
  return [...folders, "-Dfile.encoding=UTF-8", ...classes, MAIN, ...args];
}

/** Runs `droid ARGS` in this home, where its database leaves a log, and gives what it printed. */
export function runDroidApp(home: string, args: readonly string[]): string {
  const java = [...SHORT_JAVA_RUN, ...droidAppArguments(home, args)];
  // Java takes the encoding of file names from the locale.
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  return execute("java", java, { env, cwd: home }).stdout;
}

/** Profiles all under the folders, and gives the export: a row for each format of each file. */
export function profileWithDroid(home: string, ...folders: string[]): DroidRow[] {
  const scratch = mkdtempSync(join(tmpdir(), "droid-profile-"));
  try {
    const [profile, csv] = [join(scratch, "files.droid"), join(scratch, "files.csv")];
    runDroidApp(home, ["-a", ...folders.map((folder) => resolve(folder)), "-R", "-p", profile]);
    runDroidApp(home, ["-p", profile, "-E", csv]);
    const rows = parse<DroidRow>(readFileSync(csv), { columns: true, bom: true });
    return rows.filter((row) => row.TYPE !== "Folder");
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The folder whose `lib` has the jars. Call it first to keep installing out of a timing. */
export function installDroidApp(): string {
  return installOnce("droid-app", POM, (cwd) => {
    writeFileSync(join(cwd, "pom.xml"), POM);
    fetchJars(cwd);
  });
}
