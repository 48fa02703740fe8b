// Random documents, each with a rule that it satisfies and a way of saving it. The writer here
// shares no code with the project's own, so that the two cannot agree on a mistake.
import fc from "fast-check";
import iconv from "iconv-lite";

export const ENCODINGS = ["UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"];

const character = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(..."abckiln019_-.:@ #") },
  { weight: 3, arbitrary: fc.constantFrom(..."/\"\\<>&'+={}[],\n\t\b\u0001\u007f") },
  { weight: 2, arbitrary: fc.constantFrom(..."éÿĀ窯\u2028\u2200\u0a22🏺\u{10ffff}") },
);
const text = fc.string({ unit: character, maxLength: 8 });
const number = fc.oneof(
  fc.integer({ min: -30, max: 3000 }),
  fc.constantFrom(0, 0.5, 0.3, -2.25, 1500, 1e-7, 1.5e22, 0.001),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const { value, map } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    text,
    number,
    fc.boolean(),
    fc.constant(null),
    tie("list"),
    tie("map"),
  ),
  list: fc.array(tie("value"), { maxLength: 3 }),
  map: fc.dictionary(text, tie("value"), { maxKeys: 4, noNullPrototype: true }),
}));
const filledMap = fc.tuple(map, text, value).map(([rest, key, item]) => ({ ...rest, [key]: item }));
const document = fc.oneof(
  { weight: 3, arbitrary: filledMap },
  { weight: 1, arbitrary: fc.array(filledMap, { minLength: 1, maxLength: 2 }) },
);

