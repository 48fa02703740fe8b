// A round is a small registry of random rules, and documents that match them or nearly do. All are
// made of the same few words, so that one rule's document often holds the words of another.
import fc from "fast-check";
import iconv from "iconv-lite";
import {
  dice,
  ENCODINGS,
  markerThatHolds,
  placesIn,
  testThatHolds,
  write,
} from "./random-cases.ts";
import { element, spellXml, xmlStyle } from "./xml-cases.ts";

const KEYS = ["kiln", "kilns", "type", "@id", "glaze", "workspace", "workspaces", "a/b", "größe"];
const NAMES = ["kiln", "kilns", "pot", "glaze", "version", "big-pot", "größe"];
const TEXTS = [
  ...["kiln", "Celadon", "celadon 2", "1.0", "1.0.1", "https://example.org/a?b=1&c", "R&D <é>"],
  ...["é –", "日本\u3000語", `it's "so"`, "🏺"],
];
const SCALARS = [...TEXTS, 0, 2, 25, 2.5, -1, 1e-7, true, false, null];
const NAMESPACES = ["urn:pot", "urn:pot:2", "http://example.org/p?a&b", undefined];

const upper = (hex) => hex.toUpperCase();
const writer = (colon, escapes, recase = (hex) => hex) => ({ colon, escapes, recase });
/** Each as its source or its manual has it. */
const WRITERS = {
  JavaScript: writer(": ", /$^/g),
  Python: writer(": ", /[^\0-~]/g),
  Jackson: writer(" : ", /[\ud800-\udfff]/g, upper),
  Go: writer(":", /[<>&\u2028\u2029]/g),
  Gson: writer(":", /[<>&='\u2028\u2029]/g),
  "org.json": writer(":", /[\x80-\x9f\u2000-\u20ff]/g),
  ".NET": writer(": ", /[<>&'+`"\x7f-\uffff]/g, upper),
  ".NET, relaxed": writer(": ", /[\xa0\u2028\u2029\u3000\ud800-\udfff]/g, upper),
  PHP: writer(": ", /[/\x80-\uffff]/g),
  "PHP, for HTML": writer(":", /[<>&'"/\x80-\uffff]/g, (hex) => (hex < "0080" ? upper(hex) : hex)),
};
const ENDS = ["", "\n", "\n", "\r\n", "\0", `\n${"\0".repeat(40)}`];
const RECORD_BREAKS = ["\n", "\n", "\r\n", "\r", "\r\n\r\n\r\n", " \n", `\n${" ".repeat(12)}`];

const isLone = (record) => record === null || typeof record !== "object";
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

function jsonValue(random, depth) {
  const kind = depth > 2 ? 2 : random.below(6);
  if (kind === 0) return jsonMap(random, depth + 1);
  if (kind === 1) return times(random.below(3), () => jsonValue(random, depth + 1));
  return random.pick(SCALARS);
}

function jsonMap(random, depth = 0) {
  const members = times(1 + random.below(3), () => [random.pick(KEYS), jsonValue(random, depth)]);
  return Object.fromEntries(members);
}

/** The document with one member gone, changed or renamed, or with its key left as a mere string. */
function nearly(root, random) {
  const copy = structuredClone(root);
  const { path, key, item } = random.pick(placesIn(copy));
  const parent = path.reduce((value, step) => value[step], copy);
  delete parent[key];
  const changes = [
    {},
    { [key]: jsonValue(random, 1) },
    { [random.pick(KEYS)]: item },
    { note: key, list: [key] },
    { note: JSON.stringify({ [key]: item }) },
  ];
  Object.assign(parent, random.pick(changes));
  return copy;
}

function jsonFile(records, random) {
  const habits = { ...random.pick(Object.values(WRITERS)), end: "" };
  const indent = records.length > 1 ? "" : random.pick(["", " ", "  ", "    ", "\t"]);
  const lines = records.map((record) => write(record, random, true, { ...habits, indent }));
  // A record that is a lone value is found only after a plain line break.
  const breaks = isLone(records.at(-1)) ? ["\n", "\r\n"] : RECORD_BREAKS;
  const text = lines.join(random.pick(breaks)) + random.pick(ENDS);
  const encoding = random.pick(["UTF-8", "UTF-8", "UTF-8", ...ENCODINGS]);
  return { text, encoding, bytes: iconv.encode(text, encoding, { addBOM: random.below(3) === 0 }) };
}

function jsonRound(random) {
  const roots = times(3, () => (random.below(5) === 0 ? [jsonMap(random)] : jsonMap(random)));
  const patterns = roots.flatMap((root) => {
    const markers = times(3, () => markerThatHolds(root, random));
    // The second rule is narrower than the first, or merely like it.
    return [markers.slice(0, 1 + random.below(2)), markers.slice(random.below(2))].map((some) => ({
      markers: some,
      layout: random.pick(["loose", "loose", "strict"]),
      syntaxes: random.pick([["json"], ["json", "jsonl"], ["json", "jsonl"], ["jsonl"]]),
    }));
  });
  const files = roots.flatMap((root) => {
    const later = random.pick([root, root, { note: 1 }, 2, "text", null]);
    const alone = [root, root, root, { host: root }, ...times(4, () => nearly(root, random))];
    return [...alone.map((each) => [each]), [root, later], [root, root]].map((records) =>
      jsonFile(records, random),
    );
  });
  return { patterns, files };
}

function xmlElement(random, depth = 0) {
  const attributes = times(random.below(3), () => [random.pick(NAMES), random.pick(TEXTS)]);
  const children =
    depth === 0 || (depth < 2 && random.below(2) === 0)
      ? times(1 + random.below(2), () => xmlElement(random, depth + 1))
      : times(random.below(2), () => random.pick(TEXTS));
  return element(random.pick(NAMES), Object.fromEntries(attributes), ...children);
}

function xmlPlaces({ attributes, children }, GOTO = []) {
  const place = GOTO.length > 0 ? { GOTO } : {};
  return [
    ...Object.entries(attributes).map(([ATTRIBUTE, text]) => [{ ...place, ATTRIBUTE }, text]),
    ...children
      .filter((child) => child.name)
      .flatMap((child) => [
        [{ ...place, ELEMENT: child.name }, child.children.find((each) => !each.name)],
        ...xmlPlaces(child, [...GOTO, child.name]),
      ]),
  ];
}

function xmlMarker(root, random) {
  const [place, text] = random.pick(xmlPlaces(root));
  const test = text && testThatHolds(text, random);
  const marker = { ...place, ...(test && !test.ISTYPE ? test : { EXISTS: null }) };
  const other = { ELEMENT: random.pick(NAMES), EXISTS: null };
  const absent = { ATTRIBUTE: "old", NOEXIST: null };
  return random.pick([marker, marker, marker, { ANY: [other, marker] }, absent]);
}

function xmlRound(random, styles) {
  const documents = times(3, () => [xmlElement(random), random.pick(NAMESPACES)]);
  const patterns = documents.flatMap(([root, namespace]) => {
    const own = { ROOT: root.name, ...(random.below(4) > 0 && { NAMESPACE: namespace ?? null }) };
    const first = random.pick([own, own, { ANY: [{ ...own, ROOT: "other" }, own] }]);
    const markers = [first, ...times(2, () => xmlMarker(root, random))];
    return [markers.slice(0, 1 + random.below(2)), markers].map((some) => ({ markers: some }));
  });
  const files = documents.flatMap(([root, namespace]) => {
    const other = xmlElement(random);
    return [
      ...times(4, () => [root, { namespace }]),
      [root, { namespace: random.pick(NAMESPACES) }],
      [root, { namespace, wrapper: random.pick(["w", "NAMEs", "all-NAME"]) }],
      [{ ...root, name: other.name }, { namespace }],
      [{ ...root, attributes: other.attributes }, { namespace }],
      [{ ...root, children: other.children }, { namespace }],
    ].map(([tree, around]) => spellXml(tree, around, random.pick(styles)));
  });
  return { patterns, files };
}

/** `{ patterns, files }` for each round. No two patterns of one call have the same id. */
export function randomRounds(syntax, seed, count) {
  const styles = fc.sample(xmlStyle, { seed, numRuns: 200 });
  const rolls = fc.array(fc.noBias(fc.nat(9999)), { minLength: 1009, maxLength: 1009 });
  return fc.sample(rolls, { seed, numRuns: count }).map((each, round) => {
    const { patterns, files } = (syntax === "xml" ? xmlRound : jsonRound)(dice(each), styles);
    return {
      patterns: patterns.map((pattern, at) => ({ id: `${syntax}${round}/${at}`, ...pattern })),
      files,
    };
  });
}
