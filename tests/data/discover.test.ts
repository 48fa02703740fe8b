import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { fileUnder } from "../../src/language/file-under.ts";
import { cli, folderWith } from "../support/cli.ts";
import { sharedPath } from "../support/shared-data.ts";

function jsonid(args, input) {
  const { status, stdout, stderr } = cli("jsonid", ["--no-builtin", "--format", "json", ...args], {
    input,
  });
  expect(status, stderr).toBe(0);
  return stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** A file is right if each draft that matches it has its label most often, and wrong if one has not. */
function score(records, labelOf) {
  const draftsOf = ({ matches }) =>
    matches.map(({ id }) => id).filter((id) => id.startsWith("local/"));
  const majorities = new Map(
    [...fileUnder(records, draftsOf)].map(([id, files]) => {
      const labels = [...fileUnder(files, (file) => [labelOf(file)])];
      return [id, labels.sort((a, b) => b[1].length - a[1].length)[0][0]];
    }),
  );
  const placed = records.filter((record) => draftsOf(record).length > 0);
  const right = placed.filter((record) =>
    draftsOf(record).every((id) => majorities.get(id) === labelOf(record)),
  );
  return {
    right: right.length / records.length,
    wrong: (placed.length - right.length) / records.length,
  };
}

test("with no format known, the drafts sort the wild JSON and JSON Lines files by their labels", () => {
  const paths = jsonid([sharedPath("wild")])
    .filter(({ syntax }) => syntax === "json" || syntax === "jsonl")
    .map(({ path }) => path);
  const drafts = join(folderWith(), "drafts");
  jsonid(["--discover", drafts, "--files-from", "-"], paths.join("\n"));
  const records = jsonid(["--registry", drafts, "--files-from", "-"], paths.join("\n"));
  expect(records.length).toBeGreaterThan(200);

  const folderOf = ({ path }) => basename(dirname(path));
  // Some folders hold one or two JSON Schemas, and are named for what those describe.
  const isSchema = ({ path }) =>
    /json-schema\.org/.test(JSON.parse(readFileSync(path, "utf8")).$schema);
  const byFormat = score(records, (record) =>
    folderOf(record).endsWith("-schema") && isSchema(record) ? "json-schema" : folderOf(record),
  );
  console.log(records.length, "files", { byFormat });
  expect(byFormat.right).toBeGreaterThanOrEqual(0.8);
  expect(byFormat.wrong).toBeLessThanOrEqual(0.03);
});
