// Imports only types, so that the command line can list the targets without loading the compiler.
import type { UtfEncoding } from "../../encodings/utf.ts";
import type { ContainerEntry } from "../../language/container.ts";
import type { ContainerSignature, SignatureFile } from "../../signature/model.ts";
import type { Engine } from "../bytes/tuning.ts";
import type { CompactForm } from "../compact/compact-form.ts";
import type { Format } from "../formats.ts";
import type { PlannedEntry } from "../plan-entries.ts";
import type { Priorities } from "../priorities/graph.ts";

export interface TargetTraits {
  /** What to call the output when the user does not. */
  readonly fileName: string;
  readonly mediaType: string;
  /** Whether the options of these names mean anything to it. */
  readonly takesMerge?: true;
  readonly takesStrictLayout?: true;
  readonly takesWholeFile?: true;
  /** Whose matcher its byte signatures are shaped for. */
  readonly engine?: Engine;
  /** Its file joins PRONOM's formats even when no release is given to merge with. */
  readonly besidePronom?: true;
  /** It has a part in naming the formats that are ZIP files. */
  readonly namesContainers?: true;
  /** See `GroupOptions` and `RankOptions`. */
  readonly needsBaselines?: true;
  readonly overrules?: true;
}

const XML = { mediaType: "application/xml", takesStrictLayout: true } as const;
const EXTENSION = { ...XML, besidePronom: true, overrules: true } as const;

const TRAITS = {
  droid: { ...XML, fileName: "jsonid_pronom.xml", takesMerge: true, namesContainers: true },
  siegfried: {
    ...EXTENSION,
    fileName: "jsonid_siegfried.xml",
    takesMerge: true,
    takesWholeFile: true,
    engine: "siegfried",
    namesContainers: true,
  },
  fido: { ...EXTENSION, fileName: "jsonid_fido.xml", needsBaselines: true },
  tika: { ...XML, fileName: "custom-mimetypes.xml" },
  pronom: { fileName: "jsonid_submission.json", mediaType: "application/json", besidePronom: true },
  hex: { fileName: "jsonid_sequences.txt", mediaType: "text/plain" },
  container: {
    ...XML,
    fileName: "jsonid_container.xml",
    takesMerge: true,
    takesWholeFile: true,
    namesContainers: true,
  },
} as const;

export type Target = keyof typeof TRAITS;
export const TARGET_TRAITS: Readonly<Record<Target, TargetTraits>> = TRAITS;
export const TARGETS = Object.keys(TRAITS) as readonly Target[];

/** What every target is given. It pays for a function's stage only by calling it. */
export interface Job {
  /** The entries that have byte signatures, in their intermediate form. */
  readonly planned: readonly PlannedEntry[];
  /** The entries that have container signatures. */
  readonly containers: readonly ContainerEntry[];
  readonly encodings: readonly UtfEncoding[];
  readonly formats: readonly Format[];
  /** Ours and the official ones together. */
  readonly priorities: Priorities;
  /** PRONOM's formats: the release in `merge`, or else those built in. */
  readonly official?: SignatureFile;
  /** The text of PRONOM's signature file, or of its container file for that target. */
  readonly merge?: string;
  /** The formats and their guesses by extension, with byte signatures. */
  signatureFile(): SignatureFile;
  containerSignatures(engine: Engine): ContainerSignature[];
  /** One for each of `planned`. */
  compactForms(): CompactForm[];
}

export interface Output {
  readonly text: string;
  /** What the user should know of this output, each on one line. */
  readonly notes: readonly string[];
}
