// Could a signature match a JSON document? `<!DOCTYPE html>` within 1,024 bytes of the start could,
// inside a string. `%PDF` at offset 0 could not, nor could `SECTION` between two line breaks, since
// no string holds a raw line break. To tell, each sequence is run through a small automaton of
// JSON's lexical states, keeping the set of states that some document could be in. It ignores
// nesting and most grammar, so it errs toward "could".

import {
  BYTE_ORDER_MARK,
  encodeCodePoint,
  UTF_ENCODINGS,
  type UtfEncoding,
} from "../../../encodings/utf.ts";
import { firstBytesOf } from "../../../signature/first-bytes.ts";
import type { ByteSequence, Gap, Signature, SubSequence } from "../../../signature/model.ts";
import { ANY_BYTE, type ByteSet, parseBytes } from "../../../signature/notation.ts";
import type { Plan } from "../../ir.ts";

type States = ReadonlySet<string>;
/** For each state, the bytes that lead to each next state. */
type Automaton = Map<string, Map<string, number[]>>;

const SPACE = " \t\r\n";
const PRINTABLE = String.fromCharCode(...Array.from({ length: 96 }, (_, index) => 0x20 + index));
const BARE = "{[,:0123456789+-.eEtruefalsn";

/** From a state, on any of these characters, to a state. A document can end only when "closed". */
const MOVES: readonly (readonly [string, string, string])[] = [
  ["start", SPACE + String.fromCharCode(BYTE_ORDER_MARK), "before root"],
  ["start", "{[", "between"],
  ["before root", SPACE, "before root"],
  ["before root", "{[", "between"],
  ["between", SPACE + BARE, "between"],
  ["between", "}]", "closed"],
  ["between", '"', "string"],
  ["closed", `${SPACE}}]`, "closed"],
  ["closed", ",{[", "between"],
  ["string", PRINTABLE.replace(/["\\]/g, ""), "string"],
  ["string", "\\", "escape"],
  ["string", '"', "after string"],
  ["escape", '"\\/bfnrtu', "string"],
  ["after string", SPACE, "after string"],
  ["after string", ",:", "between"],
  ["after string", "}]", "closed"],
];

/** A gap this long can lead to any state that a longer one can, give or take alignment. */
const LONG_GAP = 16;
const ANY_GAP: Gap = { minOffset: 0, maxOffset: LONG_GAP };

let automata: Automaton[] | undefined;

/** White space as our signatures take it, a bracket, and the starts of wide text and BOMs. */
const JSON_STARTS = parseBytes("[00 09:20 5B 7B EF FE FF]")[0] ?? ANY_BYTE;

/** Plain JSON is judged by little more than a file's ends, so it meets all that start alike. */
export function overlapWithJson(signature: Signature): (plan?: Plan) => boolean {
  const startsAlike = isJsonStart(firstBytesOf(signature));
  const fits = startsAlike && !needsMagicNumber(signature) && canMatchJson(signature);
  return (plan) => (plan ? fits : startsAlike);
}

function isJsonStart(bytes: ByteSet): boolean {
  return bytes.some((flag, byte) => flag && JSON_STARTS[byte]);
}

/** A search of fewer places than this is for a magic number, and not for text in a document. */
const FEWEST_PLACES = 16;

/**
 * True for `MMXPR` at offset 2 or `DICM` at 128. JSON could hold these, but only by design, and a
 * priority over each of our formats for every such signature would be half of a merged file.
 */
function needsMagicNumber({ sequences }: Signature): boolean {
  return sequences.some(({ reference, subSequences: [first] }) => {
    if (reference !== "BOFoffset" || !first) return false;
    const { minOffset, maxOffset } = offsetsOf(first);
    const starts = first.left.at(-1)?.options ?? [first.anchor];
    const opensDocument =
      minOffset === 0 && starts.some((start) => isJsonStart(parseBytes(start)[0] ?? ANY_BYTE));
    return maxOffset - minOffset < FEWEST_PLACES && !opensDocument;
  });
}

/** Whether it could match JSON or JSON Lines in UTF-8, or in UTF-16 or UTF-32 with ASCII text. */
export function canMatchJson({ sequences }: Signature): boolean {
  automata ??= UTF_ENCODINGS.map(automatonFor);
  return automata.some((automaton) => sequences.every((sequence) => fits(automaton, sequence)));
}

function fits(automaton: Automaton, { reference, subSequences, indirect }: ByteSequence): boolean {
  let states: States = new Set(["start"]);
  for (const [index, part] of subSequences.entries()) {
    const isAnchored = index === 0 && reference === "BOFoffset" && !indirect;
    states = skip(automaton, states, isAnchored ? offsetsOf(part) : ANY_GAP);
    for (const fragment of part.left.toReversed()) {
      states = read(automaton, states, fragment.options);
      states = skip(automaton, states, fragment.optionGaps ? ANY_GAP : fragment);
    }
    states = read(automaton, states, [part.anchor]);
    for (const fragment of part.right) {
      states = skip(automaton, states, fragment.optionGaps ? ANY_GAP : fragment);
      states = read(automaton, states, fragment.options);
    }
  }
  const last = subSequences.at(-1);
  if (reference !== "EOFoffset" || !last) return states.size > 0;
  return skip(automaton, states, offsetsOf(last)).has("closed");
}

function offsetsOf({ minOffset, maxOffset = 0 }: SubSequence): Gap {
  return { minOffset, maxOffset: Math.max(minOffset, maxOffset) };
}

function read(automaton: Automaton, from: States, options: readonly string[]): States {
  if (from.size === 0) return from;
  const after = (option: string) =>
    parseBytes(option).reduce((states, set) => step(automaton, states, set), from);
  return new Set(options.flatMap((option) => [...after(option)]));
}

function skip(automaton: Automaton, from: States, gap: Gap): States {
  if (from.size === 0 || gap.maxOffset === 0) return from;
  const { minOffset, maxOffset } = gap.maxOffset > LONG_GAP ? ANY_GAP : gap;
  const reached = new Set<string>();
  let states = from;
  for (let length = 0; length <= maxOffset; length++) {
    if (length >= minOffset) for (const state of states) reached.add(state);
    states = step(automaton, states, ANY_BYTE);
  }
  return reached;
}

function step(automaton: Automaton, from: States, set: ByteSet): States {
  if (from.size === 0) return from;
  const reached = new Set<string>();
  for (const state of from) {
    for (const [next, bytes] of automaton.get(state) ?? []) {
      if (bytes.some((byte) => set[byte])) reached.add(next);
    }
  }
  return reached;
}

function automatonFor(encoding: UtfEncoding): Automaton {
  const automaton: Automaton = new Map();
  const link = (from: string, bytes: number[], to: string) => {
    const moves = automaton.get(from) ?? new Map<string, number[]>();
    automaton.set(from, moves.set(to, [...(moves.get(to) ?? []), ...bytes]));
  };
  for (const [from, characters, to] of MOVES) {
    for (const character of characters) {
      const code = character.charCodeAt(0);
      // ASCII characters with the same move share the states between their bytes.
      const via = code < 0x80 ? `${from}, ${to}` : "mark";
      encodeCodePoint(code, encoding).forEach((byte, index, { length }) => {
        const next = index === length - 1 ? to : `${via} ${index + 1}`;
        link(index === 0 ? from : `${via} ${index}`, [byte], next);
      });
    }
  }
  if (encoding === "UTF-8") {
    const range = (low: number, high: number) => [...Array(high + 1).keys()].slice(low);
    link("string", range(0xc2, 0xdf), "1 to go");
    link("string", range(0xe0, 0xef), "2 to go");
    link("string", range(0xf0, 0xf4), "3 to go");
    link("3 to go", range(0x80, 0xbf), "2 to go");
    link("2 to go", range(0x80, 0xbf), "1 to go");
    link("1 to go", range(0x80, 0xbf), "string");
  }
  return automaton;
}
