import type { Test } from "../../language/rule.ts";
import { holds } from "../../runtime/match/evaluate.ts";
import { toValue, type Value } from "../../runtime/value.ts";
import { regexStrings } from "./regex-strings.ts";

const FILLER = "sample";

/** One of each type. They are made anew, as the caller may fill them. */
export function plainValues(): Value[] {
  return [FILLER, 1n, 1.5, true, null, [], new Map()];
}

export function passes(tests: readonly Test[], value: Value): boolean {
  return holds({ kind: "key", path: [], key: "", tests }, new Map([["", value]]));
}

/** A value that passes all the tests, if one can be found. */
export function chooseValue(tests: readonly Test[]): Value | undefined {
  for (const value of candidates(tests)) if (passes(tests, value)) return value;
  return undefined;
}

/** What tests say about the value to try. */
interface Hints extends Record<"CONTAINS" | "STARTSWITH" | "ENDSWITH" | "REGEX", string[]> {
  readonly values: Value[];
  readonly searches: (readonly Test[])[];
}

/** @returns the hints, so that the type checker wants a case for every operator. */
function addHints(hints: Hints, test: Test): Hints {
  switch (test.op) {
    case "EXISTS":
    case "NOEXIST":
    case "ISTYPE":
      return hints;
    case "IS":
      hints.values.push(
        toValue(test.value),
        ...(typeof test.value === "number" ? [test.value] : []),
      );
      return hints;
    case "CONTAINS":
    case "STARTSWITH":
    case "ENDSWITH":
    case "REGEX":
      hints[test.op].push(test.op === "REGEX" ? test.source : test.text);
      return hints;
    case "HAS":
      hints.searches.push(test.tests);
      return hints;
  }
}

function* candidates(tests: readonly Test[]): Generator<Value> {
  const hints: Hints = {
    values: [],
    searches: [],
    CONTAINS: [],
    STARTSWITH: [],
    ENDSWITH: [],
    REGEX: [],
  };
  const { values, searches } = tests.reduce(addHints, hints);
  searches.flat().reduce(addHints, hints);
  yield* values;
  yield* strings(hints);
  if (searches.length > 0) yield searches.map((inner) => chooseValue(inner) ?? null);
  yield* plainValues();
}

function* strings({ STARTSWITH, ENDSWITH, CONTAINS, REGEX }: Hints): Generator<string> {
  const longest = (texts: string[]) => texts.sort((a, b) => b.length - a.length)[0] ?? "";
  const [start, middle, end] = [longest(STARTSWITH), CONTAINS.join(""), longest(ENDSWITH)];
  const generated = REGEX.map((source) => regexStrings(source));
  if (generated.length === 0 && start + middle + end !== "") yield start + middle + end;
  const firsts = generated.map(([first = ""]) => first);
  for (const text of [...generated.flat(), firsts.join(""), firsts.toReversed().join("")]) {
    if (generated.length === 0) return;
    yield* [text, start + text + middle + end, start + middle + text + end];
    // A word boundary needs something on its other side.
    yield* [`${start} ${text} ${middle}${end}`, `${start}a${text}a${middle}${end}`];
  }
}
