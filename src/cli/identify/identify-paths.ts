import { basename } from "node:path";
import {
  createFormatter,
  type FormatOptions,
  type Formatter,
  footerParts,
  isPeerFormat,
  lengthOf,
} from "../../collection/formats.ts";
import type { InspectOptions } from "../../collection/inspect/inspector.ts";
import { type FileRecord, warningsOf } from "../../collection/record.ts";
import { createSummary } from "../../collection/summary.ts";
import type { Registry } from "../../language/entry.ts";
import type { Finding } from "../../runtime/findings.ts";
import type { StudyFlags } from "../collection/study.ts";
import { Failure } from "../failure.ts";
import { type FoundFile, identityOf } from "../walk.ts";
import { inspectAll } from "./inspect-all.ts";
import { type ListOptions, listFiles } from "./list-files.ts";
import { ScanOutput } from "./output.ts";
import { scanOf } from "./scan-of.ts";

export interface IdentifyOptions extends ListOptions, InspectOptions, FormatOptions, StudyFlags {
  readonly summary?: boolean;
  readonly debug?: boolean;
}

/**
 * Prints what each file is.
 * @throws Failure, once all else is done, if a path led nowhere or no file could be read.
 */
export async function identifyPaths(
  registry: Registry,
  paths: readonly string[],
  options: IdentifyOptions,
): Promise<void> {
  const isStudied = options.report !== undefined || options.discover !== undefined;
  const studies = isStudied ? await import("../collection/study.ts") : undefined;
  const study = studies?.startStudy(paths, options);
  const failures = new Set<string>();
  const list = () => listFiles(paths, options, ({ message }) => failures.add(message));
  const { files, pathWidth, total } = isPadded(options) ? survey(list) : { files: list() };
  const formatter = await formatterFor(registry, paths, options, pathWidth);
  const output = new ScanOutput();
  const counts = { read: 0, unread: 0 };
  output.write(formatter.header ?? "");
  try {
    for await (const records of inspectAll(files, registry, { ...options, ...study?.needs })) {
      for (const found of records) {
        // The page's search for duplicates must not add a checksum that nobody asked for.
        const asked = study && !options.hash ? { ...found, hash: undefined } : found;
        const record = options.obfuscate ? obfuscated(asked) : asked;
        study?.add(found, record.path);
        counts[record.mime ? "read" : "unread"]++;
        for (const message of messagesFor(record, options)) output.warn(message);
        // A summary names no file, and needs the true paths and findings to count by.
        output.write(formatter.row(options.summary ? found : record));
      }
      output.advance(records.filter(({ parent }) => !parent).length, total);
    }
    for (const part of footerParts(formatter)) {
      output.write(part);
      output.advance(0, total);
    }
  } finally {
    output.flush();
  }
  const advice = formatter.advice?.();
  if (advice) output.warn(advice);
  if (study) await studies?.finishStudy(study, registry, paths, options, [...failures]);
  if (counts.unread > 0 && counts.read === 0) failures.add("no file could be read");
  if (failures.size > 0) throw new Failure([...failures].join("; "));
}

export async function formatterFor(
  registry: Registry,
  paths: readonly string[],
  options: IdentifyOptions,
  pathWidth = 0,
): Promise<Formatter> {
  if (options.summary) return createSummary(options, identityOf);
  const scan = await scanOf(registry, options);
  if (options.format === "premis") {
    const { createPremisFormatter } = await import("../../collection/premis.ts");
    const { createSpool } = await import("../spool.ts");
    return createPremisFormatter(scan, createSpool());
  }
  if (!isPeerFormat(options.format)) return createFormatter(options, scan, pathWidth);
  const { createPeerFormatter } = await import("./peer-formatter.ts");
  return createPeerFormatter(options.format, scan, paths);
}

/** Only jsonid's own layout is padded, and a list of names may be too long to wait for. */
function isPadded({ format, agentout, summary, obfuscate, filesFrom }: IdentifyOptions): boolean {
  return format === "text" && !agentout && !summary && !obfuscate && filesFrom === undefined;
}

/** Past this many files, walking twice is better than remembering them. */
const MAX_REMEMBERED = 20_000;

/** jsonid pads paths to the longest base name, which takes a walk before the first result. */
function survey(list: () => Iterable<FoundFile>) {
  const files: FoundFile[] = [];
  let pathWidth = 0;
  let total = 0;
  for (const file of list()) {
    pathWidth = Math.max(pathWidth, lengthOf(basename(file.path)));
    if (++total <= MAX_REMEMBERED) files.push(file);
  }
  return { files: total > MAX_REMEMBERED ? list() : files, pathWidth, total };
}

/** Warnings can quote content, and those of an unread member can name another, so they go too. */
function obfuscated(record: FileRecord): FileRecord {
  const cause: readonly Finding[] =
    record.parent === undefined ? record.findings : [{ code: "unread-part" }];
  const findings = record.mime ? [] : cause;
  return { ...record, path: crypto.randomUUID(), parent: undefined, modified: undefined, findings };
}

/** Where rows have a field for warnings, stderr gets only those about files left unread. */
function messagesFor(record: FileRecord, { format, summary, debug }: IdentifyOptions): string[] {
  const { path, mime } = record;
  const isShown = format === "text" || format === "droid" || summary || !mime;
  const messages = isShown
    ? warningsOf(record).map((warning) => `warning: ${path}: ${warning}`)
    : [];
  return debug ? [`debug: ${path}: ${mime ?? "not read"}`, ...messages] : messages;
}
