import { describePath } from "../../../../language/describe-marker.ts";
import type { KeyMarker, MarkerStep, Test } from "../../../../language/rule.ts";
import { type Approximation, mark, type Phrase, type Token } from "../../../ir.ts";
import { type LoweredMarker, withTests } from "../../../lower/lower-rule.ts";
import type { ValueText } from "../../../lower/value-text.ts";
import type { Root } from "../tokens.ts";
import { memberStart } from "./lower-literal.ts";
import { lowerTest } from "./lower-test.ts";

/** The steps of a path past these are not looked for. */
const MOST_STEPS = 64;

export function lowerKeyMarker(marker: KeyMarker, index: number): LoweredMarker<Root> {
  const { path, key, tests, near } = marker;
  const phrase = (tokens: readonly Token[], isOuter: boolean): Phrase => ({
    tokens,
    markers: [index],
    isOuter,
    ...(near && { near }),
  });
  const phrases = path.flatMap((step, depth) => {
    if (typeof step !== "string" || depth >= MOST_STEPS) return [];
    const opener = mark(...bracketsBefore(path[depth + 1]));
    return [phrase([...memberStart(step), opener], isOuter(path.slice(0, depth)))];
  });
  const approximations: Approximation[] = [];
  const note = (kind: Approximation["kind"], reason: string) =>
    approximations.push({ marker: index, kind, reason });

  const proven: Test[] = [];
  for (const test of tests) {
    if (test.op === "NOEXIST") {
      note("left-out", "a signature cannot require that something is absent");
      continue;
    }
    const texts = lowerTest(test);
    proven.push(provenBy(test, texts));
    for (const { tokens, elsewhere, loss } of texts) {
      phrases.push(phrase([...memberStart(key), ...tokens], isOuter(path)));
      phrases.push(...elsewhere.map((inner) => phrase(inner, false)));
      if (loss) note("partial", loss);
    }
  }
  if (path.length > 0) {
    note("depth", `the key is looked for anywhere in the file, not only in ${describePath(path)}`);
  }
  const root = typeof path[0] === "number" ? "list" : "map";
  const startsWithMap = path[0] === 0 && !bracketsBefore(path[1]).includes("[");
  return {
    variant: { root, firstChild: startsWithMap ? "map" : undefined, phrases },
    approximations,
    proven: withTests(marker, proven),
  };
}

/** Any list passes for a HAS that has no text to look for. */
function provenBy(test: Test, texts: readonly ValueText[]): Test {
  if (test.op === "HAS")
    return texts.some(({ elsewhere }) => elsewhere.length > 0) ? test : { op: "EXISTS" };
  const type = texts[0]?.onlyType;
  return type ? { op: "ISTYPE", type } : test;
}

/** How a value opens in which this step can be taken. After the last step comes the key. */
function bracketsBefore(step: MarkerStep | undefined): string[] {
  if (step === null) return ["{", "["];
  return [typeof step === "number" ? "[" : "{"];
}

function isOuter(path: readonly MarkerStep[]): boolean {
  return path.length === 0 || (path.length === 1 && typeof path[0] === "number");
}
