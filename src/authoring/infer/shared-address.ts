// What the addresses under a key such as `$schema` have in common, without their versions.
import type { ValueTest } from "../../language/rule.ts";
import { isCommonWord, wordsOf } from "./weigh-key.ts";

export const ADDRESS: RegExp = /^([a-z][a-z0-9+.-]*:\/\/|urn:)/i;
/** These serve the addresses of many formats. */
const SHARED_HOST =
  /\b(doi|github|githubusercontent|gitlab|purl|schemastore|unpkg|w3|w3id)\.\w+\/?$/;
const ROUTINE_WORD = /^(schemas|master|latest|stable|manifest|contexts|json|jsonld|refs|heads)$/;

export interface AddressTest {
  readonly test: ValueTest;
  readonly weight: number;
  /** The chance that another writer's address fails it. */
  readonly doubt: number;
}

/** The start that they share and, for a format that lodges with a host, its name alone. */
export function addressTests(texts: readonly string[]): AddressTest[] {
  const rests = texts.map(withoutScheme);
  const prefix = commonPrefix(rests);
  const isWhole = rests.every((rest) => /^[/#]?$/.test(rest.slice(prefix.length)));
  const whole = isWhole ? prefix.replace(/[/#]$/, "") : prefix.replace(/[^/#:]*$/, "");
  const host = /^[^/:]*/.exec(whole)?.[0] ?? "";
  const path = beforeVersion(whole.slice(host.length)).replace(/[^/]+\.\w+$/, (file) =>
    isName(file.replace(/\.\w+$/, "")) || SHARED_HOST.test(host) ? file : "",
  );
  const isLodger = host.length < 4 || SHARED_HOST.test(host);
  const name = isLodger ? sharedName(rests) : undefined;
  const byName: AddressTest[] = name
    ? [{ test: { op: "CONTAINS", text: name }, weight: 7, doubt: 0.08 }]
    : [];
  if (isLodger && path.length <= 1) return byName;
  const [scheme, ...others] = new Set(
    texts.map((each) => each.slice(0, each.length - withoutScheme(each).length)),
  );
  // An address in http is likely to be met in https too.
  const test: ValueTest =
    others.length === 0 && scheme !== "http://"
      ? { op: "STARTSWITH", text: scheme + host + path }
      : { op: "CONTAINS", text: host + path };
  return [{ test, weight: path.length > 1 ? 9 : 7, doubt: isLodger ? 0.22 : 0.15 }, ...byName];
}

/** A format that moves from host to host keeps its name, most often last in the path. */
function sharedName(addresses: readonly string[]): string | undefined {
  const paths = addresses.map((address) => address.replace(/^[^/]*|\.[a-z]+#?$/g, ""));
  const steps = (paths[0] ?? "").split("/").map((step) => /^[\p{L}-]*\p{L}/u.exec(step)?.[0] ?? "");
  const shared = steps.filter((step) => isName(step) && paths.every((path) => path.includes(step)));
  const name = shared.at(-1)?.replace(/-v$/, "");
  return name && name.length >= 8 ? name : undefined;
}

function isName(text: string): boolean {
  const isOwn = (word: string) =>
    word.length > 2 && !isCommonWord(word) && !ROUTINE_WORD.test(word);
  return wordsOf(text).some(isOwn);
}

export function withoutScheme(text: string): string {
  return text.replace(/^https?:\/\//, "");
}

/** `/schema/vega/v5.json` gives `/schema/vega/`. A year, as in `/2018/credentials`, is kept. */
export function beforeVersion(text: string): string {
  const at = text.search(/(?<=[^\p{L}\d])(v\d|v$|draft|\d{1,3}(?![\p{L}\d])|\d{4}-\d\d)/u);
  return at < 0 ? text : text.slice(0, at);
}

export function commonPrefix(texts: readonly string[]): string {
  const chars = [...(texts[0] ?? "")];
  while (!texts.every((text) => text.startsWith(chars.join("")))) chars.pop();
  return chars.join("");
}
