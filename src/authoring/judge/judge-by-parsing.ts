import { closest, distance } from "fastest-levenshtein";
import { describeMarker, describePath, describeTests } from "../../language/describe-marker.ts";
import type { Entry } from "../../language/entry.ts";
import type { KeyMarker, Marker, MarkerStep, PathStep } from "../../language/rule.ts";
import { listSyntaxes, SYNTAX_NAMES } from "../../language/syntaxes.ts";
import { areXmlMarkers, xmlTestOf } from "../../language/xml-markers.ts";
import type { Content, Unparsed } from "../../runtime/content.ts";
import { describeFinding } from "../../runtime/findings.ts";
import { holds } from "../../runtime/match/evaluate.ts";
import { isCut, typeOf, type Value, valueAt, valuesAt } from "../../runtime/value.ts";
import { shortened } from "../wording.ts";
import type { Verdict } from "./verdict.ts";
import { whyXmlFails } from "./why-xml-fails.ts";

export function judgeByParsing(
  { markers, syntaxes }: Entry,
  content: Content,
): { whole: Verdict; markers: Verdict[] } {
  if (!content.syntax) {
    return {
      whole: { matches: false, reason: whyUnparsed(content) },
      markers: markers.map(() => ({ matches: false })),
    };
  }
  if (areXmlMarkers(markers) !== (content.syntax === "xml") && markers.length > 0) {
    const reason = `the file is ${SYNTAX_NAMES[content.syntax]}, and the rule is ${areXmlMarkers(markers) ? "" : "not "}for XML`;
    const verdict = { matches: false, reason };
    return { whole: verdict, markers: markers.map(() => verdict) };
  }
  const verdicts = markers.map((marker): Verdict => {
    if (holds(marker, content.value)) return { matches: true };
    return { matches: false, reason: whyItFails(marker, content.value) };
  });
  const failed = verdicts.find(({ matches }) => !matches);
  if (failed || syntaxes.includes(content.syntax)) {
    return { whole: failed ?? { matches: true }, markers: verdicts };
  }
  const reason = `the file is ${SYNTAX_NAMES[content.syntax]}, which \`syntaxes\` leaves out`;
  return { whole: { matches: false, reason }, markers: verdicts };
}

export function whyUnparsed({ kind, findings: [first] }: Unparsed): string {
  if (kind === "empty") return "the file is empty";
  return first ? describeFinding(first) : `the file is ${kind}, not ${listSyntaxes("or")}`;
}

function whyItFails(marker: Marker, root: Value): string {
  if (marker.kind === "key") {
    const xml = xmlTestOf(marker);
    return xml ? whyXmlFails(xml, root) : whyKeyFails(marker, root);
  }
  const failures = marker.branches.map((branch) => branch.filter((each) => !holds(each, root)));
  const reasons = new Set(failures.flatMap(([first]) => (first ? whyItFails(first, root) : [])));
  const shown = [...reasons].slice(0, 3).join("; ");
  return reasons.size === 1 ? shown : `no branch holds: ${shown}${reasons.size > 3 ? "; …" : ""}`;
}

function whyKeyFails(marker: KeyMarker, root: Value): string {
  const path = [...marker.path, marker.key];
  let value = root;
  for (const [depth, step] of path.entries()) {
    if (step === null) return whyNoMember(marker, depth, value, root);
    const next = valueAt(value, [step]);
    if (next === undefined && isCut(value)) return lostFrom(path.slice(0, depth + 1));
    if (next === undefined) return whyNoStep(path.slice(0, depth), step, value, root);
    value = next;
  }
  const failing = marker.tests.filter((test) => !holds({ ...marker, tests: [test] }, root));
  if (failing.some(({ op }) => op === "NOEXIST")) return `${nameOf(path)} is present`;
  const [only] = failing;
  if (only?.op === "IS" && isCut(value)) return lostFrom(path);
  if (only?.op === "ISTYPE") return `${nameOf(path)} is ${typeInWords(value)}, not ${wanted(only)}`;
  if (only?.op === "IS") return `${nameOf(path)} is ${shown(value)}, not ${wanted(only)}`;
  const test = shortened(describeMarker({ ...marker, tests: failing }), 100);
  return `${nameOf(path)} is ${shown(value)}, but the rule says: ${test}`;
}

