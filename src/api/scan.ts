import { createScanner as createMatcher } from "../runtime/scan/scanner.ts";
import { readSignatureXml } from "../signature/read-xml.ts";

/**
 * A function that gives a file's sorted PUIDs, as DROID would with this signature file.
 * `maxBytes` is the window at each end: 65,536 unless given, and -1 for the whole file.
 * @throws SignatureFileError
 */
export function createScanner(
  xml: string,
  options: { readonly maxBytes?: number } = {},
): (bytes: Uint8Array) => string[] {
  const matcher = createMatcher(readSignatureXml(xml), options);
  return (bytes) => {
    if (!ArrayBuffer.isView(bytes)) throw new TypeError("give the file's bytes as a Uint8Array");
    return matcher.scan(bytes).map(({ puid }) => puid);
  };
}
