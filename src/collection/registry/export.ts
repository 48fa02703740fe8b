import { type Entry, formatsIn, type Registry } from "../../language/entry.ts";
import { linksOf } from "../../language/links.ts";
import { writeMarker } from "../../language/write-marker.ts";
import { indentedText } from "../../runtime/analysis/json-text.ts";
import { toValue } from "../../runtime/value.ts";
import { VERSION } from "../../version.ts";
import { taggedDescription, taggedNames } from "./entry-fields.ts";

/** The registry as `jsonid --export` gives it: a header, then every entry but the core ones. */
export function formatExport(registry: Registry, now: Date): string {
  const entries = formatsIn(registry);
  const timestamp = Math.floor(now.getTime() / 1000);
  const header = { jsonid: VERSION, entries: entries.length, timestamp };
  return `${[...indentedText(toValue([header, ...entries.map(exported)]))].join("")}\n`;
}

function exported(entry: Entry): object {
  const { pronom = "", wikidata = "", loc = "", archive_team = "", rfc = "" } = linksOf(entry);
  return {
    identifier: entry.id,
    name: taggedNames(entry),
    version: entry.version ?? null,
    description: taggedDescription(entry),
    pronom,
    wikidata,
    loc,
    archive_team,
    rfc,
    mime: entry.mime,
    markers: entry.markers.map(writeMarker),
    // jsonid exports these three without ever filling them in.
    depth: 0,
    additional: "",
    encoding: "",
  };
}
