// A shape is a set of traits. {"type": "Topology", "arcs": [], "objects": {"land": {}}} has the keys
// `type`, `arcs` and `objects`, the inner key `objects.land`, and the claim that `type` is Topology.
import { isDataKey, isVersionLike, namesFormat } from "../../authoring/infer/key-roles.ts";
import { withoutScheme } from "../../authoring/infer/shared-address.ts";
import { sharedDeclaration } from "../../authoring/infer/shared-tests.ts";
import { outerKeys, recordOf } from "../../authoring/infer/specimen.ts";
import type { Test } from "../../language/rule.ts";
import { weighKey, weighValue } from "../../language/strength.ts";
import { typeOf, type Value } from "../../runtime/value.ts";

export interface Trait {
  /** Equal traits have equal ids. */
  readonly id: string;
  /** An `address` or a `tag` is what a document claims to be. A `name` is a key that does so. */
  readonly kind: "key" | "name" | "inner" | "address" | "tag" | "version";
  /** The outer key that it lies under. */
  readonly key: string;
  /** Of an address or a tag, without its version. */
  readonly claim?: string;
  readonly weight: number;
}

/** Inner keys are many, and often content. */
const INNER_SHARE = 0.3;
const MOST_INNER = 8;

/** A list of records has the traits of its first, since many formats allow one record or several. */
export function traitsOf(root: Value): Trait[] {
  return [...(recordOf(root) ?? [])].flatMap(([key, value]) => {
    if (isDataKey(key)) return [];
    const own: Trait = namesFormat(key, [value])
      ? { id: `${key} name`, kind: "name", key, weight: weighKey(key) }
      : { id: `${key} ${kindOfValue(key, value)}`, kind: "key", key, weight: weighKey(key) };
    return [own, ...claimsOf(key, value), ...versionOf(own, value), ...innerTraits(key, value)];
  });
}

function kindOfValue(key: string, value: Value): string {
  // JSON-LD lets any context be a string, a list or a map.
  return key !== "@context" && typeof value === "object" && value ? typeOf(value) : "scalar";
}

function claimsOf(key: string, value: Value): Trait[] {
  const found = [value].flat().flatMap((one) => sharedDeclaration(key, [one]));
  return found.map(({ basis, test }) => {
    const claim = withoutScheme(textOf(test)).replace(/^www\.|[-_/#]$/g, "");
    return {
      id: `${key} is ${claim}`,
      kind: basis === "address" ? basis : "tag",
      key,
      claim,
      weight: weighValue(claim),
    };
  });
}

function textOf(test: Test): string {
  if (test.op === "HAS") return test.tests.map(textOf).join("");
  if (test.op === "IS") return String(test.value);
  return "text" in test ? test.text : "";
}

function versionOf({ id, kind, key }: Trait, value: Value): Trait[] {
  const major = isVersionLike(value) && /\d+/.exec(String(value))?.[0];
  // Under `version`, a dotted string is more often that of the content than that of the format.
  const isOfFormat = kind === "name" || (key === "version" && typeof value === "bigint");
  return major && isOfFormat ? [{ id: `${id} ${major}`, kind: "version", key, weight: 1 }] : [];
}

function innerTraits(key: string, value: Value): Trait[] {
  const keys = outerKeys(value).filter((inner) => !isDataKey(inner));
  return keys.slice(0, MOST_INNER).map((inner) => ({
    id: `${key} has ${inner}`,
    kind: "inner",
    key,
    weight: INNER_SHARE * weighKey(inner),
  }));
}
