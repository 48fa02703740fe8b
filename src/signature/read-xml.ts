import { quoted, SignatureFileError } from "./error.ts";
import {
  type ByteSequence,
  type FileFormat,
  SIGNATURE_NAMESPACE,
  type Signature,
  type SignatureFile,
} from "./model.ts";
import { readSequence } from "./read-sequence.ts";
import {
  attributeOf,
  checkXml,
  childrenOf,
  numberOf,
  parseNumber,
  textOf,
  type XmlElement,
  xmlParser,
} from "./xml-tree.ts";

export interface ReadOptions {
  /** If given, a signature that does not compile is left out, as in DROID, instead of throwing. */
  readonly onDropped?: (error: SignatureFileError) => void;
}

/** Half of an official file is shift tables, which nothing has read since DROID 6. */
const SHIFT = /<Shift Byte="\w\w">-?\d+<\/Shift>/g;

// Sequences are parsed apart, so that one which is repeated is parsed once.
const parseXml = xmlParser([
  "FFSignatureFile.InternalSignatureCollection.InternalSignature.ByteSequence",
]);

/**
 * Reads a DROID binary signature file, in the long form or the short.
 * @throws SignatureFileError
 */
export function readSignatureXml(text: string, options: ReadOptions = {}): SignatureFile {
  const xml = text.replace(/^\ufeff/, "").replace(SHIFT, "");
  checkXml(xml);
  const root = rootOf(parseXml(xml));
  const version = attributeOf(root, "Version") ?? "";
  return {
    // DROID scans with any Version, and needs a number only to install the file.
    version: /^\d{1,10}$/.test(version) ? Number(version) : 0,
    dateCreated: attributeOf(root, "DateCreated") ?? "",
    signatures: readSignatures(collectionOf(root, "InternalSignature"), options),
    formats: collectionOf(root, "FileFormat").map(readFormat),
  };
}

function rootOf(document: XmlElement): XmlElement {
  const [root] = childrenOf(document, "FFSignatureFile");
  if (!root) {
    const name = Object.keys(document).find((key) => key !== "#text") ?? "";
    if (name === "ContainerSignatureMapping") {
      const message = "it is a container signature file: give the binary one";
      throw new SignatureFileError("container-file", `${message}, DROID_SignatureFile_V….xml`);
    }
    throw notSignatures(`its root element is ${quoted(name)}, not "FFSignatureFile"`);
  }
  const namespace = attributeOf(root, "xmlns");
  if (!namespace || namespace === SIGNATURE_NAMESPACE) return root;
  const fault = namespace.startsWith("https:") ? 'starts "https"' : `is ${quoted(namespace)}`;
  const message = `its namespace ${fault}, which DROID cannot load: write ${SIGNATURE_NAMESPACE}`;
  throw new SignatureFileError("namespace", message);
}

function collectionOf(root: XmlElement, name: string): readonly XmlElement[] {
  const collections = childrenOf(root, `${name}Collection`);
  if (collections.length === 1) return childrenOf(collections[0], name);
  throw notSignatures(
    `it has ${collections.length > 1 ? "more than one" : "no"} ${name}Collection`,
  );
}

function notSignatures(reason: string): SignatureFileError {
  const message = `it is not a DROID signature file: ${reason}`;
  return new SignatureFileError("not-a-signature-file", message);
}

function readSignatures(elements: readonly XmlElement[], { onDropped }: ReadOptions): Signature[] {
  const known = new Map<string, ByteSequence>();
  const readOnce = (element: XmlElement) => {
    const key = JSON.stringify(element);
    const sequence = known.get(key) ?? readSequence(element);
    known.set(key, sequence);
    return sequence;
  };
  return elements.flatMap((element) => {
    const id = numberOf(element, "ID");
    try {
      return [{ id, sequences: childrenOf(element, "ByteSequence").map(readOnce) }];
    } catch (error) {
      if (!(error instanceof SignatureFileError)) throw error;
      const located = new SignatureFileError(error.code, `signature ${id}: ${error.message}`);
      if (!onDropped || error.code !== "bad-sequence") throw located;
      onDropped(located);
      return [];
    }
  });
}

function readFormat(element: XmlElement): FileFormat {
  const idsIn = (name: string) =>
    childrenOf(element, name).map((child) => parseNumber(textOf(child), name));
  const version = attributeOf(element, "Version");
  const mime = attributeOf(element, "MIMEType");
  return {
    id: numberOf(element, "ID"),
    puid: attributeOf(element, "PUID") ?? "",
    name: attributeOf(element, "Name") ?? "",
    ...(version !== undefined && { version }),
    ...(mime !== undefined && { mime }),
    extensions: childrenOf(element, "Extension").map(textOf),
    signatureIds: idsIn("InternalSignatureID"),
    priorityOver: idsIn("HasPriorityOverFileFormatID"),
  };
}
