import { basename } from "node:path";
import { isAsExpected } from "../../authoring/judge/judge.ts";
import { createTargetJudge } from "../../authoring/judge/judge-target.ts";
import { TARGET_WINDOWS, type TestedTarget } from "../../authoring/judge/tested-targets.ts";
import { type ExampleFile, exampleFiles } from "../../authoring/samples/example-files.ts";
import type { Entry } from "../../language/entry.ts";
import { createScanner } from "../../runtime/scan/scanner.ts";
import { Failure } from "../failure.ts";
import { NODE } from "../platform.ts";
import { statsOf } from "../walk.ts";
import { findFiles, findOneEntry, readWhole } from "./inputs.ts";
import { type Claim, renderTest, type TestRow } from "./render-test.ts";
import { printJson, printLines } from "./terminal.ts";
import { watch } from "./watch.ts";

export interface TestOptions {
  readonly match?: readonly string[];
  readonly reject?: readonly string[];
  readonly against?: string;
  readonly target?: TestedTarget;
  readonly maxBytes?: number;
  readonly wholeFile?: boolean;
  readonly failures?: boolean;
  readonly watch?: boolean;
  readonly json?: boolean;
}

export async function testPattern(pattern: string, options: TestOptions): Promise<void> {
  const { match = [], reject = [], against, target = "droid" } = options;
  const { maxBytes = TARGET_WINDOWS[target], wholeFile } = options;
  const claimsOn = against === undefined ? undefined : await claimsBy(against, maxBytes);

  async function runOnce(): Promise<boolean> {
    const entry = await findOneEntry(pattern);
    const judge = createTargetJudge(entry, target, { maxBytes, wholeFile, platform: NODE });
    const cases = match.length + reject.length > 0 ? fileCases(match, reject) : ownCases(entry);
    const files = Array.from(cases, ({ name, bytes, expected }): TestRow => {
      const verdict = judge(bytes, basename(name));
      const passed = isAsExpected(verdict, expected === "match");
      const { syntax, parser, signature, isSignable, warnings } = verdict;
      const alsoClaimedBy = claimsOn?.(bytes);
      return {
        file: name,
        expected,
        passed,
        syntax,
        parser,
        signature,
        isSignable,
        alsoClaimedBy,
        warnings,
      };
    });
    const passed = files.every((file) => file.passed);
    const listed = options.failures ? files.filter((file) => !file.passed) : files;
    if (options.json)
      printJson({ id: entry.id, passed, files: listed, target, tested: files.length });
    else printLines(renderTest(files, listed));
    return passed;
  }

  if (options.watch) return watch([pattern, ...match, ...reject], runOnce);
  if (!(await runOnce())) process.exitCode = 1;
}

/** One file is in memory at a time. */
function* fileCases(match: readonly string[], reject: readonly string[]): Generator<ExampleFile> {
  const [wanted, unwanted] = [findFiles(match), findFiles(reject)];
  const wantedPaths = new Set(wanted.map(({ path }) => path));
  for (const file of wanted) yield { ...readWhole(file), expected: "match" };
  // `--reject` may name a whole collection that the samples are part of.
  const rest = unwanted.filter(({ path }) => !wantedPaths.has(path));
  if (rest.length === 0 && unwanted.length > 0) {
    throw new Failure("every file of --reject is also under --match");
  }
  for (const file of rest) yield { ...readWhole(file), expected: "reject" };
}

function ownCases(entry: Entry): ExampleFile[] {
  const cases = exampleFiles(entry);
  if (cases.length > 0) return cases;
  throw new Failure("the pattern has no examples of its own: give files with --match or --reject");
}

async function claimsBy(path: string, maxBytes: number): Promise<(bytes: Uint8Array) => Claim[]> {
  // `lint` has an option of the same name, which does take a folder.
  if (statsOf(path)?.isDirectory())
    throw new Failure(`--against takes a signature file: for the files in ${path}, use --reject`);
  const { readSignatureFile } = await import("../scan/read-signature-file.ts");
  const file = readSignatureFile(path);
  const scanner = createScanner(file, { maxBytes });
  const formats = new Map(file.formats.map((format) => [format.puid, format]));
  return (bytes) =>
    scanner.scan(bytes).map(({ puid }) => {
      const { name, version } = formats.get(puid) ?? {};
      return { puid, name: [name, version].filter(Boolean).join(" ") };
    });
}
