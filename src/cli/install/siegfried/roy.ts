// roy is the program that comes with siegfried and builds its signature files.
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { causeOf, Failure } from "../../failure.ts";
import { guardAgainstInterruption } from "../../interruption.ts";
import { log } from "../../report.ts";
import { MOST_GIB, withGoMemoryCap } from "./memory-cap.ts";

export interface Build {
  readonly roy: string;
  readonly args: readonly string[];
  /** Our files, and the one that roy writes, by the relative paths that `args` give them. */
  readonly inputs: ReadonlyMap<string, string>;
  readonly output: string;
}

const MOST_COMPLAINT = 2000;

/** A bare name is left for `PATH`. */
export function royProgram(given = "roy"): string {
  return basename(given) === given ? given : resolve(given);
}

/** The home that is built into this roy, which package managers change. */
export function homeOfRoy(roy: string): string | undefined {
  const { stderr } = spawnSync(roy, ["build", "-h"], { encoding: "utf8", timeout: 10_000 });
  const quoted = /^\s*-home string\s+.*\(default (".*")\)/m.exec(stderr ?? "")?.[1];
  try {
    return quoted && JSON.parse(quoted);
  } catch {
    return undefined;
  }
}

/** Runs roy in a folder of its own, since it writes its output in place, and gives that output. */
export async function runRoy({ roy, args, inputs, output }: Build): Promise<Buffer> {
  let child: ChildProcess | undefined;
  const cwd = mkdtempSync(join(tmpdir(), "json2pronom-"));
  const cleanUp = () => {
    child?.kill("SIGKILL");
    rmSync(cwd, { recursive: true, force: true, maxRetries: 5 });
  };
  const release = guardAgainstInterruption(cleanUp);
  try {
    for (const path of [...inputs.keys(), output]) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
    }
    for (const [path, text] of inputs) writeFileSync(join(cwd, path), text);
    const launch = withGoMemoryCap(roy, args);
    const env = { ...process.env, ...launch.env };
    child = spawn(launch.program, launch.args, { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
    await succeed(child, roy);
    if (existsSync(join(cwd, output))) return readFileSync(join(cwd, output));
    throw new Failure(`${roy} wrote no signature file: is it siegfried's roy?`);
  } finally {
    cleanUp();
    release();
  }
}

async function succeed(child: ChildProcess, roy: string): Promise<void> {
  const cannotRun = (cause: string) =>
    new Failure(`cannot run ${roy}: ${cause}; it comes with siegfried, and --roy says where it is`);
  let complaint = "";
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    complaint = (complaint + text).slice(0, MOST_COMPLAINT);
  });
  const [status, signal] = await once(child, "close").catch((error) => {
    throw cannotRun(causeOf(error));
  });
  const unstarted = /^prlimit: .*: (.*)/.exec(complaint)?.[1];
  if (unstarted) throw cannotRun(unstarted.toLowerCase());
  if (status !== 0 && /out of memory|cannot allocate memory/.test(complaint)) {
    throw new Failure(
      `roy ran out of memory, of which it gets ${MOST_GIB} GiB: install fewer patterns`,
    );
  }
  for (const line of complaint.split(/\r?\n/).filter(Boolean)) log(`roy: ${line}`);
  if (status === 0) return;
  throw new Failure(`roy failed (${signal ?? `exit code ${status}`}), so nothing was changed`);
}
