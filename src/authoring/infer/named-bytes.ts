import type { Unparsed } from "../../runtime/content.ts";
import { type ParsedDocument, readDocument } from "../../runtime/document.ts";
import type { ReadOptions } from "../../runtime/settings.ts";

/** `bytes` may be a getter that reads the file again: no more than one file is held at a time. */
export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Without its folders. It tells some dialects of JSON from YAML. */
export function baseName({ name }: NamedBytes): string | undefined {
  return name.split(/[\\/]/).at(-1);
}

export function documentOf(
  file: NamedBytes,
  options: ReadOptions,
): (ParsedDocument | Unparsed) & { readonly size: number } {
  const { bytes } = file;
  return { ...readDocument(bytes, options, baseName(file)), size: bytes.length };
}
