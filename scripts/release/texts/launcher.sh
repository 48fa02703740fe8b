#!/bin/sh
# Runs a command with the Node in this folder. It needs nothing on PATH, and may be linked to.
launcher=$0
case $launcher in /*) ;; *) launcher=./$launcher ;; esac
while [ -L "$launcher" ]; do
  target=$(command -p readlink "$launcher") || exit
  case $target in /*) launcher=$target ;; *) launcher=${launcher%/*}/$target ;; esac
done
folder=$(cd -P "${launcher%/*}/" && pwd -P) || exit
if [ ! -f "$folder/node/node" ]; then
  echo "error: $folder has no node/node: keep the unpacked folder whole, and link to this file" >&2
  exit 1
fi
exec "$folder/node/node" "$folder/{{script}}" "$@"