const ESCAPES = [
  /$^/g,
  /[^\0-~]/g,
  /[/\u0080-\uffff]/g,
  /\//g,
  /[<>&\u2028\u2029]/g,
  /[<>&='\u2028\u2029]/g,
  /[<>&'+`"\u007f-\uffff]/g,
  /[\ud800-\udfff]/g,
];

const isMap = (item) => typeof item === "object" && item !== null && !Array.isArray(item);
const quoteRegex = (source) => source.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** Draws from a list of random numbers, so that fast-check can shrink the choices too. */
export function dice(rolls) {
  let next = 0;
  const below = (count) => rolls[next++ % rolls.length] % count;
  return { below, pick: (items) => items[below(items.length)] };
}

export function placesIn(item, path = []) {
  if (typeof item !== "object" || item === null) return [];
  return Object.entries(item).flatMap(([key, child]) => {
    if (Array.isArray(item)) return placesIn(child, [...path, Number(key)]);
    return [{ path, key, item: child }, ...placesIn(child, [...path, key])];
  });
}

export function testThatHolds(item, { pick, below }) {
  const tests = [{ IS: item }];
  if (typeof item === "string") {
    const chars = [...item];
    const cut = below(chars.length + 1);
    const [head, tail] = [chars.slice(0, cut).join(""), chars.slice(cut).join("")];
    const shapes = chars.map((char) => {
      const same = quoteRegex(char);
      const classes = /[a-z0-9]/.test(char) ? ["\\w", "[a-z0-9]", "[a-z0-9]{1,2}", "\\w+"] : [];
      return pick([same, same, same, `${same}+`, `(${same}|zz)`, `${same}q?`, "[^Q]", ...classes]);
    });
    tests.push(
      { ISTYPE: "string" },
      { STARTSWITH: head },
      { ENDSWITH: tail },
      { CONTAINS: chars.slice(cut, cut + 3).join("") },
      { REGEX: `^${shapes.join("")}$` },
      { REGEX: `(?i)^${quoteRegex(head.replace(/[a-zé]/g, (char) => char.toUpperCase()))}` },
      { REGEX: `(?i:${quoteRegex(tail.replace(/[a-z]/g, (char) => char.toUpperCase()))})` },
      { REGEX: shapes.slice(cut).join("") + pick(["", "$", "|^other"]) },
    );
  } else if (item === null) tests.push({ ISTYPE: "null" });
  else tests.push({ ISTYPE: Array.isArray(item) ? "list" : isMap(item) ? "map" : typeof item });
  return pick(tests);
}

export function markerThatHolds(root, random) {
  const { path, key, item } = random.pick(placesIn(root));
  // A wildcard cannot stand for an element of the root.
  const steps = path.map((step, depth) =>
    random.below(3) === 0 && depth < 4 && (depth > 0 || isMap(root)) ? null : step,
  );
  const place = { ...(path.length > 0 && { GOTO: steps }), KEY: key };
  const element = Array.isArray(item) && item.length > 0 ? random.pick(item) : item;
  const test = testThatHolds(item, random);
  const marker = { ...place, ...test };
  return {
    ...random.pick([
      marker,
      marker,
      marker,
      { ...place, EXISTS: null },
      { ...place, KEY: "ABSENT", NOEXIST: null },
      { ...place, HAS: testThatHolds(element, random) },
      { ANY: [{ ...marker, KEY: "OTHER" }, marker] },
      { ANY: [{ ...place, IS: "OTHER" }, marker, { ...place, IS: 77 }] },
      {
        ANY: [
          marker,
          [
            { KEY: "A", EXISTS: null },
            { KEY: "B", IS: 1 },
          ],
        ],
      },
    ]),
    ...(random.below(5) === 0 && { NEAR: "end" }),
  };
}

/** `habits` fixes what is otherwise left to chance. */
export function write(root, random, isRegular, habits = {}) {
  const { pick, below } = random;
  const { escapes, recase, indent, newline, colon } = {
    escapes: pick(ESCAPES),
    recase: pick([(hex) => hex, (hex) => hex.toUpperCase()]),
    indent: pick(["", " ", "  ", "   ", "    ", "\t", "\t\t", "        "]),
    newline: pick(["\n", "\r\n"]),
    colon: pick([":", ": ", " : ", ":  "]),
    ...habits,
  };
  const longest = pick([0, 2, 6, 20, 300]);
  const space = () =>
    Array.from({ length: below(longest + 1) }, () => pick([..." \t\r\n"])).join("");
  const line = (depth) => (isRegular ? indent && newline + indent.repeat(depth) : space());

  const string = (content) => {
    const units = content.split("").map((unit) => {
      if (!unit.match(escapes))
        return /[\ud800-\udfff]/.test(unit) ? unit : JSON.stringify(unit).slice(1, -1);
      return unit === "/" ? "\\/" : `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    });
    return `"${units.map((unit) => unit.replace(/(?<=^\\u).*/, recase)).join("")}"`;
  };
  const numeral = (item) => {
    const spellings = [String(item), item.toExponential(), item.toExponential(16).toUpperCase()];
    if (Math.abs(item) < 1e9) spellings.push(item.toFixed(1), item.toFixed(6));
    return pick(spellings.filter((spelling) => Number(spelling) === item));
  };
  const any = (item, depth) => {
    if (typeof item === "string") return string(item);
    if (typeof item === "number") return numeral(item);
    if (typeof item !== "object" || item === null) return String(item);
    const members = Object.entries(item).map(([key, child]) => {
      const label = Array.isArray(item)
        ? ""
        : string(key) + (isRegular ? colon : `${space()}:${space()}`);
      return {
        rank: Array.isArray(item) ? 0 : below(100),
        text: line(depth + 1) + label + any(child, depth + 1) + (isRegular ? "" : space()),
      };
    });
    const body =
      members
        .sort((a, b) => a.rank - b.rank)
        .map((member) => member.text)
        .join(",") + line(depth);
    return Array.isArray(item) ? `[${body}]` : `{${body}}`;
  };
  return (isRegular ? "" : space()) + any(root, 0) + (habits.end ?? space());
}

/** `{ pattern, text, bytes }`. A strict rule comes only with regular indentation, as it promises. */
export const matchingCase = fc
  .tuple(document, fc.array(fc.nat(9999), { minLength: 97, maxLength: 97 }))
  .map(([root, rolls]) => {
    const random = dice(rolls);
    const layout = random.pick(["loose", "loose", "strict"]);
    const markers = Array.from({ length: 1 + random.below(3) }, () =>
      markerThatHolds(root, random),
    );
    const text = write(root, random, layout === "strict" || random.below(4) === 0);
    const encoding = random.pick(["UTF-8", ...ENCODINGS]);
    const bytes = iconv.encode(text, encoding, { addBOM: random.below(2) === 0 });
    return { pattern: { layout, markers }, encoding, text, bytes };
  })
  .filter(({ bytes }) => bytes.length <= 65_536);

/** `{ text, bytes }` for any object or list, empty ones too. */
export const plainCase = fc
  .tuple(
    fc.oneof(map, fc.array(value, { maxLength: 2 })),
    fc.array(fc.nat(9999), { minLength: 61, maxLength: 61 }),
  )
  .map(([root, rolls]) => {
    const random = dice(rolls);
    const text = write(root, random, random.below(2) === 0);
    const encoding = random.pick(["UTF-8", "UTF-8", ...ENCODINGS]);
    return {
      text,
      encoding,
      bytes: iconv.encode(text, encoding, { addBOM: random.below(2) === 0 }),
    };
  })
  .filter(({ bytes }) => bytes.length <= 65_536);
