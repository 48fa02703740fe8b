import { infer, type NamedBytes } from "../../authoring/infer/infer.ts";
import { MOST_MIB } from "../../authoring/input-files.ts";
import { builtinRegistry } from "../../builtin-registry.ts";
import { entrySchema } from "../../language/schema.ts";
import { Failure } from "../failure.ts";
import { NODE } from "../platform.ts";
import { log, printDiagnostics } from "../report.ts";
import type { FoundFile } from "../walk.ts";
import { refuseToOverwrite, writeOutput } from "../write-output.ts";
import { findFiles, readWhole } from "./inputs.ts";

export interface InferCommandOptions {
  readonly not?: readonly string[];
  readonly name?: string;
  readonly id?: string;
  readonly output?: string;
}

export function inferPattern(paths: readonly string[], options: InferCommandOptions): void {
  const { not = [], name, id, output } = options;
  const fault = entrySchema.safeParse({ id, name, markers: [] }).error?.issues[0]?.path[0];
  if (fault === "id") throw new Failure("--id takes letters, digits and : / . _ -, as in local/1");
  if (fault) throw new Failure("--name takes one line of text");
  const [samples, others] = [findFiles(paths), findFiles(not)];
  const samplePaths = new Set(samples.map(({ path }) => path));
  refuseToOverwrite(output, [...samplePaths, ...others.map(({ path }) => path)]);
  const { text, diagnostics } = infer(samples.flatMap(readOrSkip), {
    registry: builtinRegistry,
    // `--not` may name a whole collection that the samples are part of.
    others: others.filter(({ path }) => !samplePaths.has(path)).flatMap(readOrSkip),
    platform: NODE,
    id,
    name,
  });
  printDiagnostics(diagnostics);
  writeOutput(output, text);
}

/** The file is read again whenever its bytes are wanted. */
function readOrSkip(file: FoundFile): NamedBytes[] {
  try {
    const read = () => readWhole(file, MOST_MIB.sampleToInfer);
    return [
      {
        name: read().name,
        get bytes() {
          return read().bytes;
        },
      },
    ];
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    log(`warning: ${error.message}; it is left out`);
    return [];
  }
}
