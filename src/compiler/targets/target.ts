// Imports only types, so that the command line can list the targets without loading the compiler.
import type { UtfEncoding } from "../../encodings/utf.ts";
import type { Registry } from "../../language/entry.ts";
import type { SignatureFile } from "../../signature/model.ts";
import type { SignedEntry } from "../bytes/sign-entries.ts";
import type { PlannedEntry } from "../plan-entries.ts";

export const TARGETS = ["droid", "siegfried", "fido", "tika", "pronom", "hex"] as const;
export type Target = (typeof TARGETS)[number];

export interface TargetTraits {
  /** What to call the output when the user does not. */
  readonly fileName: string;
  readonly mediaType: string;
  /** Whether the options of these names mean anything to it. */
  readonly takesMerge: boolean;
  readonly takesStrictLayout: boolean;
}

const XML = { mediaType: "application/xml", takesStrictLayout: true };
const COMPACT = { takesMerge: false, takesStrictLayout: false };

export const TARGET_TRAITS: Readonly<Record<Target, TargetTraits>> = {
  droid: { ...XML, fileName: "jsonid_pronom.xml", takesMerge: true },
  siegfried: { ...XML, fileName: "jsonid_siegfried.xml", takesMerge: true },
  fido: { ...XML, fileName: "jsonid_fido.xml", takesMerge: false },
  tika: { ...XML, fileName: "custom-mimetypes.xml", takesMerge: false },
  pronom: { ...COMPACT, fileName: "jsonid_submission.json", mediaType: "application/json" },
  hex: { ...COMPACT, fileName: "jsonid_sequences.txt", mediaType: "text/plain" },
};

/** What every back end is given. */
export interface Job {
  readonly registry: Registry;
  readonly planned: readonly PlannedEntry[];
  readonly encodings: readonly UtfEncoding[];
  readonly signedEntries: readonly SignedEntry[];
  /** DROID's byte signatures, each entry under its own id. */
  readonly file: SignatureFile;
  /** The text of PRONOM's signature file. */
  readonly merge?: string;
}

export interface Output {
  readonly text: string;
  /** What the user should know of this output, each on one line. */
  readonly notes: readonly string[];
}
