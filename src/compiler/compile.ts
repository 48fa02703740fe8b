import type { ContainerEntry } from "../language/container.ts";
import { type Diagnostic, throwOnErrors } from "../language/diagnostic.ts";
import type { Entry, Registry } from "../language/entry.ts";
import { buildRegistry, reportUnknownSuperseded } from "../language/registry.ts";
import { reportWeakRule } from "../language/strength.ts";
import type { SignatureFile } from "../signature/model.ts";
import { compactForm } from "./compact/compact-form.ts";
import { addContainers } from "./containers/add-containers.ts";
import { withPlaceholder } from "./containers/container-formats.ts";
import { containerSignatures } from "./containers/member-signatures.ts";
import {
  containerNotes,
  reportLooseRequirements,
  reportWrongTarget,
} from "./containers/report-containers.ts";
import { describeFormats, groupEntries, guessesFor } from "./formats.ts";
import { OFFICIAL_FORMATS, OFFICIAL_JSON_FORMATS, officialExcerpt } from "./official/formats.ts";
import { readRelease } from "./official/release.ts";
import { REPEATED_ZIP_FORMATS } from "./official/zip-formats.ts";
import { type CompileOptions, withDefaults } from "./options.ts";
import { type FormatDetails, withDetails } from "./pattern-details.ts";
import { planEntries, planEntry, signableContainers } from "./plan-entries.ts";
import { findLookAlikes, reportLookAlikes } from "./priorities/look-alikes.ts";
import { rank } from "./priorities/rank.ts";
import { reportApproximations, reportImpossibleRule } from "./report-plan.ts";
import { type SignedEntry, signEntries } from "./sign-entries.ts";
import { buildSignatureFile } from "./signature-file.ts";
import { writeContainers } from "./targets/container/write.ts";
import { writeDroid } from "./targets/droid/write.ts";
import { writeFido } from "./targets/fido/write.ts";
import { writeHex } from "./targets/hex/write.ts";
import { writePronom } from "./targets/pronom/write.ts";
import { writeSiegfried } from "./targets/siegfried/write.ts";
import { type Job, type Output, TARGET_TRAITS, type Target } from "./targets/target.ts";
import { writeTika } from "./targets/tika/write.ts";

export interface Compilation extends Output {
  /** The signatures for plain files, each entry under its own id. They are made when first asked for. */
  readonly file: SignatureFile;
  readonly warnings: readonly Diagnostic[];
}

const WRITERS: Readonly<Record<Target, (job: Job) => Output>> = {
  droid: writeDroid,
  siegfried: writeSiegfried,
  fido: writeFido,
  tika: writeTika,
  pronom: writePronom,
  hex: writeHex,
  container: writeContainers,
};

/**
 * From rules to a tool's file: lower, check, rank, describe, encode, write.
 * @param write takes the place of the target's own writer.
 * @throws PatternError for a rule that nothing can match, or that the target cannot take.
 * @throws SignatureFileError for a file that cannot be merged with.
 * @throws TypeError for an option that makes no sense.
 */
export function compile(
  given: Registry,
  options: CompileOptions = {},
  write?: (job: Job) => Output,
): Compilation {
  const { target, encodings, merge, officialContainers, wholeFile } = withDefaults(options);
  const { engine, besidePronom, needsBaselines, overrules, namesContainers } =
    TARGET_TRAITS[target];
  const registry = options.strictLayout ? withStrictLayout(given) : given;

  const planned = planEntries(registry);
  const containers = signableContainers(registry);
  const all = [...planned, ...containers.map(planEntry)];
  throwOnErrors(all.flatMap(reportImpossibleRule));
  const lookAlikes = findLookAlikes(all.filter(({ plan }) => plan.variants.length > 0));
  const rules = { registry, planned, lookAlikes };
  const warnings = [
    ...reportUnknownSuperseded(registry),
    ...all.flatMap((each) => [...reportWeakRule(each.entry), ...reportApproximations(each)]),
    ...reportLookAlikes(lookAlikes),
    ...containers.flatMap(reportLooseRequirements),
  ];
  const signable = planned.filter(({ plan }) => plan.variants.length > 0);
  const plain = signable.map(({ entry }) => entry);
  throwOnErrors(reportWrongTarget(target, containers, plain));

  // The target's job ranks and describes beside PRONOM's formats, and that of `file` without them.
  let signed: SignedEntry[] | undefined;
  const jobBeside = (official?: SignatureFile, zipped: readonly ContainerEntry[] = []): Job => {
    const groups = groupEntries(registry, {
      usesPronomIds: official !== undefined,
      needsBaselines: official && needsBaselines,
    });
    const priorities = rank(rules, groups, {
      official,
      overrules: official && overrules,
    });
    const formats = describeFormats(registry, groups, official);
    const around = { rules, formats, priorities, official, officialContainers, engine };
    const zipFormats = addContainers(zipped, around);
    return {
      planned: signable,
      containers: zipped,
      encodings,
      formats,
      priorities,
      official,
      merge,
      signatureFile() {
        signed ??= signEntries(registry, planned, { encodings, engine, wholeFile });
        return buildSignatureFile(
          [...formats, ...guessesFor(formats), ...zipFormats],
          [...signed, ...zipped.map(withPlaceholder)],
          priorities,
        );
      },
      containerSignatures: (shapedFor) =>
        containerSignatures(zipped, { encodings, engine: shapedFor, wholeFile }),
      compactForms: () => signable.map((each) => compactForm(each, encodings)),
    };
  };

  const zipped = namesContainers ? containers : [];
  const release = merge === undefined || target === "container" ? undefined : readRelease(merge);
  const hasXml = registry.entries.some(({ syntaxes }) => syntaxes.includes("xml"));
  const known = hasXml ? OFFICIAL_FORMATS : OFFICIAL_JSON_FORMATS;
  const official =
    release ??
    (besidePronom && officialExcerpt(known, zipped.length > 0 ? REPEATED_ZIP_FORMATS : []));
  const { text, notes } = (write ?? WRITERS[target])(jobBeside(official, zipped));
  return {
    text,
    notes: [...notes, ...(officialContainers ? [] : containerNotes(target, containers))],
    warnings,
    get file() {
      return jobBeside().signatureFile();
    },
  };
}

/** The registry that a pattern makes when it is compiled on its own. */
export function patternRegistry(entries: readonly Entry[], details: FormatDetails = {}): Registry {
  return buildRegistry(entries.map((entry) => withDetails(entry, details)));
}

function withStrictLayout(registry: Registry): Registry {
  return {
    ...registry,
    entries: registry.entries.map((entry) => ({ ...entry, layout: "strict" })),
  };
}
