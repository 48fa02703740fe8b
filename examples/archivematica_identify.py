"""An identification command for Archivematica: siegfried's answer, made more exact by jsonid.

In Preservation planning, add it as an identification command with the configuration "PUID" and
the script type "Python script". Archivematica gives it a file's path, and looks up what it prints
among the PRONOM ids of its own registry. `sf` and `jsonid` must be on the MCP client's PATH.
"""

import json
import os
import subprocess
import sys


def run(command, report=None):
    return subprocess.run(command, input=report, stdout=subprocess.PIPE, check=True).stdout


def puid_in(report):
    # sf writes the bytes of a file's name as they are, controls included.
    matches = json.loads(report.decode(errors="replace"), strict=False)["files"][0]["matches"]
    return matches[0]["id"] if matches else "UNKNOWN"


def main(path):
    report = run(["sf", "-json", os.path.abspath(path)])
    try:
        report = run(["jsonid", "--enrich", "-", "--ids", "pronom"], report)
    except subprocess.CalledProcessError:
        print("jsonid failed, so siegfried's answer stands", file=sys.stderr)
    # Where jsonid's signatures are installed in sf, an answer by extension has this prefix.
    puid = puid_in(report).removeprefix("guess:")
    if puid == "UNKNOWN":
        sys.exit("neither siegfried nor jsonid knows the format")
    print(puid)


if __name__ == "__main__":
    main(sys.argv[1])
