// The version that an XML document states, in an attribute, an element, its namespace or its DOCTYPE.
import { RE2JS } from "re2js";
import type { Test } from "../../language/rule.ts";
import type { XmlTest } from "../../language/xml-markers.ts";
import type { Value } from "../value.ts";
import { passesAll, xmlSubjectsAt } from "./evaluate.ts";
import { versionText } from "./stated-version.ts";
import { doctypeOf, elementsAt, namespaceOf, textOf } from "./xml-nodes.ts";

/** That of the first place which has one. */
export function statedXmlVersion(places: readonly XmlTest[], document: Value): string | undefined {
  for (const place of places) {
    const { subject } = place;
    const tests = subject === "root" ? (place.namespace ?? []) : place.tests;
    for (const text of textsAt(place, document)) {
      if (!passesAll(tests, text)) continue;
      const version = versionText(versionIn(text, tests, ["root", "doctype"].includes(subject)));
      if (version !== undefined) return version;
    }
  }
  return undefined;
}

function textsAt(place: XmlTest, document: Value): string[] {
  if (place.subject === "doctype") return doctypeOf(document) ?? [];
  const elements = elementsAt(document, place.path);
  if (place.subject === "root") return elements.flatMap((root) => namespaceOf(root) ?? []);
  return elements.flatMap((parent) => xmlSubjectsAt(place, parent)).map(textOf);
}

const expressions = new WeakMap<Test, RE2JS>();

function versionIn(text: string, tests: readonly Test[], isAddress: boolean): string | undefined {
  const regex = tests.find((test) => test.op === "REGEX");
  if (regex) {
    const expression = expressions.get(regex) ?? RE2JS.compile(regex.source);
    expressions.set(regex, expression);
    const found = expression.matcher(text);
    if (found.find() && found.groupCount() > 0) return found.group(1) ?? undefined;
  }
  const start = tests.find((test) => test.op === "STARTSWITH");
  const rest = text.slice(start && "text" in start ? start.text.length : 0);
  return isAddress ? numberIn(rest) : rest.trim();
}

/** `…/alto/ns-v3#` gives 3, `…/GPX/1/1` gives 1.1, and `…/pagecontent/2019-07-15` the date. */
function numberIn(address: string): string | undefined {
  const path = address.slice(0, 1000).replace(/^\w+:\/\/[^/]*/, "");
  const numbers = [...path.matchAll(/(?<![a-z\d.])(v?)(\d+(?:[._/-]\d+)*)/gi)];
  const best =
    numbers.findLast(([, mark]) => mark) ??
    numbers.findLast(([whole]) => whole.includes(".")) ??
    numbers.at(-1);
  const number = best?.[2];
  return number?.replace(/[_/]/g, /^\d{4}/.test(number) ? "-" : ".");
}