function lostFrom(path: readonly MarkerStep[]): string {
  return `${nameOf(path)} cannot be judged, since part of the file is lost`;
}

/** Says why the member fails that comes closest. */
function whyNoMember(marker: KeyMarker, depth: number, value: Value, root: Value): string {
  const name = nameOf(marker.path.slice(0, depth));
  if (!(value instanceof Map || (depth > 0 && Array.isArray(value)))) {
    return `${name} is ${typeInWords(value)}, not a map${depth > 0 ? " or a list" : ""}`;
  }
  const through = (step: PathStep) => ({ ...marker, path: marker.path.with(depth, step) });
  const steps: PathStep[] = [...value.keys()].slice(0, MOST_MEMBERS_COMPARED);
  const depths = steps.map((step) => depthAlong(through(step), root));
  const best = steps[depths.indexOf(Math.max(...depths))];
  if (best === undefined) return `${name} is empty`;
  return `nothing in ${name} fits: ${whyKeyFails(through(best), root)}`;
}

const MOST_MEMBERS_COMPARED = 1000;

/** How many maps and lists a document has along a marker's path, and whether it has the key. */
function depthAlong({ path, key }: KeyMarker, root: Value): number {
  const isContainer = (value: Value) => typeof value === "object" && value !== null;
  const entered = path.filter((_, at) => valuesAt(root, path.slice(0, at + 1)).some(isContainer));
  return entered.length + Math.min(1, valuesAt(root, [...path, key]).length);
}

function wanted(test: KeyMarker["tests"][number]): string {
  return shortened(describeTests([test]).replace(/^is /, ""));
}

function whyNoStep(path: readonly MarkerStep[], step: PathStep, value: Value, root: Value): string {
  const name = nameOf([...path, step]);
  if (typeof step === "number") {
    if (Array.isArray(value)) return `${name} is past the end of its list`;
    return `${nameOf(path)} is ${typeInWords(value)}, not a list`;
  }
  if (!(value instanceof Map)) return `${nameOf(path)} is ${typeInWords(value)}, not a map`;
  const elsewhere = findKey(root, step);
  if (elsewhere) return `${name} is missing, though there is ${nameOf(elsewhere)}`;
  const alike = value.size > 0 ? closest(step, [...value.keys()].slice(0, 1000)) : undefined;
  const isAlike = alike && distance(alike.toLowerCase(), step.toLowerCase()) <= step.length / 5;
  return `${name} is missing${isAlike ? `, though there is ${nameOf([...path, alike])}` : ""}`;
}

const MOST_VALUES_SEARCHED = 100_000;

/** The shallowest place where the document has this key. */
export function findKey(root: Value, key: string): PathStep[] | undefined {
  const queue: [Value, PathStep[]][] = [[root, []]];
  for (const [value, path] of queue) {
    if (typeof value !== "object" || value === null) continue;
    if (value instanceof Map && value.has(key)) return [...path, key];
    for (const [step, inner] of value.entries()) {
      if (queue.length >= MOST_VALUES_SEARCHED) break;
      if (typeof inner === "object") queue.push([inner, [...path, step]]);
    }
  }
  return undefined;
}

export function nameOf(path: readonly MarkerStep[]): string {
  return path.length === 0 ? "the root" : `\`${shortened(describePath(path))}\``;
}

function typeInWords(value: Value): string {
  if (value === null || typeof value === "boolean") return String(value);
  return wanted({ op: "ISTYPE", type: typeOf(value) });
}

function shown(value: Value): string {
  if (typeof value === "string") return JSON.stringify(shortened(value));
  return typeof value === "object" ? typeInWords(value) : shortened(String(value));
}
