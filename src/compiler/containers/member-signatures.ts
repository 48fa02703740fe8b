// What DROID and siegfried look for inside a ZIP file.
import { UTF_ENCODINGS, type UtfEncoding } from "../../encodings/utf.ts";
import { type ContainerEntry, isInTopFolder, memberEntry } from "../../language/container.ts";
import type { Entry } from "../../language/entry.ts";
import type { ContainerFile, ContainerSignature } from "../../signature/model.ts";
import { numbering } from "../numeric-ids.ts";
import { planEntry } from "../plan-entries.ts";
import { type SigningOptions, signEntries } from "../sign-entries.ts";
import { containerPuid } from "./container-formats.ts";

/** Programs write members, in UTF-8; or in UTF-16LE, as Power BI does. */
export const MEMBER_ENCODINGS: readonly UtfEncoding[] = ["UTF-8", "UTF-16LE"];

/** Those of the wanted encodings that members have, unless only others are wanted. */
function memberEncodings(wanted: readonly UtfEncoding[] = UTF_ENCODINGS): readonly UtfEncoding[] {
  const usual = wanted.filter((each) => MEMBER_ENCODINGS.includes(each));
  return usual.length > 0 ? usual : wanted;
}

/** The rule that is signed. The signatures for JSON also find JSON Lines of like records. */
function signedMember(entry: Entry): Entry {
  const member = memberEntry(entry);
  return entry.syntaxes.includes("json") ? { ...member, syntaxes: ["json"] } : member;
}

/**
 * siegfried counts the members that match, whichever path they match. Two top folders with the
 * same required file would so stand in for the member whose text is tested.
 */
export function signedRequirements({ container }: ContainerEntry): string[] {
  return container.requires.filter((path) => !isInTopFolder(path));
}

/**
 * One for each place of the member and each of its byte signatures: siegfried joins the byte
 * signatures of one file into a single one, where DROID takes them as alternatives.
 */
export function containerSignatures(
  entries: readonly ContainerEntry[],
  options: SigningOptions,
): ContainerSignature[] {
  const signing = { ...options, encodings: memberEncodings(options.encodings) };
  const spell = distinctGlobs();
  const signed = entries.map((entry) => {
    const member = signedMember(entry);
    const alone = { entries: [member], priorities: new Map() };
    const signatures = signEntries(alone, [planEntry(member)], signing).flatMap(
      (each) => each.signatures,
    );
    const alternatives = entry.container.members.flatMap((path) => {
      const others = signedRequirements(entry).filter((other) => other !== path);
      return signatures.map((sequences): ContainerFile[] => [
        { path: spell(path), sequences },
        ...others.map((other) => ({ path: other })),
      ]);
    });
    return { entry, alternatives };
  });
  const { signatureId } = numbering(
    new Map(signed.map(({ entry, alternatives }) => [entry.id, alternatives.length])),
  );
  return signed.flatMap(({ entry, alternatives }) =>
    alternatives.map((files, at) => ({
      id: signatureId(entry.id, at),
      puid: containerPuid(entry),
      description: [entry.name, entry.version].filter(Boolean).join(" "),
      files,
    })),
  );
}

/**
 * When a glob comes a second time, roy 1.11 tests the wrong file's bytes, or crashes. So each use is
 * spelled apart, and from any of PRONOM's: `[a].json`, then `[aa].json`, and so on, mean `a.json`.
 */
function distinctGlobs(): (path: string) => string {
  const uses = new Map<string, number>();
  return (path) => {
    if (!isInTopFolder(path)) return path;
    const count = (uses.get(path) ?? 0) + 1;
    uses.set(path, count);
    return path.replace(/[^*/!^&-]/u, (character) => `[${character.repeat(count)}]`);
  };
}
