import type { Range } from "../../../encodings/byte-pattern.ts";
import { range } from "../../ir.ts";

/** The kinds of value that a rule can need at the root. */
export type Root = "map" | "list";

export const BRACKETS = { map: ["{", "}"], list: ["[", "]"] } as const;

export const DIGIT: Range = range("0", "9");
/** A minus sign or a digit; also `.` and `/`, with which no value starts. */
export const NUMBER_START: Range = range("-", "9");
