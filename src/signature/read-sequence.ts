import type { ByteSequence, Fragment, Gap, IndirectOffset, SubSequence } from "./model.ts";
import { badSequence, parseBytes } from "./notation.ts";
import { parseShortForm } from "./short-form.ts";
import {
  attributeOf,
  childrenOf,
  numberOf,
  rawTextOf,
  textOf,
  type XmlElement,
  xmlParser,
} from "./xml-tree.ts";

/** PRONOM's longest side has a few dozen. The matcher recurses once for each. */
const MAX_FRAGMENTS = 1000;
const MAX_INDIRECT_LENGTH = 8;
const PLAIN_HEX = /^[0-9A-F]+$/;

const parseXml = xmlParser();

/**
 * Reads a `ByteSequence` element whose content is still raw text.
 * @throws SignatureFileError
 */
export function readSequence(element: XmlElement): ByteSequence {
  const written = attributeOf(element, "Reference") ?? "";
  const isIndirect = /^Indirect.*[BE]OFoffset$/.test(written);
  const reference = isIndirect ? "BOFoffset" : referenceOf(written);
  const expression = attributeOf(element, "Sequence");
  const subSequences = expression
    ? parseShortForm(expression, reference)
    : readSubSequences(rawTextOf(element));
  if (subSequences.length === 0) throw badSequence("a ByteSequence is empty");
  if (subSequences.some(({ left, right }) => Math.max(left.length, right.length) > MAX_FRAGMENTS)) {
    throw badSequence(`an anchor has over ${MAX_FRAGMENTS} fragments on one side`);
  }
  return {
    reference,
    subSequences,
    ...(isIndirect && { indirect: readIndirect(element, written) }),
    ...(expression && { expression }),
  };
}

/** To DROID any other word, even `BOF`, means anywhere. */
function referenceOf(written: string): ByteSequence["reference"] {
  if (written.toLowerCase() === "eofoffset") return "EOFoffset";
  return written.endsWith("BOFoffset") ? "BOFoffset" : "Variable";
}

function readIndirect(element: XmlElement, reference: string): IndirectOffset {
  const length = numberOf(element, "IndirectOffsetLength");
  if (length > MAX_INDIRECT_LENGTH) {
    throw badSequence(`an indirect offset is over ${MAX_INDIRECT_LENGTH} bytes long`);
  }
  return {
    from: reference.endsWith("EOFoffset") ? "EOF" : "BOF",
    location: numberOf(element, "IndirectOffsetLocation"),
    length,
    littleEndian: attributeOf(element, "Endianness") === "Little-endian",
  };
}

/** In the order written: DROID ignores their `Position`. */
function readSubSequences(content: string): SubSequence[] {
  return childrenOf(parseXml(content), "SubSequence").map((element) => ({
    minOffset: numberOf(element, "SubSeqMinOffset"),
    ...(attributeOf(element, "SubSeqMaxOffset") !== undefined && {
      maxOffset: numberOf(element, "SubSeqMaxOffset"),
    }),
    anchor: notationOf(childrenOf(element, "Sequence").at(-1)),
    left: readSide(childrenOf(element, "LeftFragment")),
    right: readSide(childrenOf(element, "RightFragment")),
  }));
}

function readSide(elements: readonly XmlElement[]): Fragment[] {
  const byPosition = new Map<number, XmlElement[]>();
  for (const element of elements) {
    const position = numberOf(element, "Position");
    if (!byPosition.get(position)?.push(element)) byPosition.set(position, [element]);
  }
  return Array.from({ length: byPosition.size }, (_, index) => {
    const alternatives = byPosition.get(index + 1) ?? [];
    const gaps = alternatives.map(gapOf);
    const [gap] = gaps;
    if (!gap) throw badSequence(`no fragment has Position ${index + 1}`);
    const isUniform = gaps.every(
      ({ minOffset, maxOffset }) => minOffset === gap.minOffset && maxOffset === gap.maxOffset,
    );
    return {
      ...gap,
      options: alternatives.map(notationOf),
      ...(!isUniform && { optionGaps: gaps }),
    };
  });
}

function gapOf(element: XmlElement): Gap {
  const minOffset = numberOf(element, "MinOffset");
  return { minOffset, maxOffset: Math.max(minOffset, numberOf(element, "MaxOffset")) };
}

function notationOf(element: XmlElement | undefined): string {
  const notation = textOf(element);
  if (notation.length % 2 === 1 || !PLAIN_HEX.test(notation)) parseBytes(notation);
  return notation;
}
