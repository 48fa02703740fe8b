// Identifies files by their bytes, as DROID 6.8.0 does with a binary signature file.

import { firstBytesOf } from "../../signature/first-bytes.ts";
import type {
  ByteSequence,
  FileFormat,
  Signature,
  SignatureFile,
  SubSequence,
} from "../../signature/model.ts";
import { type ByteSet, parseBytes } from "../../signature/notation.ts";
import { ByteReader, type ByteSource } from "./byte-reader.ts";
import { type GramFilter, gramsOf } from "./gram-filter.ts";
import { compileSequence, type ScanOptions, type SequenceMatcher } from "./sequence.ts";
import type { Span } from "./sub-sequence.ts";

export type { ByteSource } from "./byte-reader.ts";
export type { ScanOptions } from "./sequence.ts";
export type { Span } from "./sub-sequence.ts";

export interface Hit {
  readonly puid: string;
  /** The first of the format's signatures that matched. */
  readonly signatureId: number;
  /** The bytes that matched: a span for each subsequence, in the order of the signature. */
  readonly spans: readonly Span[];
}

export interface Scanner {
  /** One hit for each format, sorted by PUID, less those over which another hit has priority. */
  scan(input: Uint8Array | ByteSource): Hit[];
  /** The same before priorities are applied. */
  scanAll(input: Uint8Array | ByteSource): Hit[];
}

/** A sequence, shared by all the signatures that have it, and its result on the latest file. */
interface Search {
  readonly sequence: ByteSequence;
  matcher: SequenceMatcher | undefined;
  scanNumber: number;
  spans: Span[] | undefined;
}

/** Lists of grams. A file that matches has all those of one list. */
type Grams = readonly (readonly number[])[];

interface Candidate {
  readonly signature: Signature;
  readonly puids: readonly string[];
  readonly firstBytes: ByteSet;
  /** These two are made when first needed. The searches are in order of cost. */
  grams: Grams[] | undefined;
  searches: Search[] | undefined;
}

/**
 * The candidates that allow one first byte, each beside a gram that it needs. One with a choice of
 * grams has a row for each. Most candidates fail here, and flat lists are quick to go through.
 */
interface Shortlist {
  readonly candidates: readonly Candidate[];
  readonly grams: Int32Array;
}

const NO_GRAM = 0;

export function createScanner(file: SignatureFile, options: ScanOptions = {}): Scanner {
  const candidates = candidatesOf(file);
  const byFirstByte: Shortlist[] = [];
  const searchFor = sharedSearches();
  const formats = new Map(file.formats.map((format) => [format.puid, format]));
  let scanNumber = 0;

  function passes(search: Search, reader: ByteReader): boolean {
    if (search.scanNumber !== scanNumber) {
      search.matcher ??= compileSequence(search.sequence, options);
      search.spans = search.matcher(reader);
      search.scanNumber = scanNumber;
    }
    return search.spans !== undefined;
  }

  function matches(candidate: Candidate, reader: ByteReader, filter?: GramFilter): boolean {
    if (filter && lacksGrams(filter, candidate)) return false;
    candidate.searches ??= candidate.signature.sequences
      .toSorted((one, other) => costOf(one) - costOf(other))
      .map(searchFor);
    for (const search of candidate.searches) if (!passes(search, reader)) return false;
    return true;
  }

  function scanAll(input: Uint8Array | ByteSource): Hit[] {
    const reader = new ByteReader(input);
    if (reader.size === 0) return [];
    scanNumber++;
    const byte = reader.at(0);
    byFirstByte[byte] ??= shortlistOf(candidates, byte);
    const shortlist = byFirstByte[byte];
    const filter = reader.filterBefore(reader.size);
    const hits = new Map<string, Hit>();
    let tried: Candidate | undefined;
    for (let index = 0; index < shortlist.grams.length; index++) {
      const gram = shortlist.grams[index] as number;
      if (gram !== NO_GRAM && filter?.lacks(gram)) continue;
      const candidate = shortlist.candidates[index] as Candidate;
      if (candidate === tried) continue;
      tried = candidate;
      if (!matches(candidate, reader, filter)) continue;
      const { id: signatureId, sequences } = candidate.signature;
      const spans = sequences.flatMap((sequence) => searchFor(sequence).spans ?? []);
      for (const puid of candidate.puids) {
        if (!hits.has(puid)) hits.set(puid, { puid, signatureId, spans });
      }
    }
    return [...hits.values()].sort((one, other) => (one.puid < other.puid ? -1 : 1));
  }

  return { scanAll, scan: (input) => withoutOutranked(scanAll(input), formats) };
}

