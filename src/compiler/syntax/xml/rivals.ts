// Our signatures prove which element is the root, and PRONOM's do not. So ours outrank the official
// formats that only find text somewhere in a file, and yield to those that may be narrower.
import type { Signature, SubSequence } from "../../../signature/model.ts";
import { parseBytes, soleByteOf } from "../../../signature/notation.ts";
import type { Plan } from "../../ir.ts";
import { CLAIMS_ANYWHERE, OUTRANKED_BY_XML, WRAPPER_CLAIMS } from "../../official/loose-claims.ts";
import { rootOf } from "./lower-marker.ts";

export function outrankedByXml(
  puid: string,
  plans: readonly Plan[],
  broader: readonly string[],
): string[] {
  const provesRoot = plans.every((plan) => rootNames(plan) !== undefined);
  const looser = WRAPPER_CLAIMS.includes(puid) ? CLAIMS_ANYWHERE : WRAPPER_CLAIMS;
  const wrappers = provesRoot && !CLAIMS_ANYWHERE.includes(puid) ? looser : [];
  return [...OUTRANKED_BY_XML, ...broader, ...wrappers];
}

/**
 * An official signature with a tag in it is for documents with that root, so it meets only ours for
 * the same. One with a declaration or a namespace and no tag may meet any. Plain XML is left to the
 * priorities that PRONOM has given it.
 */
export function overlapWithXml({ sequences }: Signature): (plan?: Plan) => boolean {
  const text = sequences.flatMap(({ subSequences }) => subSequences.map(textOf)).join(" ");
  const tags = [...text.matchAll(/<(?:\/|!DOCTYPE )?(?:[\w-]+:)?([A-Za-z][\w.-]{1,})/g)].map(
    ([, name]) => name,
  );
  const isXml = /<\?xml|xmlns/.test(text);
  return (plan) => {
    if (!plan) return false;
    const names = rootNames(plan);
    return names && tags.length > 0 ? names.some((name) => tags.includes(name)) : isXml;
  };
}

/** Nothing comes back if some variant allows any root. */
function rootNames({ variants }: Plan): string[] | undefined {
  const roots = variants.map(({ phrases }) => phrases.find(({ isOuter }) => isOuter));
  if (!roots.every((root) => root !== undefined)) return undefined;
  return roots.flatMap((root) => rootOf(root).names.map((name) => name.join("")));
}

/** The fixed bytes, with the first of any alternatives, and a space for a gap. */
function textOf({ left, anchor, right }: SubSequence): string {
  const parts = [
    ...left.toReversed().flatMap(({ options, maxOffset }) => [options[0], maxOffset > 0 && "20"]),
    anchor,
    ...right.flatMap(({ options, maxOffset }) => [maxOffset > 0 && "20", options[0]]),
  ];
  const bytes = parts.flatMap((part) => (part ? parseBytes(part) : []));
  return bytes.map((set) => String.fromCharCode(soleByteOf(set) ?? 0x20)).join("");
}
