import { createHash } from "node:crypto";
import { parsePattern } from "../../src/language/parse-pattern.ts";
import { zipWith } from "../support/containers.ts";
import { library, run } from "./installation.ts";

const EXPORTED = "name version description pronom wikidata loc archive_team rfc mime markers";

const parsed = new WeakMap();

const identifiers = new WeakMap();

/** The identifier that knows these entries alone. */
export function identifierOf(sources) {
  if (!identifiers.has(sources))
    identifiers.set(sources, library.createIdentifier({ patterns: sources, builtin: false }));
  return identifiers.get(sources);
}

export function documentsOf(source) {
  if (!parsed.has(source)) parsed.set(source, parsePattern(source).entries[0]);
  return parsed.get(source);
}

/**
 * What each of these entries means when they alone are loaded: a digest of its record in
 * `--export`, and the answers for its examples and near misses. `folder` holds the same files.
 */
export function meaningsOf(sources, folder) {
  const identify = identifierOf(sources);
  const answer = (bytes) =>
    identify(bytes)
      .formats.map(({ id }) => id)
      .join(" ");
  const records = JSON.parse(run("jsonid --no-builtin --registry . --export", folder).stdout);
  return sources.map((source) => {
    const { id, name, examples, nearMisses, container } = documentsOf(source);
    const answerTo = (text) => answer(container ? zipped(text, container) : Buffer.from(text));
    // The entries of the four syntaxes are not exported.
    const record = records.find(({ identifier }) => identifier === id);
    const fields = JSON.stringify(EXPORTED.split(" ").map((field) => record?.[field]));
    return {
      id,
      name,
      record: createHash("sha256").update(fields).digest("hex").slice(0, 12),
      examples: examples.map(answerTo),
      nearMisses: nearMisses.map(answerTo),
    };
  });
}

/** The ZIP file in which this text is the member that is tested. */
function zipped(text, { members, requires }) {
  const pathOf = (member) => member.replace("*", "top");
  const others = requires.map((path) => [pathOf(path), ""]);
  return zipWith({ ...Object.fromEntries(others), [pathOf(members[0])]: text });
}
