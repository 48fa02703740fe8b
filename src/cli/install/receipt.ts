// What our installs did to a home. It is written before each change, so that a run which is cut
// short can be repeated or undone.
import { existsSync, readFileSync } from "node:fs";
import * as z from "zod/mini";
import { causeOf, Failure } from "../failure.ts";
import { writeAtomically } from "../write-output.ts";
import type { Receipt, Step } from "./tool.ts";

const pathWithinHome = z.string().check(z.regex(/^(\w+\/)?\w[\w.-]*$/));
const base = z.optional(z.object({ name: z.string(), newest: z.number() }));
const schema = z.object({
  files: z.record(pathWithinHome, z.array(z.string())),
  settings: z.optional(z.record(z.string(), z.array(z.string()))),
  base,
  containerBase: base,
});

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
