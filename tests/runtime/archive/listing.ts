// Lists archives that are in memory, as -z does.
import { HOST } from "../../../src/cli/platform.ts";
import { createInspector } from "../../../src/collection/inspect/inspector.ts";
import { warningsOf } from "../../../src/collection/record.ts";
import { registryOf } from "../support.ts";

export const POINT = '{"type": "Point", "coordinates": [1, 2]}';
export const THREE = ["a", "b", "c"].map((name) => [name, POINT.replace("1", `"${name}${name}"`)]);
export const STAMP = "20200102030405";

const registry = registryOf([
  { id: "local/p", name: "P", markers: [{ KEY: "type", IS: "Point" }] },
]);

/** The path is always `x`, and `name` is what the file is called. */
export function listerFor(options = {}) {
  const inspect = createInspector(registry, { archives: true, ...options }, HOST);
  return (archive, name = "x") => {
    const bytes = Buffer.from(archive);
    const read = (buffer, position) =>
      buffer.subarray(0, bytes.copy(buffer, 0, Math.min(position, bytes.length)));
    const file = { path: "x", name, open: () => ({ size: bytes.length, read, close() {} }) };
    return [...inspect.withMembers(file, inspect(file))].map((record) => ({
      ...record,
      warnings: warningsOf(record),
    }));
  };
}

export const recordsOf = (archive, { name, ...options }: { name?: string } = {}) =>
  listerFor(options)(archive, name);

/** A line for each record: its path, whether it is named, and its warnings. */
export const linesOf = (archive, options?) =>
  recordsOf(archive, options).map(({ path, matches, warnings }) =>
    [path.replace(`${STAMP}/`, ""), ...matches.map(({ name }) => name), ...warnings].join(" | "),
  );

export function changed(bytes, at) {
  const copy = Buffer.from(bytes);
  copy[typeof at === "string" ? copy.indexOf(at) : at] ^= 0x04;
  return copy;
}
