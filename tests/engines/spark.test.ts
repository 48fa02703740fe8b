import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, folderWith, ROOT } from "../support/cli.ts";
import { pythonPackage } from "../support/python.ts";
import { jsonLines, POINT, zipOf } from "../support/reports.ts";
import { sharedFiles } from "../support/shared-data.ts";

/** Runs the example once for each job, in one Spark, and saves each table as JSON Lines. */
const DRIVER = `
import json, runpy, sys
from pyspark.sql import SparkSession
example, jobs = sys.argv[1], json.loads(sys.argv[2])
for table, args in jobs.items():
    sys.argv = [example, *args]
    try:
        runpy.run_path(example, run_name="__main__")
        rows = [row.asDict(True) for row in SparkSession.active().read.parquet(table).collect()]
    except Exception as error:
        rows = [{"error": str(error)}]
    with open(table + ".jsonl", "w") as out:
        out.writelines(json.dumps(row) + "\\n" for row in rows)
`;

const SPARK = [
  "--master local[2] --driver-memory 600m --driver-java-options -XX:TieredStopAtLevel=1",
  "--conf spark.ui.enabled=false --conf spark.driver.host=127.0.0.1 pyspark-shell",
].join(" ");

const byPath = (rows) => rows.toSorted((a, b) => (a.path < b.path ? -1 : 1));

test("the Spark job gives the records of a single run, or else fails", () => {
  const { folder, run } = pythonPackage("pyspark", "4.3.0");
  const cwd = folderWith();
  const archives = folderWith({
    "a.zip": zipOf({ "maps/site.json": POINT, "note.txt": "Hello." }),
    "deep/b é\n.zip": zipOf({ "b.json": "{}" }),
    "site.json": POINT,
  });
  const list = join(cwd, "files.txt");
  writeFileSync(list, `${[...sharedFiles("wild"), join(cwd, "gone.json")].join("\n")}\n`);
  writeFileSync(join(cwd, "gone.txt"), `${join(cwd, "gone.json")}\n`);
  const jsonid = [process.execPath, join(ROOT, "dist/jsonid.js")].map((part) =>
    JSON.stringify(part),
  );
  const job = (source, table, ...flags) => [
    table,
    ["--jsonid", jsonid.join(" "), "--partitions", "4", source, table, "--", ...flags],
  ];
  const jobs = Object.fromEntries([
    job(list, "list", "--hash", "md5"),
    job(archives, "folder", "-z"),
    job("gone.txt", "unread"),
    job(archives, "faulty", "--registry", "no-such-entries"),
  ]);
  const env = {
    ...process.env,
    PYSPARK_PYTHON: join(folder, "bin", "python"),
    PYSPARK_SUBMIT_ARGS: SPARK,
    SPARK_LOCAL_IP: "127.0.0.1",
  };
  const example = join(ROOT, "examples", "spark_scan.py");
  const { status, stderr } = run("python", ["-c", DRIVER, example, JSON.stringify(jobs)], {
    cwd,
    env,
  });
  expect(status, stderr).toBe(0);

  const table = (name) => byPath(jsonLines(readFileSync(join(cwd, `${name}.jsonl`), "utf8")));
  const single = (...args) =>
    byPath(jsonLines(cli("jsonid", ["--format", "json", ...args]).stdout));
  expect(table("list")).toEqual(single("--hash", "md5", "--files-from", list));
  expect(table("list").length).toBeGreaterThan(200);
  expect(table("folder")).toEqual(single("-z", archives));
  expect(table("folder")).toHaveLength(6);
  expect(table("unread")).toEqual(single("--files-from", join(cwd, "gone.txt")));
  expect(table("faulty")).toEqual([{ error: expect.stringContaining("jsonid exited with 1") }]);
});
