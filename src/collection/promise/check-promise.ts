// Content alone cannot show that a file of NULs was once GeoJSON. Its name can.
import { firstBytes, sourceOf } from "../../encodings/chunks.ts";
import { detectUtf } from "../../encodings/utf.ts";
import { isCoreId, type Registry } from "../../language/entry.ts";
import { SYNTAX_FACTS, type Syntax } from "../../language/syntaxes.ts";
import type { SeekableSource } from "../../runtime/archive/seekable.ts";
import { seekableOf } from "../../runtime/archive/seekable-of.ts";
import { directoryOf, isZip } from "../../runtime/archive/zip/directory.ts";
import { pathOf, spellingsOf } from "../../runtime/archive/zip/member-paths.ts";
import { readEntry } from "../../runtime/archive/zip/read-entry.ts";
import { isBinary, OPENING_SIZE, openingOf } from "../../runtime/decode/opening.ts";
import { type Finding, findingFor, kindOf } from "../../runtime/findings.ts";
import type { Identification } from "../../runtime/identifier.ts";
import { EVERYTHING } from "../../runtime/match/selection.ts";
import { type ReadOptions, type ReadSettings, settingsOf } from "../../runtime/settings.ts";
import { unwrap } from "../../runtime/unwrap/compressions.ts";
import { contentOpenedBy } from "./other-content.ts";
import { createPromises, type Promised } from "./promises.ts";

type File = Uint8Array | SeekableSource;

/** Gives what was found, with a finding more if the content breaks the promise of its name. */
export type PromiseCheck = (file: File, found: Identification, name?: string) => Identification;

export function createPromiseCheck(registry: Registry, options: ReadOptions): PromiseCheck {
  const promiseOf = createPromises(registry);
  const settings = settingsOf(options, EVERYTHING);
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
  const { syntax, compression, matches, mime, findings } = found;
  if (syntax ? keeps(promised, syntax) : matches.length > 0 && promised.containers.length > 0)
    return;
  if (mime === "inode/x-empty" || findings.some((each) => kindOf(each) !== "note")) return;
  // What a flag has turned off was never tried.
  if (promised.syntaxes.some((each) => !settings.syntaxes.includes(each))) return;
  if (compression && !settings.syntaxes.includes("jsonl")) return;
  try {
    if (promised.containers.length > 0 && isZip(firstBytes(sourceOf(file), 8)))
      return readContainer(promised, file, settings);
    if (promised.isShared) return;
    const head = firstBytes(unwrap(sourceOf(file), compression, settings), OPENING_SIZE);
    return judge(promised, head, found);
  } catch (error) {
    return findingFor(error);
  }
}

function keeps({ syntaxes }: Promised, syntax: Syntax): boolean {
  const { family } = SYNTAX_FACTS[syntax];
  // JSON is YAML too.
  return syntaxes.some(
    (each) => SYNTAX_FACTS[each].family === family || (each === "yaml" && syntax === "json"),
  );
}

/** A whole ZIP file that matches no rule may be a version that we do not know. */
function readContainer(
  { containers }: Promised,
  file: File,
  settings: ReadSettings,
): Finding | undefined {
  const zip = seekableOf(file, settings);
  const wanted = containers.flatMap(({ container }) => container?.members ?? []);
  let telling: Parameters<typeof readEntry>[1] | undefined;
  for (const member of directoryOf(zip)) {
    if (spellingsOf(pathOf(member)).some((path) => wanted.includes(path))) telling ??= member;
  }
  if (!telling) return undefined;
  try {
    for (const _ of readEntry(zip, telling, settings));
    return undefined;
  } catch (error) {
    return { ...findingFor(error), member: pathOf(telling) };
  }
}

/** What is left of a text in each syntax when its start is lost. */
const REMAINS: Readonly<Record<string, RegExp>> = {
  json: /"\s*:\s*["[{\dtfn-]|["\d}\]]\s*[}\]]\s*[,}\]]|^[^[{]*["\d\s][}\]]\s*$/,
  xml: /^[^<].*<\/[\w:.-]+>/s,
};

function judge(promised: Promised, head: Uint8Array, found: Identification): Finding {
  const { extension, syntaxes } = promised;
  const [syntax] = syntaxes;
  const other = (content: string): Finding => ({
    code: "other-content",
    extension,
    promised: syntax ? SYNTAX_FACTS[syntax].name : "a ZIP file",
    content,
  });
  if (head.length === 0) return { code: "no-content", holds: "nothing once decompressed" };
  if (head.every((byte) => byte === 0)) return { code: "zeroed" };
  const known = contentOpenedBy(head);
  if (known) return other(known);
  const { encoding } = detectUtf(head);
  const { text, isWhole } = openingOf(head, encoding);
  const format = found.matches.find(({ entry }) => !isCoreId(entry.id));
  if (format) return other(format.entry.name);
  const binary = isBinary(head, encoding);
  if (isWhole && !binary && /^\s*$/.test(text))
    return { code: "no-content", holds: "only white space" };
  if (isWhole && !binary && !/^\s*[^\s#]/m.test(text) && (syntax === "yaml" || syntax === "toml"))
    return { code: "no-content", holds: "only comments" };
  if (syntax) {
    const { family } = SYNTAX_FACTS[syntax];
    const fault = found.faults?.[family];
    const remains = REMAINS[family];
    if (remains ? remains.test(text) : fault) {
      const cause = fault ?? (binary ? "it holds binary data" : "its start is lost or damaged");
      return { code: "invalid-syntax", syntax, cause };
    }
  }
  if (found.syntax) return other(SYNTAX_FACTS[found.syntax].name);
  return other(binary ? "binary data" : "other text");
}
