// Content alone cannot show that a file of NULs was once GeoJSON. Its name can.
import { firstBytes, replayable, sourceOf } from "../../encodings/chunks.ts";
import type { Registry } from "../../language/entry.ts";
import { SYNTAX_FACTS } from "../../language/syntaxes.ts";
import type { SeekableSource } from "../../runtime/archive/seekable.ts";
import { seekableOf } from "../../runtime/archive/seekable-of.ts";
import { directoryOf, isZip, type ZipEntry } from "../../runtime/archive/zip/directory.ts";
import { pathOf, spellingsOf } from "../../runtime/archive/zip/member-paths.ts";
import { readEntry } from "../../runtime/archive/zip/read-entry.ts";
import { OPENING_SIZE } from "../../runtime/decode/opening.ts";
import { type Finding, findingFor, kindOf } from "../../runtime/findings.ts";
import type { Identification } from "../../runtime/identifier.ts";
import { MIB } from "../../runtime/limits.ts";
import { selectionFor } from "../../runtime/match/selection.ts";
import { readContent } from "../../runtime/read-content.ts";
import { type ReadOptions, type ReadSettings, settingsOf } from "../../runtime/settings.ts";
import { unwrap } from "../../runtime/unwrap/compressions.ts";
import { explainBreach } from "./explain-breach.ts";
import { createPromises, type Promised } from "./promises.ts";

type File = Uint8Array | SeekableSource;

/** Gives what was found, with a finding more if the content breaks the promise of its name. */
export type PromiseCheck = (file: File, found: Identification, name?: string) => Identification;

export function createPromiseCheck(registry: Registry, options: ReadOptions): PromiseCheck {
  const promiseOf = createPromises(registry);
  const settings = settingsOf(options, selectionFor([]));
  return (file, found, name = "") => {
    const promised = promiseOf(name);
    const finding = promised && breachOf(promised, file, found, settings);
    return finding ? { ...found, findings: [...found.findings, finding] } : found;
  };
}

function breachOf(
  promised: Promised,
  file: File,
  found: Identification,
  settings: ReadSettings,
): Finding | undefined {
  if (isPlainlyKept(promised, found) || found.mime === "inode/x-empty") return undefined;
  // What a flag has turned off was never tried.
  if (promised.syntaxes.some((each) => !settings.syntaxes.includes(each))) return undefined;
  if (found.compression && !settings.syntaxes.includes("jsonl")) return undefined;
  const source = sourceOf(file);
  try {
    if (promised.containers.length > 0 && isZip(firstBytes(source, 8))) {
      return faultOfZip(promised, file, settings);
    }
    if (promised.isShared && found.syntax !== "yaml") return undefined;
    const head = firstBytes(unwrap(source, found.compression, settings), OPENING_SIZE);
    return explainBreach(promised, head, found);
  } catch (error) {
    const fault = findingFor(error);
    return found.findings.some(({ code }) => code === fault.code) ? undefined : fault;
  }
}

/** Decides from what was found, so that hardly any file is read a second time. */
function isPlainlyKept(
  { extension, syntaxes, containers }: Promised,
  found: Identification,
): boolean {
  const { syntax, matches, wellFormed } = found;
  if (!syntax) return matches.length > 0 && containers.length > 0;
  // Broken JSON often reads as YAML.
  if (syntax === "yaml" && syntaxes.includes("json")) return false;
  if (!syntaxes.some((each) => SYNTAX_FACTS[each].family === SYNTAX_FACTS[syntax].family)) {
    return syntax === "json" && syntaxes.includes("yaml");
  }
  if (syntax !== "xml") return true;
  // An HTML page often reads as XML, whole or not.
  const isOwn = matches.some(({ entry }) => entry.extensions.includes(extension));
  return extension === "xml" ? wellFormed === true : isOwn;
}

/** A whole ZIP file that matches no rule may be a version that we do not know, so it has no fault. */
function faultOfZip(
  { containers, isShared }: Promised,
  file: File,
  settings: ReadSettings,
): Finding | undefined {
  const zip = seekableOf(file, settings);
  const wanted = isShared ? [] : containers.flatMap(({ container }) => container?.members ?? []);
  let telling: ZipEntry | undefined;
  for (const member of directoryOf(zip)) {
    if (spellingsOf(pathOf(member)).some((path) => wanted.includes(path))) telling ??= member;
  }
  if (!telling) return undefined;
  const read = () => readEntry(zip, telling, settings);
  const member = pathOf(telling);
  try {
    // A parser stops at the first bad byte, and the checksum is at the end.
    for (const _ of read());
  } catch (error) {
    return { ...findingFor(error), member };
  }
  const { findings } = readContent(replayable(read, MIB), settings);
  const fault = findings.find((finding) => kindOf(finding) !== "note");
  return fault && { ...fault, member };
}
