// One platform's archive: a folder that holds Node, the commands, the manual and the licences.
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { packTar } from "modern-tar";
import manifest from "../../package.json" with { type: "json" };
import type { NodeBinary } from "./node-binary.ts";
import {
  type Download,
  filledText,
  projectFile,
  projectFilesAt,
  withWindowsLines,
} from "./project.ts";

interface Member extends Download {
  readonly isProgram?: boolean;
}

/** The library needs packages that are not in the archive. */
const LIBRARY = /^dist\/(index\.mjs$|types\/)/;

/** Every member has one date, so that the same input gives the same archive. */
const DATE = [2020, 0, 1] as const;

export async function archiveFor(node: NodeBinary): Promise<Download> {
  const folder = `${manifest.name}-${manifest.version}-${node.system}-${node.processor}`;
  const members = membersFor(node).map((each) => ({ ...each, name: `${folder}/${each.name}` }));
  return node.system === "win"
    ? { name: `${folder}.zip`, content: zipOf(members) }
    : { name: `${folder}.tar.gz`, content: gzipSync(await tarOf(members)) };
}

function membersFor(node: NodeBinary): Member[] {
  const isWindows = node.system === "win";
  const text = (name: string, values: Record<string, string>) => {
    const filled = filledText(name, values);
    return Buffer.from(isWindows ? withWindowsLines(filled) : filled);
  };
  const launchers = Object.entries(manifest.bin).map(([command, script]) =>
    isWindows
      ? {
          name: `${command}.cmd`,
          content: text("launcher.cmd", { script: script.replaceAll("/", "\\") }),
        }
      : { name: command, content: text("launcher.sh", { script }), isProgram: true },
  );
  const introduction = text("START-HERE.txt", {
    version: manifest.version,
    nodeVersion: node.version,
    terminal: isWindows
      ? 'In File Explorer, open this folder, type "cmd" in the address bar and press Enter.'
      : "Open a terminal in this folder.",
    here: isWindows ? ".\\" : "./",
  });
  const copied = ["README.md", "LICENSE", ...manifest.files]
    .flatMap(projectFilesAt)
    .filter((name) => !LIBRARY.test(name));
  return [
    { name: "START-HERE.txt", content: introduction },
    ...launchers,
    // In a folder of its own, so that putting the launchers on PATH hides no other Node.
    { name: isWindows ? "node/node.exe" : "node/node", content: node.content, isProgram: true },
    { name: "node/LICENSE", content: node.licence },
    ...copied.map((name) => ({ name, content: projectFile(name) })),
  ];
}

function zipOf(members: readonly Member[]): Uint8Array {
  const contents = Object.fromEntries(members.map(({ name, content }) => [name, content]));
  // A ZIP file's dates are in local time.
  return zipSync(contents, { mtime: new Date(...DATE) });
}

function tarOf(members: readonly Member[]): Promise<Uint8Array> {
  const mtime = new Date(Date.UTC(...DATE));
  return packTar(
    members.map(({ name, content, isProgram }) => ({
      header: { name, size: content.length, mode: isProgram ? 0o755 : 0o644, mtime },
      body: content,
    })),
  );
}
