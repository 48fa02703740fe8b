import { describeMarker, describeXmlSubject } from "../../language/describe-marker.ts";
import { type XmlTest, xmlMarker } from "../../language/xml-markers.ts";
import { xmlSubjectsAt } from "../../runtime/match/evaluate.ts";
import {
  childElements,
  doctypeOf,
  elementsAt,
  namespaceOf,
  textOf,
} from "../../runtime/match/xml-nodes.ts";
import { isCut, type Value } from "../../runtime/value.ts";
import { shortened } from "../wording.ts";

/** What the document has in place of what a failed test asks for. */
export function whyXmlFails(test: XmlTest, document: Value): string {
  const { subject, path, tests } = test;
  const what = describeXmlSubject(test);
  const isOfAbsence = tests.some(({ op }) => op === "NOEXIST");
  const butTheRule = `but the rule says: ${shortened(describeMarker(xmlMarker(test)), 140)}`;
  if (subject === "doctype") {
    const ids = doctypeOf(document);
    if (!ids || isOfAbsence) return `${what} is ${ids ? "present" : "missing"}`;
    return `${what} has ${ids.map(quoted).join(" and ") || "no id"}, ${butTheRule}`;
  }

  const lost = path.findIndex((_, at) => elementsAt(document, path.slice(0, at + 1)).length === 0);
  if (lost >= 0) {
    const step = {
      subject: "element",
      path: path.slice(0, lost),
      name: path[lost] ?? "*",
    } as const;
    return `${describeXmlSubject({ ...step, tests })} is missing`;
  }
  const parents = subject === "root" ? [document] : elementsAt(document, path);
  const firstOf = (wanted: XmlTest) => parents.flatMap((each) => xmlSubjectsAt(wanted, each))[0];
  const [node, namesake] = [firstOf(test), firstOf({ ...test, namespace: undefined })];
  if (node)
    return `${what} is ${isOfAbsence ? "present" : `${quoted(textOf(node))}, ${butTheRule}`}`;
  if (namesake && !isOfAbsence) {
    const uri = namespaceOf(namesake);
    return `${what} is in ${uri === null ? "no namespace" : `the namespace ${quoted(uri)}`}`;
  }
  if (subject === "root") return `the root is ${shortened(childElements(document)[0]?.[0] ?? "")}`;
  if (parents.some(isCut)) return `${what} cannot be judged, since part of the file is lost`;
  return `${what} is missing`;
}

function quoted(text: string): string {
  return JSON.stringify(shortened(text, 100));
}
