// Reads our fido formats and applies them with JavaScript's expressions, for tests that have only
// Node. tests/engines runs the real fido.
import { XMLParser } from "fast-xml-parser";

const LISTS = ["format", "signature", "pattern", "extension", "has_priority_over"];

export function readFidoFormats(xml) {
  const isArray = (name) => LISTS.includes(name);
  return new XMLParser({ isArray, parseTagValue: false, trimValues: false }).parse(xml).formats
    .format;
}

function toJavaScript(python) {
  const changes = { "\\A": "^", "\\Z": "$", "(?P<": "(?<" };
  const source = python
    .replace(/^\(\?s\)/, "")
    .replace(/\\.|\(\?P<|\(\?P=(\w+)\)/g, (found, name) =>
      name ? `\\k<${name}>` : (changes[found] ?? found),
    );
  return new RegExp(source, "s");
}

/** A function from text or bytes to a PUID for each row that fido would print. */
export function fidoMatcher(xml, window = 131_072) {
  const formats = readFidoFormats(xml);
  return (content) => {
    const text = Buffer.from(content).toString("latin1");
    const passes = ({ position, regex }) =>
      toJavaScript(regex).test(position === "EOF" ? text.slice(-window) : text.slice(0, window));
    const rows = formats.flatMap((format) =>
      (format.signature ?? []).filter(({ pattern }) => pattern.every(passes)).map(() => format),
    );
    return rows
      .map(({ puid }) => puid)
      .filter((puid) => !rows.some((other) => other.has_priority_over?.includes(puid)));
  };
}
