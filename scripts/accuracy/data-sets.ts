import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { isCoreId } from "../../src/language/entry.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import type { Match } from "../../src/runtime/match/matcher.ts";
import { sharedFiles, sharedPath } from "../../tests/support/shared-data.ts";
import type { Answer, NamedFile } from "./judge.ts";

const identifier = createIdentifier(builtinRegistry);

/** What the identifier calls each file in a folder of the shared data. */
export function identifyDataSet(name: string): NamedFile[] {
  const root = sharedPath(name);
  return sharedFiles(name).map((file) => {
    const { matches, allMatches } = identifier.identify(readFileSync(file));
    const path = relative(root, file).replaceAll(sep, "/");
    return { path, ids: formatIds(matches), allIds: formatIds(allMatches) };
  });
}

function formatIds(matches: readonly Match[]): string[] {
  return matches.map(({ entry }) => entry.id).filter((id) => !isCoreId(id));
}

/** Each format that jsonid was recorded as reporting for a file of the data set. */
export function readJsonidAnswers(name: string): Answer[] {
  const lines = readFileSync(sharedPath(`${name}.jsonid.tsv`), "utf8").split(/\r?\n/);
  return lines.flatMap((line) => {
    const path = line.slice(`${name}/`.length, line.indexOf("\t"));
    return (line.match(/(?<=ref=)jrid:\d+/g) ?? []).map((id) => ({ path, id }));
  });
}
