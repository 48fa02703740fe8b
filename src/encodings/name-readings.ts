import { decode } from "iconv-lite";

/** Those in which Windows, its console and macOS save a list or a CSV file, and a few of Unix's. */
const CODE_PAGES = [
  "cp1252 macintosh cp850 cp437 cp1250 cp852 cp1251 cp866 koi8-r cp1253 cp1254 cp1255 cp1256",
  "cp1257 cp1258 cp874 cp932 gb18030 cp949 cp950 euc-jp",
].flatMap((line) => line.split(" "));

/** What a path that is not UTF-8 may say. Nothing is guessed: the right one is a file's name. */
export function readingsOf(path: Uint8Array): string[] {
  return CODE_PAGES.map((page) => decode(path, page));
}
