// How a document starts and ends. Every rule has these tests, so they are as short as they can be.
import { encodeChars } from "../../../encodings/byte-pattern.ts";
import type { ByteSequence } from "../../../signature/model.ts";
import { byteSequence } from "../../bytes/byte-sequence.ts";
import { ANY_BYTE, outline } from "../../bytes/byte-sets.ts";
import type { Family } from "../../bytes/encode-sequence.ts";
import { opening } from "../../bytes/file-ends.ts";
import type { Form } from "../../bytes/rule-signature.ts";
import type { Bytes } from "../../bytes/split-at-anchor.ts";
import type { Engine } from "../../bytes/tuning.ts";
import type { Choice } from "../../ir.ts";

const [OPENER, CLOSER] = [0x3c, 0x3e];
const MOST_LEADING_BYTES = 256;
/** White space in any encoding, or the NULs with which tapes and disk images pad a file. */
const PADDING = { from: 0x00, to: 0x20 };
/** A longer run cannot be let through, as it is for JSON: it would hide a wrapper's end tag. */
const MOST_PADDING_BYTES = 12;

export function firstTag(family: Family, engine: Engine): ByteSequence[] {
  const exact = opening({ firsts: ["<"] }, family, engine);
  if (engine === "siegfried" || family.length > 1) return exact;
  // The exact test has a dozen alternatives, which DROID would load again for each signature.
  const soon = byteSequence({
    reference: "BOFoffset",
    maxOffset: MOST_LEADING_BYTES,
    anchor: [OPENER],
  });
  return [...exact.slice(0, -1), soon];
}

/** The file ends with one of `ends`, a `>` and padding. Both byte orders then have the same bytes. */
export function lastTag(ends: Choice, family: Family): ByteSequence {
  const padded = Array.from({ length: MOST_PADDING_BYTES + 1 }, (_, count) => [
    CLOSER,
    ...Array(count).fill(PADDING),
  ]);
  return byteSequence({
    reference: "EOFoffset",
    anchor: [ANY_BYTE],
    after: [{ options: beforeCloser(ends, family) }, { options: padded }],
  });
}

/**
 * With no anchor, DROID tries all the alternatives of `lastTag` at each of thirty offsets. This test
 * of the last letter and the `>` spares it that for most rules. Wide text is too rare to need it.
 */
export function lastLetter(ends: Choice, { family, engine }: Form): ByteSequence[] {
  if (engine !== "droid" || family[0] !== "UTF-8") return [];
  const lasts = beforeCloser(ends, family).map((bytes) => bytes.slice(-1));
  const anchor = [...outline(lasts, 1), CLOSER];
  return [byteSequence({ reference: "EOFoffset", maxOffset: MOST_PADDING_BYTES, anchor })];
}

function beforeCloser(ends: Choice, family: Family): Bytes[] {
  return family.flatMap((encoding) =>
    ends.map((end) => {
      const bytes = encodeChars([...end, ">"], encoding);
      return bytes.slice(
        bytes.findIndex((byte) => byte !== 0),
        bytes.lastIndexOf(CLOSER),
      );
    }),
  );
}
