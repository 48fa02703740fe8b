// {ROOT: kiln, NAMESPACE: "urn:k"} becomes two phrases, and {ATTRIBUTE: cone, IS: "6"} one:
//
//   (<kiln | :kiln)  >          ("urn:k" | 'urn:k')          (␣cone | :cone)  =  ("6" | '6')
//
// The first is the root's, and the only one with a place in the file: each back end finds the root
// in its own way. The others may stand anywhere.
import type { KeyMarker, Test } from "../../../language/rule.ts";
import { type XmlTest, xmlMarker, xmlTestOf } from "../../../language/xml-markers.ts";
import {
  type Approximation,
  type Choice,
  choice,
  distinct,
  mark,
  type Phrase,
  product,
  type Run,
  range,
  run,
  SPACE,
  type Token,
} from "../../ir.ts";
import type { LoweredMarker } from "../../lower/lower-rule.ts";
import { lowerText, lowerTextTest, type TextSpelling } from "../../lower/lower-text.ts";
import type { ValueText } from "../../lower/value-text.ts";
import { CONTENT, QUOTED } from "./spell-text.ts";

/** The steps of a path past these are not looked for. */
const MOST_STEPS = 64;

/** What ends the name in a start tag. */
export const AFTER_NAME: Choice = [[SPACE], ...choice("/", ">")];

const other = (char: string) => ({ ...range(char, char), not: true as const });
/** White space that `?xml` does not stand before, since every declaration has a `version`. */
const OUTSIDE_DECLARATION = ["?xml", "xml", "ml", "l"].map(([first = "", ...rest]) =>
  run(other(first), rest.join(""), SPACE),
);

/** `index` is the position in the rule of this marker, or of the ANY that holds it. */
export function lowerXmlMarker(marker: KeyMarker, index: number): LoweredMarker<"element"> {
  const { subject, path, name, namespace, tests } = xmlTestOf(marker) as XmlTest;
  const phrases: Phrase[] = [];
  const approximations: Approximation[] = [];
  const note = (kind: Approximation["kind"], reason: string) =>
    approximations.push({ marker: index, kind, reason });
  const add = (...tokens: Token[]) =>
    phrases.push({
      tokens,
      markers: [index],
      isOuter: false,
      ...(marker.near && { near: marker.near }),
    });
  /** With a `lead`, a text's start is looked for directly after it. */
  const addTexts = (wanted: readonly Test[], spelling: TextSpelling, lead: Token[] = []) => {
    for (const { tokens, elsewhere, loss } of wanted.flatMap((test) => lowerTest(test, spelling))) {
      for (const each of [[...lead, ...tokens], ...elsewhere]) {
        if (each[0] !== spelling.start) add(...each);
      }
      if (loss) note("partial", loss);
    }
  };

  for (const step of path.slice(0, MOST_STEPS)) if (step !== null) add(...startTag(step));
  if (tests.some(({ op }) => op === "NOEXIST")) {
    note("left-out", "a signature cannot require that something is absent");
    return { variant: { root: "element", phrases }, approximations };
  }
  const leads = namespace === null ? choice("<") : choice("<", ":");
  if (subject === "root" && name !== undefined) {
    const tokens: Token[] = [nameAfter(leads, name), mark(">")];
    phrases.push({ tokens, markers: [index], isOuter: true });
  } else if (subject === "element" && name !== undefined) {
    add(...startTag(name));
    addTexts(tests, CONTENT);
    if (tests.some(({ op }) => op !== "EXISTS")) {
      note("partial", "the text is looked for anywhere in the file, not only in this element");
    }
  } else if (subject === "attribute" && name !== undefined) {
    const lead = [attributeName(name), mark("=")];
    add(...lead, QUOTED.start);
    addTexts(tests, QUOTED, lead);
  } else if (subject === "doctype") {
    add({ role: "text", options: choice("<!DOCTYPE") });
    addTexts(tests, QUOTED);
  }
  if (namespace === null)
    note("left-out", "a signature cannot require that no namespace is declared");
  else if (namespace) addTexts(namespace, QUOTED);
  if (path.length > 0)
    note("depth", `the ${subject} is looked for anywhere in the file, not only at its path`);
  return { variant: { root: "element", phrases }, approximations, proven: provenOf(marker) };
}

/** Bytes lose the lack of a namespace, and an expression that has no fixed text. */
function provenOf(marker: KeyMarker): KeyMarker {
  const { namespace, ...place } = xmlTestOf(marker) as XmlTest;
  const isLost = (test: Test) => lowerTest(test, QUOTED).some(({ onlyType }) => onlyType);
  if (namespace !== null && ![...(namespace ?? []), ...place.tests].some(isLost)) return marker;
  const kept = namespace?.filter((test) => !isLost(test)) ?? [];
  const tests = place.tests.filter((test) => !isLost(test));
  return xmlMarker({ ...place, tests, ...(kept.length > 0 && { namespace: kept }) });
}

function lowerTest(test: Test, spelling: TextSpelling): ValueText[] {
  switch (test.op) {
    case "EXISTS":
    case "NOEXIST":
    case "ISTYPE":
    case "HAS":
      return [];
    case "IS":
      return [lowerText(String(test.value), true, true, spelling)];
    case "REGEX":
    case "CONTAINS":
    case "STARTSWITH":
    case "ENDSWITH":
      return [lowerTextTest(test, spelling)];
  }
}

function startTag(name: string): Token[] {
  return [nameAfter(choice("<", ":"), name), { role: "mark", options: AFTER_NAME }];
}

function attributeName(name: string): Token {
  const spaces = name === "version" ? OUTSIDE_DECLARATION : [[SPACE]];
  return nameAfter([...spaces, [":"]], name);
}

function nameAfter(leads: Choice, name: string): Token {
  return { role: "key", options: product(leads, choice(name)) };
}

/** What may stand before a name, and the names. */
export function partsOfName({ options }: Token): { leads: Choice; names: Choice } {
  const leadLength = (option: Run) =>
    Math.max(1, option.findLastIndex((char) => typeof char !== "string") + 1);
  return {
    leads: distinct(options.map((option) => option.slice(0, leadLength(option)))),
    names: distinct(options.map((option) => option.slice(leadLength(option)))),
  };
}

/** The root's names, and whether a prefix may stand before them. */
export function rootOf({ tokens: [token] }: Phrase): { names: Choice; mayHavePrefix: boolean } {
  const { leads = [], names = [] } = token ? partsOfName(token) : {};
  return { names, mayHavePrefix: leads.some(([lead]) => lead === ":") };
}
