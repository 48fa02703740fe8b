// What a schema says of one value, as tests: `const`, `enum`, `pattern` and `type`.
import { regexProblem } from "../../language/regex.ts";
import type { Test, TypeName } from "../../language/rule.ts";
import { isScalar } from "../../runtime/value.ts";
import { isVersionLike } from "../infer/key-roles.ts";
import { isWritable } from "../infer/shared-tests.ts";
import { LONGEST_VALUE } from "../infer/specimen.ts";
import { type Keywords, listAt } from "./schema-document.ts";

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

/** Tests of which one must pass, if the schemas fix the value to something that tells. */
export function valueTests(schemas: readonly Keywords[]): Test[] | undefined {
  return constantTests(schemas) ?? patternTests(schemas);
}

function constantTests(schemas: readonly Keywords[]): Test[] | undefined {
  const [values] = schemas
    .map((schema) => (schema.has("const") ? [schema.get("const") ?? null] : listAt(schema, "enum")))
    .filter((list) => list.length > 0 && list.length <= MOST_CONSTANTS)
    .sort((a, b) => a.length - b.length);
  if (!values?.every(isScalar) || !values.every(isWritable)) return undefined;
  const isTelling = values.every((value) => typeof value === "string" || isVersionLike(value));
  return isTelling ? values.map((value) => ({ op: "IS", value })) : undefined;
}

function patternTests(schemas: readonly Keywords[]): Test[] | undefined {
  // A pattern lets every value pass that is no string.
  if (typesOf(schemas)?.join() !== "string") return undefined;
  const [first] = schemas.flatMap((schema): Test[] => {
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
    return [text ? { op: "STARTSWITH", text: text.replaceAll("\\", "") } : { op: "REGEX", source }];
  });
  return first && [first];
}
