import { slug } from "../../authoring/wording.ts";

/** A download may have letters of any script. */
export function fileStem(name: string): string {
  return slug(name, 60, /[\p{L}\p{N}]+/gu) || "pattern";
}
