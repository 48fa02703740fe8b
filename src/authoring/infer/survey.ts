import { type Diagnostic, PatternError } from "../../language/diagnostic.ts";
import { type Entry, isCoreId, type Registry } from "../../language/entry.ts";
import type { Syntax } from "../../language/syntaxes.ts";
import type { ParsedDocument } from "../../runtime/document.ts";
import { describeFinding } from "../../runtime/findings.ts";
import { createMatcher } from "../../runtime/match/matcher.ts";
import type { ReadOptions } from "../../runtime/settings.ts";
import { whyUnparsed } from "../judge/judge-by-parsing.ts";
import { documentOf, type NamedBytes } from "./named-bytes.ts";
import { leftOut, reportGuessedCharset } from "./remarks.ts";
import { outerKeys, type Specimen, shapeOf, specimenOf } from "./specimen.ts";

/** The little that is remembered of every sample. */
export interface Sample {
  readonly file: NamedBytes;
  readonly syntax: Syntax;
  readonly hasComments: boolean;
  /** What the registry calls it. */
  readonly formats: readonly Entry[];
}

export interface Survey {
  readonly samples: readonly Sample[];
  /** The samples that the rule is first made from. The others only check it. */
  readonly specimens: ReadonlyMap<Sample, Specimen>;
  readonly remarks: readonly Diagnostic[];
}

/** So many are taken at even steps, and so many again for having their keys in a new order. */
const MOST_SPECIMENS = 24;

export function survey(
  files: readonly NamedBytes[],
  registry: Registry,
  options: ReadOptions,
): Survey {
  const match = createMatcher(registry);
  const step = Math.ceil(files.length / MOST_SPECIMENS);
  const [specimens, shapes] = [new Map<Sample, Specimen>(), new Set<string>()];
  const remarks: Diagnostic[] = [];
  const samples = files.flatMap((file, at) => {
    const document = documentOf(file, options);
    const fault = document.syntax ? whyUnusable(document) : whyUnparsed(document);
    if (fault) remarks.push(leftOut(file, fault));
    if (fault || !document.syntax) return [];
    const { value, syntax, dialect } = document;
    remarks.push(...reportGuessedCharset(file, document));
    const formats = match(value, syntax).matches.flatMap(({ entry }) =>
      isCoreId(entry.id) ? [] : entry,
    );
    const sample = {
      file,
      syntax,
      formats,
      hasComments: dialect === "jsonc" || dialect === "json5",
    };
    const shape = shapes.size < MOST_SPECIMENS ? shapeOf(value) : undefined;
    if (at % step === 0 || (shape !== undefined && !shapes.has(shape))) {
      specimens.set(sample, specimenOf(document, document.size));
      if (shape !== undefined) shapes.add(shape);
    }
    return sample;
  });
  const strays = straysAmong(samples);
  for (const stray of strays) {
    specimens.delete(stray);
    const why = `it is ${stray.syntax === "xml" ? "" : "not "}XML, unlike most of the samples`;
    remarks.push(leftOut(stray.file, why));
  }
  return { samples: samples.filter((sample) => !strays.has(sample)), specimens, remarks };
}

/** One rule cannot be for XML and for another syntax. @throws PatternError if neither prevails. */
function straysAmong(samples: readonly Sample[]): Set<Sample> {
  const xml = samples.filter(({ syntax }) => syntax === "xml");
  const rest = samples.filter(({ syntax }) => syntax !== "xml");
  const fewer = xml.length < rest.length ? xml : rest;
  if (fewer.length <= samples.length / 3) return new Set(fewer);
  const message = `some samples are XML, such as ${xml[0]?.file.name}, and some are not, such as ${rest[0]?.file.name}`;
  const hint = "a rule is for XML alone or not for XML, so infer one from each set of files";
  throw new PatternError([{ severity: "error", code: "mixed-syntaxes", message, hint }]);
}

function whyUnusable({ value, wellFormed, findings }: ParsedDocument): string | undefined {
  if (!wellFormed)
    return `it is damaged, so keys may be missing (${findings.map(describeFinding).join("; ")})`;
  if (outerKeys(value).length > 0) return undefined;
  return "it has no keys at its root, or in the first element of its root";
}
