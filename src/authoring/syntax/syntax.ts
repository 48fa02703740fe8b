// What authoring needs to know of one syntax. Each folder beside this file fills it in.

import type { Part } from "../../compiler/bytes/rule-signature.ts";
import type { Choice, Phrase } from "../../compiler/ir.ts";
import type { PlannedEntry } from "../../compiler/plan-entries.ts";
import type { UtfEncoding } from "../../encodings/utf.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import type { Value } from "../../runtime/value.ts";

export interface AuthoringSyntax {
  /** The usual style first, and then the most compact. */
  readonly styles: readonly Style[];
  /** The check tries each style and each encoding, but not every pair of them. */
  readonly isCheckedSparsely?: boolean;
  /** Present if byte signatures can find the syntax. */
  readonly signatures?: SignatureGuide;
}

/** How text becomes bytes, which an XML declaration must state. */
export interface Storage {
  readonly encoding: UtfEncoding;
  readonly hasBom: boolean;
}

/** One writer's habits of white space, order and escaping. */
export interface Style {
  readonly name: string;
  /** A whole document. Only a syntax of records is given more than one. */
  write(records: readonly Value[], storage?: Storage): string;
  /** It gives a DOCTYPE to a document that has none, which a rule can see. */
  readonly addsDoctype?: boolean;
  /** Its white space is longer than signatures test exactly, so near misses may match them. */
  readonly hasLongSpaces?: boolean;
  /** The check tries it, but `samples` does not write it. */
  readonly isOnlyForCheck?: boolean;
}

/** What a signature tests beside the markers. */
export type FramePurpose = Exclude<Part["purpose"], "marker">;

/** How to tell an author what the signatures look for, and what they cannot see. */
export interface SignatureGuide {
  /** Each test of the frame in words, and what to say of a file that fails it. */
  readonly frame: Readonly<Record<FramePurpose, { readonly test: string; readonly miss: string }>>;
  /** What the signatures know of nesting, as a sentence for each layout. */
  readonly depthNotes: Readonly<Record<Entry["layout"], string>>;
  /** Why they match a file that fails a marker which they test exactly. */
  readonly blindSpot: string;
  /** The text that a phrase looks for. */
  describePhrase(phrase: Phrase): string;
  /** What to call a phrase that the file has, as the subject of a sentence. */
  nameOf(phrase: Phrase): string;
  /** The same for one that it lacks. */
  mention(phrase: Phrase): string;
  /** If an outer phrase is the root itself: the only places where it counts, in words. */
  readonly rootPlaces?: string;
  /** The steps of a phrase's key alone, to show where a file has it with another value. */
  keyOf(phrase: Phrase): readonly Choice[] | undefined;
  /** Whether any entry's signatures can find files in this dialect. */
  readsDialect(dialect: string): boolean;
  /** If it is the dialect that makes a file fail these tests of the frame, how to allow it. */
  explainDialectMiss(
    entry: Entry,
    dialect: string,
    failed: readonly Part["purpose"][],
  ): { readonly reason: string; readonly cure: string } | undefined;
  /** Whether the signatures of the bare syntax are meant to find this document. */
  hasBaseline(records: readonly Value[]): boolean;
  /** Notes for `lint` on wrong names that no signature can rule out. */
  reportExposure?(planned: PlannedEntry): Diagnostic[];
  /** Whether only what bytes are known not to see keeps this document from the entry. */
  isKnownOverMatch(planned: PlannedEntry, records: readonly Value[]): boolean;
}
