import { UTF_ENCODINGS, type UtfEncoding, unitWidth } from "../../encodings/utf.ts";
import type { Syntax } from "../../language/syntaxes.ts";
import type { ByteSequence } from "../../signature/model.ts";
import { isAscii, type Phrase, type Variant } from "../ir.ts";
import { encodeSequence, type Family } from "./encode-sequence.ts";
import type { TextSequence } from "./text-sequence.ts";
import type { Engine, Tuning } from "./tuning.ts";

/** A byte sequence, and why a signature has it. */
export interface Part {
  readonly purpose: "start" | "end" | "records" | "marker";
  readonly sequence: ByteSequence;
  /** For a marker's sequence: the phrase it comes from. */
  readonly phrase?: Phrase;
}

export interface RuleSignature {
  readonly encodings: readonly UtfEncoding[];
  readonly syntax: Syntax;
  /** With `layout: strict`, the indents that this signature is for. */
  readonly indents?: readonly string[];
  /** Most files of its syntax pass its tests of their ends, so DROID should search before those. */
  readonly searchesEarly?: boolean;
  readonly parts: readonly Part[];
}

/** One variant of a rule, for one family of encodings in one engine. */
export interface Form<Kind extends string = string> extends Tuning {
  readonly variant: Variant<Kind>;
  readonly family: Family;
}

export function isUtf8({ family }: Form): boolean {
  return family[0] === "UTF-8";
}

/** DROID pays for each signature on every file. siegfried pays for short anchors, and not for that. */
export function familiesFor(
  variant: Variant,
  wanted: readonly UtfEncoding[],
  engine: Engine,
): Family[] {
  const widths = engine === "droid" ? [[1], [2, 4]] : [[1], [2], [4]];
  return widths.flatMap((together): Family[] => {
    const members = UTF_ENCODINGS.filter(
      (each) => together.includes(unitWidth(each)) && wanted.includes(each),
    );
    const [first, ...others] = members;
    return first && isAscii(variant) ? [[first, ...others]] : members.map((member) => [member]);
  });
}

/** DROID stops at the first sequence that fails, and a long anchor is both rare and quick to find. */
export function longestAnchorFirst(parts: readonly Part[]): Part[] {
  const anchorLength = ({ sequence }: Part) => sequence.subSequences[0]?.anchor.length ?? 0;
  return parts.toSorted((a, b) => anchorLength(b) - anchorLength(a));
}

/** Starts and ends are the same few for every rule, so they are made, and later written, once. */
const shared = new Map<string, readonly Part[]>();

/** `identity` is all that the result of `make` depends on. */
export function sharedParts(
  purpose: Part["purpose"],
  identity: readonly unknown[],
  make: () => readonly ByteSequence[],
): readonly Part[] {
  const key = JSON.stringify([purpose, identity]);
  const parts = shared.get(key) ?? make().map((sequence) => ({ purpose, sequence }));
  shared.set(key, parts);
  return parts;
}

export function sharedText(
  purpose: Part["purpose"],
  identity: readonly unknown[],
  text: () => TextSequence,
  { family, engine }: Form,
): readonly Part[] {
  return sharedParts(purpose, [identity, family, engine], () =>
    encodeSequence(text(), family, engine),
  );
}
