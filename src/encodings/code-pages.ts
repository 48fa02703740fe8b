// The code pages that text and file names were saved in before UTF-8: those of Windows, its
// console and macOS, and a few of Unix's.

export type Script = "latin" | "cyrillic" | "cjk" | "other";

export interface CodePage {
  readonly script: Script;
  /**
   * If a file's content may be guessed to be in it: the name that is reported, which `TextDecoder`
   * knows too, and the name that jschardet gives.
   */
  readonly content?: readonly [charset: string, detected: string];
}

const PAGES = {
  "windows-1252": { script: "latin", content: ["WINDOWS-1252", "Windows-1252"] },
  macintosh: { script: "latin" },
  cp850: { script: "latin" },
  cp437: { script: "latin" },
  "windows-1250": { script: "latin", content: ["WINDOWS-1250", "Windows-1250"] },
  cp852: { script: "latin" },
  "windows-1254": { script: "latin", content: ["WINDOWS-1254", "Windows-1254"] },
  "windows-1257": { script: "latin" },
  "windows-1258": { script: "latin" },
  shift_jis: { script: "cjk", content: ["SHIFT-JIS", "CP932"] },
  big5: { script: "cjk", content: ["BIG5", "Big5"] },
  gb18030: { script: "cjk", content: ["GB18030", "GB18030"] },
  gbk: { script: "cjk" },
  "euc-kr": { script: "cjk", content: ["EUC-KR", "CP949"] },
  "euc-jp": { script: "cjk", content: ["EUC-JP", "EUC-JP"] },
  "windows-1251": { script: "cyrillic", content: ["WINDOWS-1251", "Windows-1251"] },
  "windows-1253": { script: "other", content: ["WINDOWS-1253", "Windows-1253"] },
  "windows-1255": { script: "other", content: ["WINDOWS-1255", "Windows-1255"] },
  "windows-1256": { script: "other", content: ["WINDOWS-1256", "Windows-1256"] },
  "koi8-r": { script: "cyrillic", content: ["KOI8-R", "KOI8-R"] },
  cp866: { script: "cyrillic", content: ["IBM866", "IBM866"] },
  "windows-874": { script: "other" },
} as const;

/** As iconv-lite knows it. */
export type CodePageName = keyof typeof PAGES;

/** Where nothing else decides between them, the earlier is tried first. */
export const CODE_PAGES: Readonly<Record<CodePageName, CodePage>> = PAGES;

export type LegacyEncoding = Extract<
  (typeof PAGES)[CodePageName],
  { content: unknown }
>["content"][0];
