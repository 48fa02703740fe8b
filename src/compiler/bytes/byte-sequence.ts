import type { ByteSequence, Fragment } from "../../signature/model.ts";
import { foldOptions, type Pattern, toHex } from "./byte-sets.ts";
import { type Tagging, tagsFor } from "./siegfried-limits.ts";

/** Options of which one must stand here. */
export interface Step {
  readonly options: readonly Pattern[];
  readonly tagging?: Tagging;
  /** The most bytes that may lie between it and its neighbour on the side of the anchor. */
  readonly gap?: number;
}

export interface SequenceParts {
  readonly reference: ByteSequence["reference"];
  readonly maxOffset?: number;
  /** In the order of the file. */
  readonly before?: readonly Step[];
  readonly anchor: Pattern;
  readonly after?: readonly Step[];
}

export function byteSequence(parts: SequenceParts): ByteSequence {
  const { reference, before = [], anchor, after = [] } = parts;
  // siegfried pins a Variable sequence that has a maximum, and an anchored one that has none.
  const maxOffset = reference === "Variable" ? undefined : (parts.maxOffset ?? 0);
  const fragments = (steps: readonly Step[]) =>
    steps
      .filter(({ options }) => options.length > 0)
      // A set in a part that is searched for would keep siegfried from spelling it out.
      .map((step) => fragment(maxOffset === 0 ? folded(step) : step));
  const [left, right] = [fragments(before).reverse(), fragments(after)];
  return {
    reference,
    subSequences: [{ minOffset: 0, maxOffset, anchor: toHex(anchor), left, right }],
  };
}

function folded(step: Step): Step {
  return { ...step, options: foldOptions(step.options) };
}

function fragment(step: Step): Fragment {
  const distinct = new Map(step.options.map((bytes) => [toHex(bytes), bytes]));
  const options = [...distinct.keys()];
  const tags = tagsFor([...distinct.values()], () => checksum(options.join("|")), step.tagging);
  return { minOffset: 0, maxOffset: step.gap ?? 0, options: [...options, ...tags.map(toHex)] };
}

/** True for an alternative that is there for siegfried's sake, and means nothing to a reader. */
export function isTag(option: string): boolean {
  return /^FFFF[0-9A-F]{6}F*(\[00:FF\])?$/.test(option);
}

/** FNV-1a, 32 bits. */
export function checksum(text: string): number {
  let sum = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193);
  return sum >>> 0;
}
