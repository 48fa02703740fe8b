// What a schema says of one value, as tests: `const`, `enum`, `pattern` and `type`.
import { regexProblem } from "../../language/regex.ts";
import type { Test, TypeName } from "../../language/rule.ts";
import { isScalar, type Scalar } from "../../runtime/value.ts";
import { ADDRESS } from "../infer/shared-address.ts";
import { LONGEST_VALUE } from "../infer/specimen.ts";
import { isVersionLike, weighText } from "../infer/weigh-key.ts";
import { type Keywords, listAt } from "./schema-document.ts";

export interface ValueDemand {
  /** One of these must pass. */
  readonly tests: readonly Test[];
  readonly weight: number;
}

/** `integer` is a number, since a schema lets 1.0 be one and ISTYPE does not. */
const TYPES: ReadonlyMap<unknown, TypeName> = new Map([
  ["object", "map"],
  ["array", "list"],
  ["string", "string"],
  ["number", "number"],
  ["integer", "number"],
  ["boolean", "bool"],
  ["null", "null"],
]);
const MOST_CONSTANTS = 12;

/** The types that all the schemas allow, if any of them names one. */
export function typesOf(schemas: readonly Keywords[]): TypeName[] | undefined {
  const [first, ...rest] = schemas
    .filter((schema) => schema.has("type"))
    .map((schema) => [schema.get("type"), schema.get("nullable") === true ? "null" : []].flat())
    .map((names) => names.flatMap((name) => TYPES.get(name) ?? []));
  return first && [...new Set(first)].filter((type) => rest.every((each) => each.includes(type)));
}

export function typeTest(schemas: readonly Keywords[]): Test {
  const [type, ...others] = typesOf(schemas) ?? [];
  return type && others.length === 0 ? { op: "ISTYPE", type } : { op: "EXISTS" };
}

export function valueDemand(schemas: readonly Keywords[]): ValueDemand | undefined {
  return constantDemand(schemas) ?? patternDemand(schemas);
}

function constantDemand(schemas: readonly Keywords[]): ValueDemand | undefined {
  const [values] = schemas
    .map((schema) => (schema.has("const") ? [schema.get("const") ?? null] : listAt(schema, "enum")))
    .filter((list) => list.length > 0 && list.length <= MOST_CONSTANTS)
    .sort((a, b) => a.length - b.length);
  if (!values?.every(isScalar) || !values.every(isWritable)) return undefined;
  const weight = Math.min(...values.map(weighConstant)) - Math.log2(values.length) / 2;
  return weight > 0 ? { tests: values.map((value) => ({ op: "IS", value })), weight } : undefined;
}

function isWritable(value: Scalar): boolean {
  return typeof value === "number" ? Number.isFinite(value) : String(value).length <= LONGEST_VALUE;
}

function weighConstant(value: Scalar): number {
  if (isVersionLike(value)) return 1.5;
  if (typeof value !== "string") return 0;
  return ADDRESS.test(value) ? 9 : weighText(value);
}

function patternDemand(schemas: readonly Keywords[]): ValueDemand | undefined {
  // A pattern lets every value pass that is no string.
  if (typesOf(schemas)?.join() !== "string") return undefined;
  const demands = schemas.flatMap((schema): ValueDemand[] => {
    const source = schema.get("pattern");
    if (typeof source !== "string" || source.length > LONGEST_VALUE) return [];
    // ECMAScript counts more characters as white space than RE2 does.
    if (regexProblem(source) || source.includes("\\s")) return [];
    // The words that it spells out: neither classes, nor counts, nor a choice of several.
    const fixed = source.replace(/\\.|\[[^\]]*\]|\{[^}]*\}|\([^()]*(\|[^()]*\)|\)[?*])/g, " ");
    const words = fixed.includes("|") ? "" : (fixed.match(/\p{L}{3,}/gu) ?? []).join(" ");
    const own = words.replace(/\b(https?|www)\b/g, "").trim();
    if (own === "") return [];
    const [, text] = /^\^((?:[\p{L}\p{N}/:@#_ -]|\\[./-])+)(?:\.\*\$?)?$/u.exec(source) ?? [];
    const test: Test = text
      ? { op: "STARTSWITH", text: text.replaceAll("\\", "") }
      : { op: "REGEX", source };
    return [{ tests: [test], weight: weighText(own) }];
  });
  return demands.sort((a, b) => b.weight - a.weight)[0];
}
