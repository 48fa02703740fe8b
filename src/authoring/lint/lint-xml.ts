// The slips that are XML's own.
import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import { implies } from "../../language/implication.ts";
import { keyMarkers, type Marker } from "../../language/rule.ts";
import { areXmlMarkers, xmlMarker, xmlTestOf } from "../../language/xml-markers.ts";
import { finding } from "./finding.ts";

export function reportXmlSlips(entry: Entry): Diagnostic[] {
  if (!areXmlMarkers(entry.markers)) return [];
  const markers = keyMarkers(entry.markers);
  const findings = markers.flatMap((marker) => {
    const { path = [], namespace } = xmlTestOf(marker) ?? {};
    const [first] = path;
    if (first && implies(entry.markers, [rootMarker(first)])) {
      const message = `GOTO starts below the root, so this asks for ${first} inside ${first}`;
      return finding("goto-root", entry, message, `leave ${first} out of GOTO`, marker.span);
    }
    const [test] = namespace ?? [];
    if (test?.op !== "IS" || /^[a-z][\w+.-]*:\S+$/i.test(String(test.value))) return [];
    const message = "this namespace is no address, and may be a prefix";
    const hint = "give what the file has in its xmlns attribute";
    return finding("odd-namespace", entry, message, hint, marker.span);
  });
  if (!testsRoot(entry.markers)) {
    const message = "the rule can hold whatever the root is called, so it may claim a wrapper";
    findings.push(finding("no-root", entry, message, "add ROOT, in an ANY if there are several"));
  }
  return findings;
}

function rootMarker(name: string): Marker {
  return xmlMarker({ subject: "root", path: [], name, tests: [] });
}

function testsRoot(markers: readonly Marker[]): boolean {
  return markers.some((marker) =>
    marker.kind === "any"
      ? marker.branches.every(testsRoot)
      : marker.xml?.subject === "root" && marker.key !== "",
  );
}
