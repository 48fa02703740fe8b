import { DROID_WINDOW } from "../signature/model.ts";

/** `412,388`, in any locale. */
export function grouped(count: number): string {
  return count.toLocaleString("en-US");
}

/** `1 file`, `2 files`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

export function shortened(text: string, most = 60): string {
  const chars = [...text.slice(0, 2 * most + 2)];
  return chars.length > most ? `${chars.slice(0, most - 1).join("")}…` : text;
}

export function describeWindow(maxBytes: number = DROID_WINDOW): string {
  return `${maxBytes === DROID_WINDOW ? "DROID's" : "the"} ${grouped(maxBytes)}-byte window`;
}

/** For a file name: `Kiln Log` becomes `kiln-log`. */
export function slug(text: string, most = 60, word: RegExp = /[a-z0-9]+/g): string {
  return [...(text.toLowerCase().match(word) ?? []).join("-")].slice(0, most).join("");
}
