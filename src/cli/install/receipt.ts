// What our installs did to a home. It is written before each change, so that a run which is cut
// short can be repeated or undone.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { causeOf, Failure } from "../failure.ts";
import { writeAtomically } from "../write-output.ts";
import type { Step, ToolName } from "./tool.ts";

export interface Receipt {
  /** The SHA-256 digests of what we wrote, by path within the home. Anything else is not ours. */
  readonly files: Readonly<Record<string, readonly string[]>>;
  /** Each setting as it was written before our first install, for each line that had it. */
  readonly settings?: Readonly<Record<string, readonly string[]>>;
  /** The signature file that was built on, and the newest release in the home at that time. */
  readonly base?: { readonly name: string; readonly newest: number };
  /** The same for the container signature file. */
  readonly containerBase?: Receipt["base"];
}

const pathWithinHome = z.string().check(z.regex(/^(\w+\/)?\w[\w.-]*$/));
const base = z.optional(z.object({ name: z.string(), newest: z.number() }));
const schema = z.object({
  files: z.record(pathWithinHome, z.array(z.string())),
  settings: z.optional(z.record(z.string(), z.array(z.string()))),
  base,
  containerBase: base,
});

export function receiptPath(home: string, tool: ToolName): string {
  return join(home, `json2pronom-${tool}.json`);
}

export function readReceipt(path: string): Receipt {
  if (!existsSync(path)) return { files: {} };
  try {
    return schema.parse(JSON.parse(readFileSync(path, "utf8")));
  } catch (error) {
    const isDamaged = error instanceof SyntaxError || error instanceof z.core.$ZodError;
    const cause = isDamaged ? "it is damaged: delete it, and install again" : causeOf(error);
    throw new Failure(`cannot read ${path}, the record of the last install: ${cause}`);
  }
}

export function savingReceipt(path: string, receipt: Receipt): Step {
  return { path, run: () => writeAtomically(path, `${JSON.stringify(receipt, null, 2)}\n`) };
}
