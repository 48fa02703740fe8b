#!/usr/bin/env bash
# smoke-test.sh ARCHIVE unpacks it away from the checkout, and uses it with no Node on PATH.
set -euo pipefail

folder="$(mktemp -d)/with spaces and é"
trap 'cd / && rm -rf "${folder%/*}"' EXIT
mkdir "$folder"
name=$(basename "$1")
if [[ $name == *.zip ]]; then
  unzip -q "$1" -d "$folder"
  name=${name%.zip} suffix=.cmd
else
  tar -xzf "$1" -C "$folder"
  name=${name%.tar.gz} suffix=
fi
cd "$folder/$name"

mkdir collection
echo '[{"op": "remove", "path": "/a"}]' >collection/patch.json
PATH=/nowhere "./json2pronom$suffix" patterns/kiln.json -o kiln.xml
PATH=/nowhere "./jsonid$suffix" --report report.html collection >scan.txt
grep -q '<InternalSignature ' kiln.xml
grep -q 'jrid:0019' scan.txt
grep -q 'JSON Patch' report.html
echo "$name works"
