// An archive does not say which code page its names are in. Detectors of charsets need sentences,
// and know few of the code pages of MS-DOS. So each likely one is judged by how much of the names
// it turns into words: 4D 81 6C 6C 65 72 is "Müller" in CP437, and "MБller" in CP866.

import { decode } from "iconv-lite";
import { latin1 } from "../../encodings/chunks.ts";
import type { Finding } from "../findings.ts";

/** The share of the bytes outside ASCII that make sense, from 0 to 1. */
type Judge = (sample: string, charset: string) => number;

const isLatin = (word: string, marked: number) =>
  /^[a-zà-öø-ÿßœšž]+$/i.test(word) &&
  !/[a-z][À-Þ]/.test(word) &&
  marked <= Math.min(word.length - 1, Math.max(2, 0.4 * word.length));
const isCyrillic = (word: string) => /^([А-ЯЁ]?[а-яё]*|[А-ЯЁ]+)$/.test(word);

const JUDGES = {
  cp437: byWords(isLatin),
  cp850: byWords(isLatin),
  "windows-1252": byWords(isLatin),
  cp866: byWords(isCyrillic),
  "windows-1251": byWords(isCyrillic),
  // The pairs of bytes that stand for punctuation and everyday characters.
  shift_jis: byPairs(/[\x81-\x83\x88-\x98][@-~\x80-\xfc]/),
  "euc-kr": byPairs(/[\xb0-\xc8][\xa1-\xfe]/),
  gbk: byPairs(/[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/),
  "euc-jp": byPairs(/[\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe]/),
  big5: byPairs(/[\xa1\xa4-\xc6][@-~\xa1-\xfe]/),
} satisfies Record<string, Judge>;

type Candidate = keyof typeof JUDGES;

/** The first wins a tie. Windows writes ZIP files in the code page of MS-DOS. */
const CANDIDATES: Readonly<Record<"zip" | "tar", readonly Candidate[]>> = {
  zip: [
    "cp437",
    "cp850",
    "windows-1252",
    "shift_jis",
    "euc-kr",
    "gbk",
    "cp866",
    "big5",
    "windows-1251",
  ],
  tar: [
    "windows-1252",
    "cp437",
    "euc-kr",
    "gbk",
    "euc-jp",
    "shift_jis",
    "windows-1251",
    "big5",
    "cp866",
  ],
};

const SAMPLE_SIZE = 2048;
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** For the names of one archive. */
export class NameDecoder {
  private readonly candidates: readonly Candidate[];
  private readonly stated: string | undefined;
  private sample = "";
  private guessed: Candidate | undefined;

  constructor(archive: "zip" | "tar", stated: string | undefined) {
    this.candidates = CANDIDATES[archive];
    this.stated = stated;
  }

  /** More names make a better guess. */
  learn(name: Uint8Array): void {
    if (this.sample.length >= SAMPLE_SIZE || asUtf8(name) !== undefined) return;
    this.sample += `${latin1(name.subarray(0, SAMPLE_SIZE))}/`;
    this.guessed = undefined;
  }

  decode(name: Uint8Array): { path: string; finding?: Finding } {
    const path = asUtf8(name);
    if (path !== undefined) return { path };
    if (this.stated) return { path: decodeAs(name, this.stated) };
    this.guessed ??= this.guess();
    const finding: Finding = { code: "guessed-name-charset", charset: this.guessed };
    return { path: decodeAs(name, this.guessed), finding };
  }

  private guess(): Candidate {
    const scores = this.candidates.map((charset) => JUDGES[charset](this.sample, charset));
    return this.candidates[scores.indexOf(Math.max(...scores))] as Candidate;
  }
}

function asUtf8(name: Uint8Array): string | undefined {
  try {
    return utf8.decode(name);
  } catch {
    return undefined;
  }
}

function decodeAs(name: Uint8Array, charset: string): string {
  return decode(name as Buffer, charset);
}

function byWords(isWord: (word: string, marked: number) => boolean): Judge {
  return (sample, charset) => {
    const text = decodeAs(
      Uint8Array.from(sample, (byte) => byte.charCodeAt(0)),
      charset,
    );
    let [all, sensible] = [0, 0];
    for (const [word] of text.matchAll(/[A-Za-z\P{ASCII}]+/gu)) {
      const marked = word.replace(/[A-Za-z]/g, "").length;
      all += marked;
      if (isWord(word, marked)) sensible += marked;
    }
    return all && sensible / all;
  };
}

function byPairs(everyday: RegExp): Judge {
  return (sample) => {
    const pairs = sample.match(/[\x80-\xff]./gs) ?? [];
    return pairs.length && pairs.filter((pair) => everyday.test(pair)).length / pairs.length;
  };
}
