// Whether a damaged copy is still well formed is judged by parsers that jsonid does not use:
// JSON.parse, the `yaml` package and Python's tomllib.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { parseAllDocuments } from "yaml";
import { cli, folderWith } from "../support/cli.ts";
import { sharedFiles, sharedPath } from "../support/shared-data.ts";

const PAGE = "<!DOCTYPE html>\n<html><title>Error: 404</title><body>Not Found</body></html>\n";
const JPEG = Buffer.from("ffd8ffe000104a46494600010100000100010000ffd9", "hex");

/** `at()` gives a place within the file. */
const DAMAGES = {
  cut: (bytes, at) => bytes.subarray(0, at()),
  "lost-start": (bytes, at) => bytes.subarray(at()),
  "lost-first-byte": (bytes) => bytes.subarray(1),
  "lost-middle": (bytes, at, start = at()) =>
    Buffer.concat([bytes.subarray(0, start), bytes.subarray(start + 40)]),
  zeroed: (bytes) => Buffer.alloc(bytes.length),
  "zeroed-start": (bytes, at) => Buffer.from(bytes).fill(0, 0, at()),
  "zeroed-end": (bytes, at) => Buffer.from(bytes).fill(0, at()),
  "zeroed-middle": (bytes, at, start = at()) =>
    Buffer.from(bytes).fill(0, start, Math.min(start + 16, bytes.length)),
  "nuls-after": (bytes) => Buffer.concat([bytes, Buffer.alloc(100)]),
  "flipped-bit": (bytes, at, place = at()) =>
    Buffer.from(bytes).fill(bytes[place] ^ (1 << (at() % 8)), place, place + 1),
  "page-after": (bytes) => Buffer.concat([bytes, Buffer.from(PAGE)]),
  "written-twice": (bytes) => Buffer.concat([bytes, bytes]),
  "cut-gzip": (bytes, at, packed = gzipSync(bytes)) => packed.subarray(0, at() % packed.length),
  emptied: () => "",
  page: () => PAGE,
  jpeg: () => JPEG,
};

function parses(parse, text) {
  try {
    parse(text);
    return true;
  } catch {
    return false;
  }
}

/** A trailing comma makes JSONC, which is a dialect and no damage. */
const parseJson = (text) => JSON.parse(text.replace(/,(?=\s*[}\]])/g, ""));
const isRecord = (line) => /^\s*(#|$)/.test(line) || parses(parseJson, line);
const isJson = (text) => parses(parseJson, text) || text.split("\n").every(isRecord);

const IS_WELL_FORMED = {
  json: isJson,
  jsonl: isJson,
  yaml: (text) =>
    !text.includes("\0") &&
    parseAllDocuments(text, { uniqueKeys: false }).every(({ errors }) => errors.length === 0),
  toml(input) {
    const script = "import sys, tomllib; tomllib.load(sys.stdin.buffer)";
    const { error, status } = spawnSync(process.env.PYTHON ?? "python3", ["-c", script], { input });
    if (error && status === null) throw error;
    return status === 0;
  },
};

/** A byte that is not UTF-8 makes a text in a code page, which is still a document. */
function isWellFormed({ content, syntax }) {
  return IS_WELL_FORMED[syntax](new TextDecoder().decode(Buffer.from(content)));
}

function recordsIn(folder) {
  const { stdout } = cli("jsonid", ["--format", "json", folder]);
  return stdout.trimEnd().split("\n").map(JSON.parse);
}

test("every wild file is sound, and no damaged copy is unless it is still well formed", () => {
  const originals = recordsIn(sharedPath("wild"));
  expect(originals).toHaveLength(sharedFiles("wild").length);
  expect(originals.filter(({ condition }) => condition !== "sound")).toEqual([]);

  let seed = Number(process.env.SEED ?? 1);
  const copies = originals.flatMap(({ path, syntax }, index) => {
    const bytes = readFileSync(path);
    const at = () => {
      seed = (seed * 48271) % 2147483647;
      return 1 + (seed % (bytes.length - 1));
    };
    return Object.entries(DAMAGES).map(([kind, damage]) => ({
      name: join(kind, String(index), basename(path)),
      content: damage(bytes, at),
      syntax,
    }));
  });
  const folder = folderWith(Object.fromEntries(copies.map(({ name, content }) => [name, content])));
  const records = new Map(recordsIn(folder).map((record) => [record.path, record]));
  expect(records.size).toBe(copies.length);

  const broken = copies
    .filter((copy) => !isWellFormed(copy))
    .map(({ name }) => records.get(join(folder, name)));
  expect(broken.length).toBeGreaterThan(0.7 * copies.length);
  const where = (isWrong) =>
    broken.filter(isWrong).map(({ path, warning }) => `${path.slice(folder.length)}: ${warning}`);
  expect.soft(where(({ condition }) => condition === "sound")).toEqual([]);
  expect
    .soft(where(({ condition, warning }) => /damaged|misnamed/.test(condition) && !warning))
    .toEqual([]);
  // Only a file whose extension promises nothing can be damaged past recognition in silence.
  const isPromised = (path) => /\.(jsonl?|jsonld|ya?ml|toml|ipynb|gltf|har|cff)$/.test(path);
  expect
    .soft(where(({ path, condition }) => condition === "unchecked" && isPromised(path)))
    .toEqual([]);
}, 300_000);
