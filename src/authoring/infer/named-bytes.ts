import type { Unparsed } from "../../runtime/content.ts";
import { type ParsedDocument, readDocument } from "../../runtime/document.ts";
import type { ReadOptions } from "../../runtime/settings.ts";

/** `bytes` may be a getter that reads the file again: no more than one file is held at a time. */
export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The name tells some dialects of JSON from YAML. */
export function documentOf(
  { name, bytes }: NamedBytes,
  options: ReadOptions,
): (ParsedDocument | Unparsed) & { readonly size: number } {
  return { ...readDocument(bytes, options, name.split(/[\\/]/).at(-1)), size: bytes.length };
}
