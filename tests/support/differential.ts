// Holds what an engine says of a round's files against what the parser says.
import { reportExposure } from "../../src/authoring/syntax/json/exposure.ts";
import { AUTHORING } from "../../src/authoring/syntax/syntaxes.ts";
import { planEntry } from "../../src/compiler/plan-entries.ts";
import { isCoreId } from "../../src/language/entry.ts";
import { buildRegistry } from "../../src/language/registry.ts";
import { readDocument } from "../../src/runtime/document.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { entryOf } from "./patterns.ts";

const idsOf = (matches) => matches.map(({ entry }) => entry.id).filter((id) => !isCoreId(id));

/**
 * Gives a function from a file, and the ids of all the signatures that match it, to its faults.
 * `parsed` is the parser's answer, before priorities and after.
 */
export function refereeOf(patterns) {
  const registry = buildRegistry(patterns.map(entryOf));
  const { identify } = createIdentifier(registry);

  function parsed({ bytes }) {
    const { allMatches, matches } = identify(bytes);
    return { all: idsOf(allMatches), best: idsOf(matches) };
  }

  function isAccountedFor(id, { syntax, records }) {
    const entry = registry.entries.find((each) => each.id === id);
    if (!syntax) return false;
    const planned = planEntry(entry);
    const isWarned = () => reportExposure(planned).some(({ code }) => code === "names-json-lines");
    if (!entry.syntaxes.includes(syntax) && !(syntax === "jsonl" && isWarned())) return false;
    return AUTHORING[syntax].signatures.isKnownOverMatch(planned, records);
  }

  function faults(file, found) {
    const { all } = parsed(file);
    const told = (fault) => (id) => {
      const pattern = patterns.find((each) => each.id === id);
      return JSON.stringify({ fault, pattern, encoding: file.encoding, text: file.text });
    };
    const isWrong = (id) => !all.includes(id) && !isAccountedFor(id, readDocument(file.bytes));
    return [
      ...all.filter((id) => !found.includes(id)).map(told("missed")),
      ...found.filter(isWrong).map(told("named in silence")),
    ];
  }

  return { parsed, faults };
}
