import { withOpenFile } from "../../collection/inspect/input-file.ts";
import { printable } from "../../language/printable.ts";
import { createScanner, type Hit, type Scanner } from "../../runtime/scan/scanner.ts";
import { causeOf, Failure } from "../failure.ts";
import { inputFile } from "../input-file.ts";
import { log } from "../report.ts";
import { writeStdout } from "../stdio.ts";
import { type FoundFile, type Location, walk } from "../walk.ts";
import { readSignatureFile } from "./read-signature-file.ts";

export interface ScanCommandOptions {
  readonly maxBytes: number;
  readonly basis?: boolean;
}

/**
 * A file that cannot be read is named on stderr, and the scan goes on.
 * @throws Failure at the end if there were any.
 */
export async function scanPaths(
  signaturePath: string,
  paths: readonly string[],
  { maxBytes, basis }: ScanCommandOptions,
): Promise<void> {
  const files = walk(paths);
  const scanner = createScanner(readSignatureFile(signaturePath), { maxBytes });
  let unread = 0;
  for (const file of files) {
    const hits = hitsOrProblem(scanner, file);
    if (typeof hits === "string") {
      log(`warning: ${file.path}: ${hits}`);
      unread++;
      continue;
    }
    const columns = [file.path, hits.map(({ puid }) => puid).join(",")];
    if (basis) columns.push(hits.map(describeBasis).join("; "));
    writeStdout(`${columns.map(printable).join("\t")}\n`);
  }
  if (unread > 0)
    throw new Failure(`${unread} ${unread === 1 ? "path was" : "paths were"} not read`);
}

function hitsOrProblem(scanner: Scanner, { location, problem }: FoundFile): Hit[] | string {
  try {
    return problem ?? scanFile(scanner, location);
  } catch (error) {
    return `cannot read: ${causeOf(error)}`;
  }
}

/** Reads only the parts of the file that the signatures look at. */
export function scanFile(scanner: Scanner, location: Location): Hit[] {
  return withOpenFile(inputFile({ path: String(location), location }), (open) => {
    const read = (start: number, length: number) => {
      const bytes = open.read(new Uint8Array(length), start);
      if (bytes.length < length) throw new Error("it is shorter than its stated size");
      return bytes;
    };
    return scanner.scan({ size: open.size ?? 0, read });
  });
}

function describeBasis({ puid, signatureId, spans }: Hit): string {
  const ranges = spans.map(({ start, end }) => `${start}-${end - 1}`);
  return `${puid} signature ${signatureId} at ${ranges.join(" ")}`;
}
