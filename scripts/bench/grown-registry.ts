// The registry at the size that the budget is for. What it lacks is made up of copies of its own
// entries, with the letters of their telling words exchanged, so that they match no real file.
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { type Entry, formatsIn, type Registry } from "../../src/language/entry.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import type { Marker, Test } from "../../src/language/rule.ts";
import { evenly } from "./collections.ts";

const FORMATS = 700;
const XML_FORMATS = 150;

export function grownRegistry(): Registry {
  const formats = formatsIn(builtinRegistry);
  const isXml = ({ syntaxes }: Entry) => syntaxes.includes("xml");
  const [xml, json] = [formats.filter(isXml), formats.filter((entry) => !isXml(entry))];
  const moreXml = copiesOf(xml, Math.min(XML_FORMATS - xml.length, FORMATS - formats.length));
  const moreJson = copiesOf(json, FORMATS - formats.length - moreXml.length);
  return buildRegistry([...builtinRegistry.entries, ...moreXml, ...moreJson]);
}

function copiesOf(entries: readonly Entry[], count: number): Entry[] {
  if (count <= 0) return [];
  const plain = entries.filter(({ container }) => !container);
  const rounds = Math.ceil(count / plain.length);
  return Array.from({ length: rounds }, (_, round) => round + 1).flatMap((shift) =>
    evenly(Math.floor((count + shift - 1) / rounds), plain).map(({ puid, ...entry }) => ({
      ...entry,
      id: `copy/${shift}-${entry.id.replace(/\D/g, "")}`,
      markers: entry.markers.map((marker) => renamed(marker, shift)),
      supersedes: [],
      examples: [],
      nearMisses: [],
    })),
  );
}

/** As among real formats, a key such as `$schema` stays where its value tells them apart. */
function renamed(marker: Marker, shift: number): Marker {
  if (marker.kind === "any") {
    const branches = marker.branches.map((branch) => branch.map((each) => renamed(each, shift)));
    return { ...marker, branches };
  }
  const withText = <Kind extends Test>(test: Kind): Kind => {
    if ("text" in test) return { ...test, text: shifted(test.text, shift) };
    const isText = test.op === "IS" && typeof test.value === "string";
    return isText ? { ...test, value: shifted(String(test.value), shift) } : test;
  };
  const tests = marker.tests.map(withText);
  const hasText = tests.some((test, at) => test !== marker.tests[at]);
  const { xml } = marker;
  return {
    ...marker,
    key: hasText ? marker.key : shifted(marker.key, shift),
    tests,
    ...(xml?.namespace && { xml: { ...xml, namespace: xml.namespace.map(withText) } }),
  };
}

/** The start that most addresses share stays too. */
function shifted(text: string, shift: number): string {
  const next = (letter: string) =>
    String.fromCharCode(97 + ((letter.charCodeAt(0) - 97 + shift) % 26));
  return text.replace(/^https?:\/\/(?:www\.)?|([a-z])/g, (all, letter) =>
    letter ? next(letter) : all,
  );
}
