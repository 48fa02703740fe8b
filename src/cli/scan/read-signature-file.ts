import { decode, encodingExists } from "iconv-lite";
import { MOST_MIB } from "../../authoring/input-files.ts";
import { decodeUtf } from "../../encodings/charset.ts";
import { MIB } from "../../runtime/limits.ts";
import { SignatureFileError } from "../../signature/error.ts";
import type { SignatureFile } from "../../signature/model.ts";
import { readSignatureXml } from "../../signature/read-xml.ts";
import { attempt, Failure } from "../failure.ts";
import { readBounded } from "../read-bounded.ts";
import { log } from "../report.ts";

/**
 * Reads a DROID signature file in UTF or a declared code page. A signature that DROID would drop
 * is dropped, with a warning on stderr.
 * @throws Failure
 */
export function readSignatureFile(path: string): SignatureFile {
  const onDropped = ({ message }: Error) => log(`warning: ${path}: left out ${message}`);
  return useSignatureText(path, (text) => readSignatureXml(text, { onDropped }));
}

/**
 * Hands the text of a signature file to a job, such as a merge.
 * @throws Failure, with the path, if the file cannot be read or the job finds fault with it.
 */
export function useSignatureText<Result>(path: string, job: (text: string) => Result): Result {
  const most = MOST_MIB.signatureFile;
  const bytes = attempt(`read ${path}`, () => readBounded(path, most * MIB));
  if (!bytes)
    throw new Failure(
      `cannot read ${path}: it is over ${most} MiB, too large for a signature file`,
    );
  const text = decodeUtf(bytes) ?? decodeAsDeclared(bytes);
  if (text === undefined) {
    const isMarkup = /^\s*</.test(bytes.toString("utf8", 0, 1024));
    const cause = isMarkup
      ? "it is not in the encoding that it declares: save it as UTF-8"
      : "it is not XML";
    throw new Failure(`${path}: ${cause}`);
  }
  try {
    return job(text);
  } catch (error) {
    throw error instanceof SignatureFileError ? new Failure(`${path}: ${error.message}`) : error;
  }
}

function decodeAsDeclared(bytes: Buffer): string | undefined {
  const declaration = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(
    bytes.toString("latin1", 0, 200),
  );
  const name = declaration?.[1];
  if (name === undefined || !encodingExists(name)) return undefined;
  const text = decode(bytes, name);
  return text.includes("\ufffd") ? undefined : text;
}
