// Real DROID 6.8.0: binary signatures only, lower priorities removed. Needs Maven and a JDK.
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { DROID_WINDOW } from "../../../src/signature/model.ts";
import { execute, fetchJars, installOnce } from "./install.ts";

export interface DroidOptions {
  /** Bytes read from each end of a file; -1 for all. */
  readonly maxBytes?: number;
}

export interface DroidJob extends DroidOptions {
  readonly xmlPath: string;
  readonly files: readonly string[];
}

export interface DroidRun {
  readonly answers: Map<string, string[]>;
  readonly loadMs: number;
  /** The fastest of the passes over all the files. */
  readonly scanMs: number;
}

const SOURCES = ["pom.xml", "Identify.java"].map((name) => ({
  name,
  text: readFileSync(new URL(`droid/${name}`, import.meta.url), "utf8"),
}));

/** Sorted PUIDs for each file, keyed by the path as given. Throws on any warning from DROID. */
export function runDroid(
  xmlPath: string,
  files: readonly string[],
  options: DroidOptions = {},
): Map<string, string[]> {
  return timeDroid(xmlPath, files, options).answers;
}

/** The answers of `runDroid` for each job, with one start of Java for them all. */
export function runDroidJobs(jobs: readonly DroidJob[]): Map<string, string[]>[] {
  return startDroid(jobs, 1).map(({ answers }) => answers);
}

/** The answers of `runDroid`, with times. More `passes` let the JVM warm up. */
export function timeDroid(
  xmlPath: string,
  files: readonly string[],
  { maxBytes, passes = 1 }: DroidOptions & { readonly passes?: number } = {},
): DroidRun {
  return startDroid([{ xmlPath, files, maxBytes }], passes)[0] as DroidRun;
}

function startDroid(jobs: readonly DroidJob[], passes: number): DroidRun[] {
  const folder = installDroid();
  const args = [
    ...["-cp", [folder, join(folder, "lib", "*")].join(delimiter)],
    "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
    ...["Identify", String(passes)],
  ];
  const words = jobs.flatMap(({ xmlPath, files, maxBytes = DROID_WINDOW }) => [
    ...[resolve(xmlPath), maxBytes, files.length],
    ...files.map((file) => resolve(file)),
  ]);
  const { stdout, stderr } = execute("java", args, {
    input: words.join("\0"),
    // Java takes the encoding of file names from the locale.
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
  const warnings = stderr.replace(/^(NOTE: )?Picked up .*$/gm, "").trim();
  if (warnings) throw new Error(`DROID warned:\n${warnings.slice(0, 4000)}`);
  const lines = stdout.split("\n");
  return jobs.map(({ files }) => readRun(files, lines.splice(0, files.length + 1)));
}

function readRun(files: readonly string[], lines: readonly string[]): DroidRun {
  const times = /^(\d+) (\d+)$/.exec(lines[files.length] ?? "");
  if (!times) throw new Error(`DROID did not give one answer for each of ${files.length} files`);
  const puidsAt = (index: number) => lines[index]?.split("\t").filter(Boolean) ?? [];
  return {
    answers: new Map(files.map((file, index) => [file, puidsAt(index)])),
    loadMs: Number(times[1]) / 1e6,
    scanMs: Number(times[2]) / 1e6,
  };
}

/** The folder with the harness and its jars. Call it first to keep installing out of a timing. */
export function installDroid(): string {
  return installOnce("droid", JSON.stringify(SOURCES), (cwd) => {
    for (const { name, text } of SOURCES) writeFileSync(join(cwd, name), text);
    fetchJars(cwd);
    execute("javac", ["-proc:none", "-cp", join("lib", "*"), "Identify.java"], { cwd });
  });
}
