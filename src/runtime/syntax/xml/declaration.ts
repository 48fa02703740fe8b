// The XML declaration, as far as it must be read before the text can be decoded.
import type { Encoding } from "../../../encodings/charset.ts";
import { type ByteSource, firstBytes, latin1 } from "../../../encodings/chunks.ts";
import { encodingLabelled } from "../../../encodings/labels.ts";

const LESS_THAN = 0x3c;
const DECLARATION_SIZE = 256;
const ENCODING = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)["']/;

/** Every file is asked this, so it looks at bytes. Wide text has zeros between them. */
export function opensWithMarkup(source: ByteSource, isWide: boolean): boolean {
  for (const chunk of source()) {
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      const isSpace = byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;
      if (!isSpace && !(isWide && byte === 0)) return byte === LESS_THAN;
    }
  }
  return false;
}

/** A declaration that can be read byte by byte is not in UTF-16, whatever it says. */
export function declaredEncoding(source: ByteSource): Encoding | undefined {
  if (!opensWithMarkup(source, false)) return undefined;
  const label = ENCODING.exec(latin1(firstBytes(source, DECLARATION_SIZE)))?.[1];
  const encoding = label === undefined ? undefined : encodingLabelled(label);
  return encoding?.startsWith("UTF-") ? undefined : encoding;
}

/** Whether text in this encoding may declare that label. Byte order is not held against it. */
export function isLabelOf(encoding: Encoding, label: string): boolean {
  const withoutOrder = (name?: string) => name?.replace(/[LB]E$/, "");
  return withoutOrder(encodingLabelled(label)) === withoutOrder(encoding);
}
