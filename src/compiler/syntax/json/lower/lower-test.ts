import type { Test, TypeName, ValueTest } from "../../../../language/rule.ts";
import { type Choice, choice, distinct, product, range, run } from "../../../ir.ts";
import { lowerTextTest } from "../../../lower/lower-text.ts";
import type { ValueText } from "../../../lower/value-text.ts";
import { DIGIT, NUMBER_START } from "../tokens.ts";
import { lowerLiteral } from "./lower-literal.ts";
import { JSON_STRING } from "./spell-string.ts";

const numberThen = (...followers: Choice): Choice => product([run(NUMBER_START)], followers);

/** The second character tells 1 from 1.5, but not 10 from 10.5. */
const TYPE_STARTS: Readonly<Record<TypeName, Choice>> = {
  string: choice('"'),
  map: choice("{"),
  list: choice("["),
  bool: choice("true", "false"),
  null: choice("null"),
  number: [run(NUMBER_START)],
  integer: numberThen(run(DIGIT), run(range("\t", ",")), run(range("]", "}"))),
  float: numberThen(run(range(".", "9")), run(range("E", "e"))),
};

/** One ValueText for each thing that the value must hold. With no tokens, any value does. */
export function lowerTest(test: Exclude<Test, { op: "NOEXIST" }>): ValueText[] {
  if (test.op === "EXISTS") return [{ tokens: [], elsewhere: [] }];
  if (test.op === "HAS") return test.tests.map((inner) => orInList(lowerValueTest(inner)));
  return [lowerValueTest(test)];
}

function lowerValueTest(test: ValueTest): ValueText {
  switch (test.op) {
    case "IS":
      return lowerLiteral(test.value);
    case "ISTYPE": {
      const isNumberKind = test.type === "integer" || test.type === "float";
      const loss = "past its first digit, an integer cannot be told from a float";
      const tokens = [{ role: "mark", options: TYPE_STARTS[test.type] } as const];
      return { tokens, elsewhere: [], ...(isNumberKind && { loss, onlyType: "number" as const }) };
    }
    case "REGEX":
    case "CONTAINS":
    case "STARTSWITH":
    case "ENDSWITH":
      return lowerTextTest(test, JSON_STRING);
  }
}

function orInList({ tokens, elsewhere }: ValueText): ValueText {
  const options = distinct([...(tokens[0]?.options ?? []), run("[")]);
  const isWorthASearch = tokens.some(({ role }) => role !== "mark");
  return {
    tokens: [{ role: "mark", options }],
    elsewhere: isWorthASearch ? [tokens, ...elsewhere] : elsewhere,
    loss: "when the value is a list, the element is looked for anywhere in the file",
  };
}
