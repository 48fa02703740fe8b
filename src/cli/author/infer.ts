import { existsSync, statSync } from "node:fs";
import { isUnedited } from "../../authoring/infer/checksum.ts";
import { infer, type NamedBytes } from "../../authoring/infer/infer.ts";
import { MOST_MIB } from "../../authoring/input-files.ts";
import { builtinRegistry } from "../../builtin-registry.ts";
import { decodeUtf } from "../../encodings/charset.ts";
import { entrySchema } from "../../language/schema.ts";
import { MIB } from "../../runtime/limits.ts";
import { causeOf, Failure } from "../failure.ts";
import { NODE } from "../platform.ts";
import { readBounded } from "../read-bounded.ts";
import { printDiagnostics } from "../report.ts";
import type { FoundFile } from "../walk.ts";
import { refuseIfReadOnly, refuseToOverwrite, writeOutput } from "../write-output.ts";
import { findFiles, readEach, readWhole } from "./inputs.ts";

export interface InferCommandOptions {
  readonly not?: readonly string[];
  readonly name?: string;
  readonly id?: string;
  readonly schema?: string;
  readonly output?: string;
  readonly force?: boolean;
}

export function inferPattern(paths: readonly string[], options: InferCommandOptions): void {
  const { not = [], name, id, output } = options;
  const fault = entrySchema.safeParse({ id, name, markers: [] }).error?.issues[0]?.path[0];
  if (fault === "id") throw new Failure("--id takes letters, digits and : / . _ -, as in local/1");
  if (fault) throw new Failure("--name takes one line of text");
  const [samples, others] = [findFiles(paths), findFiles(not)];
  const samplePaths = new Set(samples.map(({ path }) => path));
  refuseToOverwrite(output, [options.schema, ...samplePaths, ...others.map(({ path }) => path)]);
  if (output !== undefined && !options.force) refuseIfEdited(output);
  const { text, json, diagnostics } = infer(samples.flatMap(readOrSkip), {
    registry: builtinRegistry,
    // `--not` may name a whole collection that the samples are part of.
    others: others.filter(({ path }) => !samplePaths.has(path)).flatMap(readOrSkip),
    schema: options.schema === undefined ? undefined : readSchema(options.schema),
    platform: NODE,
    id,
    name,
  });
  printDiagnostics(diagnostics);
  writeOutput(output, /\.json$/i.test(output ?? "") ? json : text);
}

function readSchema(path: string): NamedBytes {
  if (/^https?:\/\//i.test(path)) {
    throw new Failure("--schema takes a file, and nothing is fetched: save the schema first");
  }
  const [file, ...more] = findFiles([path]);
  if (!file || more.length > 0)
    throw new Failure(`--schema takes one file, and ${path} is several`);
  return readWhole(file, MOST_MIB.sampleToInfer);
}

/** Only an empty file, or a draft as `infer` left it, is replaced unasked. */
function refuseIfEdited(path: string): void {
  // Such a name may lead to a file, but it is one that the shell has opened for this output.
  if (path === "-" || /^\/(dev\/(stdout$|stderr$|fd\/)|proc\/)/.test(path)) return;
  let bytes: Uint8Array | undefined;
  try {
    if (!statSync(path).isFile()) return;
    bytes = readBounded(path, MIB);
  } catch (error) {
    // Writing will say what else is wrong with a path that leads to no file.
    if (!existsSync(path)) return;
    throw new Failure(`cannot tell whether ${path} has been edited: ${causeOf(error)}`);
  }
  if (bytes?.length === 0 || (bytes && isUnedited(decodeUtf(bytes) ?? ""))) return;
  refuseIfReadOnly(path);
  throw new Failure(
    `${path} has been edited, or was not written by infer: choose another -o, or add --force to replace it`,
  );
}

/** The file is read again whenever its bytes are wanted. */
function readOrSkip(file: FoundFile): NamedBytes[] {
  return Array.from(readEach([file], MOST_MIB.sampleToInfer), ({ name }) => ({
    name,
    get bytes() {
      return readWhole(file, MOST_MIB.sampleToInfer).bytes;
    },
  }));
}
