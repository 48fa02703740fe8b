import { decode } from "iconv-lite";
import { CODE_PAGES } from "./code-pages.ts";

/** What a path that is not UTF-8 may say. Nothing is guessed: the right one is a file's name. */
export function readingsOf(path: Uint8Array): string[] {
  return Object.keys(CODE_PAGES).map((page) => decode(path, page));
}
