import { infer, type NamedBytes } from "../../authoring/infer/infer.ts";
import { MOST_MIB } from "../../authoring/input-files.ts";
import { type NamedFile, readBytes } from "../../browser/read-file.ts";
import { builtinRegistry } from "../../builtin-registry.ts";
import { type Diagnostic, PatternError } from "../../language/diagnostic.ts";
import { readDocument } from "../../runtime/document.ts";
import { attributesOf, childElements, namespaceOf } from "../../runtime/match/xml-nodes.ts";
import type { Value } from "../../runtime/value.ts";

export interface Proposal {
  /** Absent when no pattern could be made. */
  readonly text?: string;

  readonly diagnostics: readonly Diagnostic[];
}

/** Declared here, since only workers have it and the project compiles with a page's types. */
declare const FileReaderSync: new () => { readAsArrayBuffer(file: Blob): ArrayBuffer };

export async function inferPattern(
  wanted: readonly NamedFile[],
  unwanted: readonly NamedFile[],
  schemaFile?: NamedFile,
): Promise<Proposal> {
  const skipped: Diagnostic[] = [];
  /** Each file is tried once, and read again whenever its bytes are wanted. */
  async function readable(files: readonly NamedFile[]): Promise<NamedBytes[]> {
    const found: NamedBytes[] = [];
    for (const { name, file } of files) {
      try {
        await readBytes(file, MOST_MIB.sampleToInfer);
        found.push({
          name,
          get bytes() {
            return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file));
          },
        });
      } catch (error) {
        const message = `this file is left out: ${(error as Error).message}`;
        skipped.push({ severity: "warning", code: "misfit", message, file: name });
      }
    }
    return found;
  }
  const [samples, others] = [await readable(wanted), await readable(unwanted)];
  const [schema] = await readable(schemaFile ? [schemaFile] : []);
  try {
    const options = { registry: builtinRegistry, others, schema };
    const { text, diagnostics } = infer(samples, options);
    return { text, diagnostics: [...skipped, ...diagnostics] };
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    return { diagnostics: [...skipped, ...error.diagnostics] };
  }
}

const KEY_SEARCH = { files: 10, mib: 1, values: 500, keys: 500 };

/** Keys or names for the editor to offer after an operator, those of the outer levels first. */
export async function keysIn(files: readonly File[], operator: string): Promise<string[]> {
  const queue: Value[] = [];
  const keys = new Set<string>();
  for (const file of files.slice(0, KEY_SEARCH.files)) {
    const document = await readBytes(file, KEY_SEARCH.mib).then(readDocument, () => undefined);
    if (document?.syntax === "xml") {
      for (const name of xmlNamesIn(document.value, operator)) keys.add(name);
    } else if (document?.syntax && (operator === "KEY" || operator === "GOTO")) {
      queue.push(document.value);
    }
  }
  for (const value of queue) {
    if (typeof value !== "object" || value === null) continue;
    for (const [step, inner] of value.entries()) {
      if (typeof step === "string") keys.add(step);
      if (typeof inner === "object" && queue.length < KEY_SEARCH.values) queue.push(inner);
    }
  }
  return [...keys].slice(0, KEY_SEARCH.keys);
}

function xmlNamesIn(document: Value, operator: string): string[] {
  const elements = childElements(document);
  for (const [, element] of elements) {
    elements.push(...childElements(element).slice(0, KEY_SEARCH.values - elements.length));
  }
  const names = elements.map(([name]) => name);
  if (operator === "ROOT") return names.slice(0, 1);
  if (operator === "ELEMENT" || operator === "GOTO") return names.slice(1);
  if (operator === "NAMESPACE") return elements.flatMap(([, node]) => namespaceOf(node) ?? []);
  if (operator !== "ATTRIBUTE") return [];
  return elements.flatMap(([, node]) => attributesOf(node).map(([name]) => name));
}
