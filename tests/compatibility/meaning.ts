import { createHash } from "node:crypto";
import { parsePattern } from "../../src/language/parse-pattern.ts";
import { library, run } from "./installation.ts";

const EXPORTED = "name version description pronom wikidata loc archive_team rfc mime markers";

export function documentsOf(source) {
  const [{ id, name, examples, nearMisses }] = parsePattern(source).entries;
  return { id, name, examples, nearMisses };
}

/**
 * What each of these entries means when they alone are loaded: a digest of its record in
 * `--export`, and the answers for its examples and near misses. `folder` holds the same files.
 */
export function meaningsOf(sources, folder) {
  const identify = library.createIdentifier({ patterns: sources, builtin: false });
  const answer = (text) =>
    identify(Buffer.from(text))
      .formats.map(({ id }) => id)
      .join(" ");
  const records = JSON.parse(run("jsonid --no-builtin --registry . --export", folder).stdout);
  return sources.map((source) => {
    const { id, name, examples, nearMisses } = documentsOf(source);
    // The entries of the four syntaxes are not exported.
    const record = records.find(({ identifier }) => identifier === id);
    const fields = JSON.stringify(EXPORTED.split(" ").map((field) => record?.[field]));
    return {
      id,
      name,
      record: createHash("sha256").update(fields).digest("hex").slice(0, 12),
      examples: examples.map(answer),
      nearMisses: nearMisses.map(answer),
    };
  });
}
