// A later siegfried than the Go module's: pygfried 2.2.0 has 1.11.9 built in. Needs Python 3.11.
import { resolve } from "node:path";
import { pythonPackage } from "../python.ts";

const SCAN = `
import json, sys, pygfried
report = pygfried.Scanner(signature=sys.argv[1]).identify_many(json.load(sys.stdin))
json.dump(report, sys.stdout)`;

/** The `matches` for each file, as sf gives them, with this signature file. */
export function runPygfried(signatures, files) {
  const { run } = pythonPackage("pygfried", "2.2.0");
  const input = JSON.stringify(files.map((file) => resolve(file)));
  const { status, stdout, stderr } = run("python", ["-c", SCAN, signatures], { input });
  if (status !== 0) throw new Error(`pygfried: ${stderr.slice(0, 4000)}`);
  const byPath = new Map(JSON.parse(stdout).files.map((file) => [file.filename, file.matches]));
  return new Map(files.map((file) => [file, byPath.get(resolve(file))]));
}
