// Each command gets a heap far smaller than its input would fill, so holding too much ends it.
import { Worker } from "node:worker_threads";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { PoolWorker } from "../../src/cli/identify/pool.ts";
import { cli, folderWith } from "../support/cli.ts";

const MIB = 2 ** 20;
const KILN = '{"kiln_format": "1.0", "cone": 6}';
const PATTERN = '[{"KEY": "kiln_format", "EXISTS": null}]';

function inSmallHeap(command, args, files) {
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=160" };
  return cli(command, args, { cwd: folderWith(files), env });
}

describe("gzip of millions of empty maps", () => {
  const bomb = gzipSync(`[${"{},".repeat(7 * MIB)}{}]`);
  const files = { "bomb.gz": bomb, "kiln.json": KILN, "p.json": PATTERN };

  test.each([
    ["jsonida", [], "kiln_format"],
    ["json2pronom", ["infer"], "KEY: kiln_format"],
  ])("%s %j refuses it, and goes on", (command, args, output) => {
    const { stdout, stderr, status } = inSmallHeap(
      command,
      [...args, "bomb.gz", "kiln.json"],
      files,
    );
    expect(stderr).toContain("over 1024 MiB of memory, past the limit --max-size");
    expect([status, stdout]).toEqual([0, expect.stringContaining(output)]);
  });

  test.each([
    ["test", "p.json", "--match", "kiln.json", "--reject", "bomb.gz"],
    ["explain", "p.json", "bomb.gz"],
  ])("%s streams it", (...args) => {
    const { stdout, status } = inSmallHeap("json2pronom", [...args, "--json"], files);
    expect([status, stdout]).toEqual([0, expect.stringContaining("the root is a list")]);
  });

  test("json2json skips it, and refuses it uncompressed, where test streams it", () => {
    const all = { ...files, plain: `[${"{},".repeat(2 * MIB)}{}]` };
    const { stdout, stderr } = inSmallHeap("json2json", ["bomb.gz", "plain", "kiln.json"], all);
    expect(JSON.parse(stdout)).toEqual(JSON.parse(KILN));
    expect(stderr).toMatch(/plain: .* half of Node's heap/);
    expect(inSmallHeap("json2pronom", ["test", "p.json", "--reject", "plain"], all).status).toBe(0);
  });
});

test("dense YAML and TOML cost their own answers only", () => {
  const merges = `a: &a {${Array.from({ length: 2000 }, (_, n) => `k${n}: 1`)}}\nb:\n`;
  const { stdout, status } = inSmallHeap("jsonid", ["--format", "json", "."], {
    "1.json": KILN,
    "2.yaml": "- 1\n".repeat(3.75 * MIB),
    "3.toml": "[[a]]\n".repeat(2.5 * MIB),
    "4.yaml": "- {}\n".repeat(0.5 * MIB),
    "5.yaml": merges + "- <<: *a\n".repeat(2400),
    "6.yaml": "- 1\n".repeat(100_000),
  });
  const rows = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(status).toBe(0);
  expect(rows.map(({ syntax, warning }) => syntax ?? /--[\w-]+/.exec(warning)[0])).toEqual([
    "json",
    "--max-size",
    "--max-size",
    "--max-old-space-size",
    "--max-old-space-size",
    "yaml",
  ]);
});

test("infer holds neither its samples nor the files of --not", () => {
  const readings = JSON.stringify(Array(1000).fill({}));
  const files = Object.fromEntries(
    Array.from({ length: 2400 }, (_, n) =>
      n % 2
        ? [`not/${n}.json`, `{"readings": ${readings}}`]
        : [`in/${n}.json`, `{"kiln_format": "1.${n}", "readings": ${readings}}`],
    ),
  );
  const { stdout, status } = inSmallHeap("json2pronom", ["infer", "in", "--not", "not"], files);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/1,200 samples.*KEY: kiln_format/s)]);
});

test("a file that kills a worker costs that file only", async () => {
  const code = `const { parentPort } = require("node:worker_threads");
    parentPort.on("message", (files) => {
      for (let hoard; files.some(({ path }) => path === "fatal"); ) hoard = { hoard };
      parentPort.postMessage(files.map(({ path }) => ({ path, findings: [] })));
    });`;
  const resourceLimits = { maxOldGenerationSizeMb: 16 };
  const member = new PoolWorker(() => new Worker(code, { eval: true, resourceLimits }));
  const batches = [["a"], ["b", "fatal", "c"], ["d", "e"]];
  const answers = await Promise.all(
    batches.map((paths) => member.ask(paths.map((path) => ({ path })))),
  );
  await member.worker.terminate();
  expect(answers.flat().map(({ path, findings }) => findings[0]?.cause ?? path)).toEqual([
    "a",
    "b",
    expect.stringContaining("out of memory"),
    "c",
    "d",
    "e",
  ]);
});

test.skipIf(process.platform === "win32")("no name reorders or hides text in a terminal", () => {
  const marks = "\u202e\u2067\u200f\u061c\u200b\ufeff\u009b";
  const name = `a${marks}.json`;
  const cwd = folderWith({ [name]: KILN, "p.json": PATTERN });
  for (const [command, ...args] of [
    ["jsonid", name, `${name}.missing`],
    ["jsonid", "--format", "csv", name],
    ["json2pronom", "test", "p.json", "--match", name],
    ["json2pronom", "test", "p.json", "--match", name, "--json"],
    ["json2pronom", "explain", "p.json", name, "--json"],
  ]) {
    const { stdout, stderr } = cli(command, args, { cwd });
    expect(stdout).toContain("a\\u202e\\u2067");
    expect([...marks].filter((mark) => (stdout + stderr).includes(mark))).toEqual([]);
  }
});