function shortlistOf(all: readonly Candidate[], byte: number): Shortlist {
  const shortest = (lists: Grams) => Math.min(...lists.map(({ length }) => length));
  const rows = all
    .filter(({ firstBytes }) => firstBytes[byte])
    .flatMap((candidate) => {
      candidate.grams ??= gramsFor(candidate.signature);
      // The longest anchor is likely to be the rarest.
      const [rarest = [[]]] = candidate.grams.sort((one, other) => shortest(other) - shortest(one));
      return rarest.map((grams) => ({ candidate, gram: grams[grams.length >> 1] ?? NO_GRAM }));
    });
  return {
    candidates: rows.map(({ candidate }) => candidate),
    grams: Int32Array.from(rows, ({ gram }) => gram),
  };
}

function lacksGrams(filter: GramFilter, { grams = [] }: Candidate): boolean {
  return grams.some((lists) => lists.every((list) => filter.lacksAny(list)));
}

/** A hit that is itself outranked still outranks others. */
function withoutOutranked(hits: Hit[], formats: ReadonlyMap<string, FileFormat>): Hit[] {
  const outranked = new Set<number | undefined>(
    hits.flatMap(({ puid }) => formats.get(puid)?.priorityOver ?? []),
  );
  return hits.filter(({ puid }) => !outranked.has(formats.get(puid)?.id));
}

function candidatesOf({ signatures, formats }: SignatureFile): Candidate[] {
  const puidsById = new Map<number, string[]>();
  for (const { puid, signatureIds } of formats) {
    for (const id of signatureIds) if (!puidsById.get(id)?.push(puid)) puidsById.set(id, [puid]);
  }
  return signatures.flatMap((signature) => {
    const puids = puidsById.get(signature.id);
    // Of two signatures with one id, formats get the first.
    puidsById.delete(signature.id);
    if (!puids) return [];
    return [
      {
        signature,
        puids,
        firstBytes: firstBytesOf(signature),
        grams: undefined,
        searches: undefined,
      },
    ];
  });
}

/** Roughly how many offsets a sequence is tried at. */
function costOf({ reference, subSequences }: ByteSequence): number {
  if (reference === "Variable") return Number.MAX_SAFE_INTEGER;
  const anchored = subSequences.at(reference === "BOFoffset" ? 0 : -1);
  return (anchored?.maxOffset ?? 0) - (anchored?.minOffset ?? 0);
}

/** The grams of each anchor that has no fixed place, and so would need a search. */
function gramsFor({ sequences }: Signature): Grams[] {
  return sequences
    .filter((sequence) => costOf(sequence) > 0)
    .flatMap(({ subSequences }) => subSequences.map(gramsOfAnchor));
}

/** An anchor too short to have grams is taken together with each alternative that follows it. */
function gramsOfAnchor({ anchor, right: [next] }: SubSequence): Grams {
  const own = gramsOf(parseBytes(anchor));
  if (own.length > 0 || !next || next.maxOffset > 0 || next.optionGaps) return [own];
  return next.options.map((option) => gramsOf(parseBytes(`${anchor} ${option}`)));
}

function sharedSearches(): (sequence: ByteSequence) => Search {
  const searches = new Map<ByteSequence, Search>();
  return (sequence) => {
    let search = searches.get(sequence);
    if (!search) {
      search = { sequence, matcher: undefined, scanNumber: 0, spans: undefined };
      searches.set(sequence, search);
    }
    return search;
  };
}
