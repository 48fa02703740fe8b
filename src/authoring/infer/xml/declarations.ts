// What a namespace or a DOCTYPE says of a format, without its version.
import { isRareWord, wordsOf } from "../../../language/common-words.ts";
import type { ValueTest } from "../../../language/rule.ts";
import { doctypeOf } from "../../../runtime/match/xml-nodes.ts";
import type { Value } from "../../../runtime/value.ts";
import { commonPrefix } from "../shared-address.ts";

const NUMBER = /(?<=[/:_-]v?)\d+(?:[._/-]\d+)*(?![a-z\d])/gi;
/** In these the number is the name. */
const NUMBERED = /^urn:(isbn|issn|uuid|oid|iso|ietf):|^https?:\/\/(\d|(dx\.)?doi\.org)/i;

/** The text before, between and after its versions: `…/kml/2.2` gives `…/kml/` and nothing. */
function aroundVersions(namespace: string): string[] {
  return NUMBERED.test(namespace) ? [namespace] : namespace.split(NUMBER);
}

/** Equal for the versions of one namespace. */
export function namespaceFamily(namespace: string): string {
  return aroundVersions(namespace).join("*");
}

/** Tests that namespaces of one family pass, as will its other versions where they stand last. */
export function namespaceTests(namespaces: readonly string[]): ValueTest[] {
  const [first = "", ...others] = new Set(namespaces);
  const parts = aroundVersions(first);
  const [start = "", end = ""] = [parts[0], parts.at(-1)];
  const endsInVersion = parts.length > 1 && /^[/#]?$/.test(end);
  const stem = endsInVersion ? first.replace(/\d+(?:[._/-]\d+)*[/#]?$/, "") : first;
  const path = stem.replace(/^(\w+:\/\/[^/]*|urn)/, "");
  if (others.every((other) => other.startsWith(stem))) {
    if (endsInVersion && wordsOf(path).some((word) => /^\p{L}{3}/u.test(word))) {
      return [{ op: "STARTSWITH", text: stem }];
    }
    if (others.length === 0) return [{ op: "IS", value: first }];
  }
  const ending: ValueTest[] = endsInVersion ? [] : [{ op: "ENDSWITH", text: end }];
  return [{ op: "STARTSWITH", text: start }, ...ending];
}

/** The public ids up to their version, or else the name of the DTD's file, if that tells enough. */
export function doctypeTest(documents: readonly Value[]): ValueTest | undefined {
  const lists = documents.map((document) => doctypeOf(document) ?? []);
  const publicIds = lists.map((ids) => ids.find((id) => /^[-+]\/\//.test(id)) ?? "");
  const shared = commonPrefix(publicIds);
  const words = publicIds.every((id) => id === shared) ? shared : shared.replace(/[^ /]*$/, "");
  const start = words.replace(/( +\(?(v|Version )?\d.*|\/\/[A-Z]{2}| +)$/i, "");
  // The owner alone, as in `-//OASIS//DTD`, has many formats.
  if (/^[-+]\/\/.+\/\/\w+ \S/.test(start)) return { op: "STARTSWITH", text: start };
  const files = lists.map((ids) => /([^/\\]*)\.dtd$/i.exec(ids.at(-1) ?? "")?.[1] ?? "");
  const name = commonPrefix(files).replace(/[-_.]?v?\d.*$|[-_.]$/i, "");
  return name.length > 3 && wordsOf(name).some(isRareWord)
    ? { op: "CONTAINS", text: name }
    : undefined;
}
