// What the addresses under a key such as `$schema` have in common, without their versions.
import { isRareWord, wordsOf } from "../../language/common-words.ts";
import type { ValueTest } from "../../language/rule.ts";

export const ADDRESS: RegExp = /^([a-z][a-z0-9+.-]*:\/\/|urn:)/i;
/** These serve the addresses of many formats. */
const SHARED_HOST =
  /\b(doi|github|githubusercontent|gitlab|purl|schemastore|unpkg|w3|w3id)\.\w+\/?$/;

/** A test of the start that they share or, on a host that serves many formats, of the name alone. */
export function addressTest(texts: readonly string[]): ValueTest | undefined {
  const rests = texts.map(withoutScheme);
  const prefix = commonPrefix(rests);
  const isWhole = rests.every((rest) => /^[/#]?$/.test(rest.slice(prefix.length)));
  const whole = isWhole ? prefix.replace(/[/#]$/, "") : prefix.replace(/[^/#:]*$/, "");
  const host = /^[^/:]*/.exec(whole)?.[0] ?? "";
  const isShared = host.length < 4 || SHARED_HOST.test(host);
  const name = isShared ? sharedName(rests) : undefined;
  if (name) return { op: "CONTAINS", text: name };
  // A file name such as `schema.json` is where a version may come to stand.
  const path = beforeVersion(whole.slice(host.length)).replace(/([^/]+)\.\w+$/, (file, stem) =>
    isShared || wordsOf(stem).some(isRareWord) ? file : "",
  );
  if (isShared && path.length <= 1) return undefined;
  const [scheme, ...others] = new Set(texts.map((text) => /^https?:\/\//.exec(text)?.[0] ?? ""));
  // An address in http is likely to be met in https too.
  return others.length === 0 && scheme !== "http://"
    ? { op: "STARTSWITH", text: scheme + host + path }
    : { op: "CONTAINS", text: host + path };
}

/** A format that moves from host to host keeps its name, which comes last in the path. */
function sharedName(addresses: readonly string[]): string | undefined {
  const last = addresses[0]?.split("/").findLast((step) => /^\p{L}{2}/u.test(step));
  const name = /^\p{L}{8,}(?=(-v?\d.*|\.json(ld)?)?$)/u.exec(last ?? "")?.[0];
  const isShared = name && addresses.every((address) => address.includes(name));
  return isShared && wordsOf(name).some(isRareWord) ? name : undefined;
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
