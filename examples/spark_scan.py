"""Identify a collection on a Spark cluster, and write one Parquet table of jsonid's records.

    spark-submit spark_scan.py /mnt/archives /mnt/formats.parquet -- -z --hash sha256

Every executor needs jsonid, and must see the files at the same paths.
"""

import argparse
import json
import os
import shlex
import subprocess
import tempfile

from pyspark.sql import SparkSession

SCHEMA = """
    path string, size long, syntax string, charset string, compression string, mime string,
    matches array<struct<id: string, name: string, version: string, puid: string,
        basis: array<string>, formatMime: string, nearestPuid: string>>,
    warning string, dialect string, wellFormed boolean, modified string, hash string,
    hashAlgorithm string, agent string, registry string, archive string, parent string,
    condition string
"""


def files_in(folder):
    """Names as bytes, since they need not be UTF-8."""
    errors = []
    for parent, _, names in os.walk(os.fsencode(folder), onerror=errors.append):
        yield from (os.path.join(parent, name) for name in names)
    # jsonid makes a record that says why such a folder could not be listed.
    yield from (error.filename for error in errors)


def identify(command, names):
    """Run jsonid once on a partition, and yield its records as lines of JSON."""
    with tempfile.TemporaryFile() as listing:
        unanswered = sum(1 for name in names if name and listing.write(name + b"\0"))
        if not unanswered:
            return
        listing.seek(0)
        flags = ["--format", "json", "--files-from", "-", "-0"]
        with subprocess.Popen(command + flags, stdin=listing, stdout=subprocess.PIPE) as jsonid:
            for line in jsonid.stdout:
                unanswered -= json.loads(line).get("parent") is None
                yield line.decode()
    # It also exits with 1 when no file could be read, but then each has a record that says why.
    if jsonid.returncode != 0 and not (jsonid.returncode == 1 and unanswered <= 0):
        raise RuntimeError(f"jsonid exited with {jsonid.returncode}: see the executor's stderr")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--jsonid", default="jsonid", help="the command on the executors")
    parser.add_argument("--partitions", type=int, help="default: four for each core")
    parser.add_argument("source", help="a folder, or a file that lists one path on each line")
    parser.add_argument("table", help="where to write; it must not exist yet")
    parser.add_argument("flags", nargs="*", help="for jsonid, after --")
    args = parser.parse_args()

    spark = SparkSession.builder.appName("jsonid").getOrCreate()
    context = spark.sparkContext
    if os.path.isdir(args.source):
        names = context.parallelize(files_in(os.path.abspath(args.source)))
    else:
        names = context.textFile(args.source, use_unicode=False)
    # Neighbours are often alike in size, so they are dealt out in turn.
    count = args.partitions or 4 * context.defaultParallelism
    dealt = names.zipWithIndex().map(lambda pair: pair[::-1]).partitionBy(count, int).values()
    command = shlex.split(args.jsonid) + args.flags
    records = dealt.mapPartitions(lambda partition: identify(command, partition))
    spark.read.json(records, schema=SCHEMA, mode="FAILFAST").write.parquet(args.table)


if __name__ == "__main__":
    main()
