import { decodeUtf } from "../encodings/charset.ts";
import { MIB } from "../runtime/limits.ts";

export interface NamedFile {
  readonly name: string;
  readonly file: File;
}

/** A browser cannot read a file that has changed since it was chosen, and its error does not say so. */
export async function readBytes(file: Blob, mostMib = Infinity): Promise<Uint8Array> {
  if (file.size > mostMib * MIB) throw new Error(`it is over ${mostMib} MiB`);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (error) {
    if (error instanceof RangeError) throw new Error("the browser has too little memory for it");
    throw new Error("it cannot be read; if it has changed or moved, add it again");
  }
}

export async function readText(file: Blob, mostMib: number): Promise<string> {
  const text = decodeUtf(await readBytes(file, mostMib));
  if (text === undefined) throw new Error("it is not text in UTF-8, UTF-16 or UTF-32");
  return text;
}
