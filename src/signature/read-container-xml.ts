// As much of a container signature file as is needed to add to it.
import { quoted, SignatureFileError } from "./error.ts";
import {
  attributeOf,
  checkXml,
  childrenOf,
  numberOf,
  textOf,
  type XmlElement,
  xmlParser,
} from "./xml-tree.ts";

export interface OfficialContainers {
  readonly signatureIds: readonly number[];
  /** The paths that are tested for each format that is a ZIP file, by PUID. */
  readonly zipMembers: ReadonlyMap<string, readonly string[]>;
}

const parseXml = xmlParser(["*.BinarySignatures"]);

/** @throws SignatureFileError */
export function readContainerXml(text: string): OfficialContainers {
  const xml = text.replace(/^\ufeff/, "");
  checkXml(xml);
  const root = rootOf(parseXml(xml));
  const signatures = listIn(root, "ContainerSignature");
  const mappings = listIn(root, "FileFormatMapping");
  if (signatures.length === 0 || mappings.length === 0) {
    throw new SignatureFileError("not-a-signature-file", "it has no container signatures");
  }
  const paths = new Map(
    signatures
      .filter((signature) => attributeOf(signature, "ContainerType") === "ZIP")
      .map((signature) => [
        numberOf(signature, "Id"),
        listIn(signature, "File").map((file) => textOf(childrenOf(file, "Path")[0])),
      ]),
  );
  const zipMembers = new Map<string, string[]>();
  for (const mapping of mappings) {
    const puid = attributeOf(mapping, "Puid") ?? "";
    const tested = paths.get(numberOf(mapping, "signatureId"));
    if (tested) zipMembers.set(puid, [...(zipMembers.get(puid) ?? []), ...tested]);
  }
  const signatureIds = [
    ...signatures.map((signature) => numberOf(signature, "Id")),
    ...mappings.map((mapping) => numberOf(mapping, "signatureId")),
  ];
  return { signatureIds, zipMembers };
}

function rootOf(document: XmlElement): XmlElement {
  const [root] = childrenOf(document, "ContainerSignatureMapping");
  if (root) return root;
  const name = Object.keys(document).find((key) => key !== "#text") ?? "";
  const message =
    name === "FFSignatureFile"
      ? "it is a binary signature file: give the container one, container-signature-….xml"
      : `it is not a container signature file: its root element is ${quoted(name)}`;
  throw new SignatureFileError("not-a-signature-file", message);
}

/** Each list is wrapped in an element that is named for its plural. */
function listIn(parent: XmlElement, name: string): XmlElement[] {
  return childrenOf(parent, `${name}s`).flatMap((list) => childrenOf(list, name));
}
