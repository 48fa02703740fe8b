// A DROID binary signature file, in its long form. Bytes are strings in PRONOM's hex notation.

/** Alternatives at one position beside an anchor, after a gap of so many bytes. */
export interface Fragment {
  readonly minOffset: number;
  readonly maxOffset: number;
  readonly options: readonly string[];
  /** A gap for each option, where a file gives them different ones. siegfried refuses that. */
  readonly optionGaps?: readonly Gap[];
}

export interface Gap {
  readonly minOffset: number;
  readonly maxOffset: number;
}

export interface SubSequence {
  readonly minOffset: number;
  /** Absent where the search is unbounded. */
  readonly maxOffset?: number;
  readonly anchor: string;
  /** Both lists run outward from the anchor. */
  readonly left: readonly Fragment[];
  readonly right: readonly Fragment[];
}

export interface ByteSequence {
  readonly reference: "BOFoffset" | "EOFoffset" | "Variable";
  readonly subSequences: readonly SubSequence[];
  /** With `BOFoffset`: offsets count from a position that the file itself gives. */
  readonly indirect?: IndirectOffset;
  /** The short form, if the sequence was read from one. */
  readonly expression?: string;
}

export interface IndirectOffset {
  readonly from: "BOF" | "EOF";
  readonly location: number;
  readonly length: number;
  readonly littleEndian: boolean;
}

/** Matches when all its sequences do, each searched on its own. */
export interface Signature {
  readonly id: number;
  readonly sequences: readonly ByteSequence[];
}

/** Matches when any of its signatures does. */
export interface FileFormat {
  readonly id: number;
  readonly puid: string;
  readonly name: string;
  readonly version?: string;
  readonly mime?: string;
  readonly extensions: readonly string[];
  readonly signatureIds: readonly number[];
  /** Format ids. DROID does not follow these from one format to the next. */
  readonly priorityOver: readonly number[];
}

export interface SignatureFile {
  readonly version: number;
  readonly dateCreated: string;
  readonly signatures: readonly Signature[];
  readonly formats: readonly FileFormat[];
}

/** Matches a ZIP file that has all these members. It is kept in a file of its own. */
export interface ContainerSignature {
  readonly id: number;
  readonly puid: string;
  readonly description: string;
  readonly files: readonly ContainerFile[];
}

export interface ContainerFile {
  readonly path: string;
  /** Absent where the member need only exist. */
  readonly sequences?: readonly ByteSequence[];
}

/** How many bytes DROID reads from each end of a file, unless told otherwise. */
export const DROID_WINDOW = 65_536;

export const SIGNATURE_NAMESPACE = "http://www.nationalarchives.gov.uk/pronom/SignatureFile";
