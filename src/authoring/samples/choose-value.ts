import type { Test } from "../../language/rule.ts";
import { toValue } from "../../runtime/analysis/values.ts";
import { holds } from "../../runtime/match/evaluate.ts";
import type { Value } from "../../runtime/value.ts";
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

function* candidates(tests: readonly Test[]): Generator<Value> {
  const searches = tests.flatMap((test) => (test.op === "HAS" ? [test.tests] : []));
  const flat = [...tests, ...searches.flat()];
  for (const test of flat) {
    if (test.op !== "IS") continue;
    yield toValue(test.value);
    if (typeof test.value === "number") yield test.value;
  }
  yield* strings(flat);
  if (searches.length > 0) yield searches.map((inner) => chooseValue(inner) ?? null);
  yield* plainValues();
}

function* strings(tests: readonly Test[]): Generator<string> {
  const textsOf = (op: string) =>
    tests.flatMap((test) => (test.op === op && "text" in test ? test.text : []));
  const longest = (op: string) => textsOf(op).sort((a, b) => b.length - a.length)[0] ?? "";
  const [start, end] = [longest("STARTSWITH"), longest("ENDSWITH")];
  const middle = textsOf("CONTAINS").join("");
  const generated = tests.flatMap((test) =>
    test.op === "REGEX" ? [regexStrings(test.source)] : [],
  );
  if (generated.length === 0 && start + middle + end !== "") yield start + middle + end;
  const firsts = generated.map(([first = ""]) => first);
  for (const text of [...generated.flat(), firsts.join(""), firsts.toReversed().join("")]) {
    if (generated.length === 0) return;
    yield* [text, start + text + middle + end, start + middle + text + end];
    // A word boundary needs something on its other side.
    yield* [`${start} ${text} ${middle}${end}`, `${start}a${text}a${middle}${end}`];
  }
}
