// Writes what the compiler must know of PRONOM's XML formats when no release is at hand.
// Usage: npm run official -- DROID_SignatureFile_V122.xml

import { readFileSync, writeFileSync } from "node:fs";
import type { OfficialFormat, OfficialSignature } from "../src/compiler/official/formats.ts";
import { OUTRANKED_BY_XML } from "../src/compiler/official/loose-claims.ts";
import type { ByteSequence, Fragment, Gap, Signature } from "../src/signature/model.ts";
import { readSignatureXml } from "../src/signature/read-xml.ts";

const OUTPUT = new URL("../src/compiler/official/xml-formats.json", import.meta.url);

/** Printable bytes as text in quotes, but for the quote itself and the wildcard. */
function readable(hex: string): string {
  return hex.replace(/(?:[0-9A-F]{2})+/g, (bytes) =>
    Buffer.from(bytes, "hex")
      .toString("latin1")
      .replace(/([ -&()+-~]+)|./gs, (char, text) =>
        text ? `'${text}'` : Buffer.from(char, "latin1").toString("hex").toUpperCase(),
      ),
  );
}

function notationOf({ reference, subSequences }: ByteSequence): string {
  const gap = ({ minOffset, maxOffset = 0 }: Partial<Gap> & Pick<Gap, "minOffset">) =>
    minOffset + maxOffset > 0 ? `{${minOffset}-${Math.max(minOffset, maxOffset)}}` : "";
  const choice = ({ options }: Fragment) =>
    options.length > 1 ? `(${options.map(readable).join("|")})` : readable(options[0] ?? "");
  const stretches = subSequences.map((part) => {
    const body = [
      ...part.left.toReversed().map((each) => choice(each) + gap(each)),
      readable(part.anchor),
      ...part.right.map((each) => gap(each) + choice(each)),
    ].join("");
    return reference === "EOFoffset" ? body + gap(part) : gap(part) + body;
  });
  return (reference === "Variable" ? "{0-65535}" : "") + stretches.join("*");
}

function signatureOf({ sequences }: Signature): OfficialSignature {
  const [end] = sequences.filter(({ reference }) => reference === "EOFoffset").map(notationOf);
  const [start = "", ...others] = sequences
    .filter(({ reference }) => reference !== "EOFoffset")
    .map(notationOf);
  return { start, ...(others.length > 0 && { others }), ...(end && { end }) };
}

function isSaidToBeXml({
  name,
  mime,
  extensions,
  outranks,
}: Omit<OfficialFormat, "signatures">): boolean {
  return outranks?.includes("fmt/101") || /xml\b/i.test([name, mime, ...extensions].join(" "));
}

const release = readSignatureXml(readFileSync(process.argv[2] ?? "", "utf8"));
const puids = new Map(release.formats.map(({ id, puid }) => [id, puid]));
const signatures = new Map(release.signatures.map((each) => [each.id, each]));
const formats = release.formats.flatMap((format): OfficialFormat[] => {
  const { id, puid, name, version, mime, extensions, signatureIds, priorityOver } = format;
  const own = signatureIds.flatMap((each) => signatures.get(each) ?? []).map(signatureOf);
  const outranks = priorityOver.flatMap((each) => puids.get(each) ?? []);
  const details = { id, puid, name, version, mime, extensions, outranks };
  // A format that is only ever outranked needs no more than its name.
  if (OUTRANKED_BY_XML.includes(puid) && !/xml$/.test(mime ?? ""))
    return [{ ...details, signatures: [] }];
  const isXml =
    own.length > 0
      ? own.some(
          ({ start }) => /<\?xml|xmlns/.test(start) || (/'</.test(start) && isSaidToBeXml(details)),
        )
      : /^application\/(rdf\+)?xml$/.test(mime ?? "");
  return isXml ? [{ ...details, signatures: own }] : [];
});
writeFileSync(OUTPUT, `[\n${formats.map((format) => JSON.stringify(format)).join(",\n")}\n]\n`);
