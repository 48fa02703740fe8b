import { enrichDroidCsv, isDroidHeader } from "./droid-csv.ts";
import { enrichDroidJson, isDroidJson } from "./droid-json.ts";
import { type Enrichment, ReportError } from "./report.ts";
import { enrichSiegfriedCsv, isSiegfriedHeader } from "./siegfried-csv.ts";
import { enrichSiegfriedJson, isSiegfriedJson } from "./siegfried-json.ts";
import { enrichSiegfriedYaml, isSiegfriedYaml } from "./siegfried-yaml.ts";
import { SEPARATORS, Table } from "./table.ts";

/** A title or a `sep=;` may come before a header, but not pages of them. */
const MAX_PREAMBLE_LINES = 50;

/**
 * The same report in pieces, with better answers where there are any. The first chunk must be long
 * enough to show which kind of report it is.
 * @throws ReportError
 */
export function* rewriteReport(
  chunks: IterableIterator<string>,
  enrichment: Enrichment,
): Generator<string> {
  const start: string = chunks.next().value ?? "";
  function* from(offset: number) {
    yield start.slice(offset);
    yield* chunks;
  }
  if (isSiegfriedJson(start)) return yield* enrichSiegfriedJson(from(0), enrichment);
  if (isSiegfriedYaml(start)) return yield* enrichSiegfriedYaml(from(0), enrichment);
  if (isDroidJson(start)) return yield* enrichDroidJson(from(0), enrichment);
  const tables = SEPARATORS.map((separator) => new Table(separator));
  let offset = 0;
  for (const line of start.split(/(?<=\n|\r(?!\n))/, MAX_PREAMBLE_LINES)) {
    offset += line.length;
    for (const table of tables) {
      const header = table.rowOf(line);
      const isDroid = isDroidHeader(header);
      if (!isDroid && !isSiegfriedHeader(header)) continue;
      yield start.slice(0, offset);
      const enrich = isDroid ? enrichDroidCsv : enrichSiegfriedCsv;
      return yield* enrich(from(offset), table, header, enrichment);
    }
  }
  throw new ReportError(whyUnknown(start));
}

function whyUnknown(start: string): string {
  if (start.trim() === "") return "it is empty";
  if (start.startsWith("PK\x03\x04")) {
    return "it is a ZIP file, as a DROID profile or a workbook is: export it as CSV";
  }
  return "it is neither a DROID CSV or JSON export, with the columns PUID and URI or FILE_PATH, nor sf's CSV, JSON or YAML";
}
