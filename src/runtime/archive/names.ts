// An archive does not say which code page its names are in. Detectors of charsets need sentences,
// and know few of the code pages of MS-DOS. So each likely one is judged by how much of the names
// it turns into words: 4D 81 6C 6C 65 72 is "Müller" in CP437, and "MБller" in CP866.

import { decode } from "iconv-lite";
import { decodeUtf8 } from "../../encodings/charset.ts";
import { latin1 } from "../../encodings/chunks.ts";
import { CODE_PAGES, type CodePageName } from "../../encodings/code-pages.ts";
import type { Finding } from "../findings.ts";

const isLatin = (word: string, marked: number) =>
  /^[a-zà-öø-ÿßœšž]+$/i.test(word) &&
  !/[a-zß-ÿ][À-Þ]/.test(word) &&
  marked <= Math.min(word.length - 1, Math.max(2, 0.4 * word.length));
/** Czech, Polish, Hungarian and their neighbours mark more of their letters. */
const isCentral = (word: string, marked: number) =>
  /^[a-záâäăąćčçďđéěëęíîĺľłńňóôöőŕřśšşťţúůüűýźžż]+$/i.test(word) &&
  !/\p{Ll}\p{Lu}/u.test(word.replace(/[a-z][A-Z]/g, "")) &&
  marked <= Math.min(word.length - 1, Math.max(2, 0.6 * word.length));
const CENTRAL: readonly CodePageName[] = ["cp852", "windows-1250"];
const isCyrillic = (word: string) => /^([А-ЯЁ]?[а-яё]*|[А-ЯЁ]+)$/.test(word);

/** The pairs of bytes that stand for punctuation and everyday characters. */
const EVERYDAY_PAIRS: Readonly<Partial<Record<CodePageName, RegExp>>> = {
  shift_jis: /[\x81-\x83\x88-\x98][@-~\x80-\xfc]/,
  "euc-kr": /[\xb0-\xc8][\xa1-\xfe]/,
  gbk: /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/,
  "euc-jp": /[\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe]/,
  big5: /[\xa1\xa4-\xc6][@-~\xa1-\xfe]/,
};

/** The first wins a tie. Windows writes ZIP files in the code page of MS-DOS. */
const CANDIDATES: Readonly<Record<"zip" | "tar", readonly CodePageName[]>> = {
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
    "cp852",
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
    "windows-1250",
    "cp852",
  ],
};

const SAMPLE_SIZE = 2048;

/** For the names of one archive. */
export class NameDecoder {
  private readonly candidates: readonly CodePageName[];
  private readonly stated: string | undefined;
  private sample = "";
  private guessed: CodePageName | undefined;

  constructor(archive: "zip" | "tar", stated: string | undefined) {
    this.candidates = CANDIDATES[archive];
    this.stated = stated;
  }

  /** More names make a better guess. */
  learn(name: Uint8Array): void {
    if (this.sample.length >= SAMPLE_SIZE || decodeUtf8(name) !== undefined) return;
    this.sample += `${latin1(name.subarray(0, SAMPLE_SIZE))}/`;
    this.guessed = undefined;
  }

  decode(name: Uint8Array): { path: string; finding?: Finding } {
    const path = decodeUtf8(name);
    if (path !== undefined) return { path };
    if (this.stated) return { path: decode(name, this.stated) };
    this.guessed ??= this.guess();
    const finding: Finding = { code: "guessed-name-charset", charset: this.guessed };
    return { path: decode(name, this.guessed), finding };
  }

  private guess(): CodePageName {
    const scores = this.candidates.map((charset) => sensibleShare(this.sample, charset));
    return this.candidates[scores.indexOf(Math.max(...scores))] as CodePageName;
  }
}

/** The share of the bytes outside ASCII that make sense, from 0 to 1. */
function sensibleShare(sample: string, charset: CodePageName): number {
  const everyday = EVERYDAY_PAIRS[charset];
  if (everyday) {
    const pairs = sample.match(/[\x80-\xff]./gs) ?? [];
    return pairs.length && pairs.filter((pair) => everyday.test(pair)).length / pairs.length;
  }
  const isLatinWord = CENTRAL.includes(charset) ? isCentral : isLatin;
  const isWord = CODE_PAGES[charset].script === "cyrillic" ? isCyrillic : isLatinWord;
  const bytes = Uint8Array.from(sample, (byte) => byte.charCodeAt(0));
  let [all, sensible] = [0, 0];
  for (const [word] of decode(bytes, charset).matchAll(/[A-Za-z\P{ASCII}]+/gu)) {
    const marked = word.replace(/[A-Za-z]/g, "").length;
    all += marked;
    if (isWord(word, marked)) sensible += marked;
  }
  return all && sensible / all;
}
