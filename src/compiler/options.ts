import { UTF_ENCODINGS, type UtfEncoding } from "../encodings/utf.ts";
import type { OfficialContainers } from "../signature/read-container-xml.ts";
import { TARGET_TRAITS, TARGETS, type Target } from "./targets/target.ts";

export interface CompileOptions {
  /** The tool to write for. The default is `droid`. */
  readonly target?: Target;
  /** The default is all five. */
  readonly encodings?: readonly UtfEncoding[];
  /** Treat every entry as if it had `layout: strict`. */
  readonly strictLayout?: boolean;
  /** See `SigningOptions`. */
  readonly wholeFile?: boolean;
  /**
   * The text of PRONOM's signature file. For `droid` ours are added to it; for `siegfried` it gives
   * the official names and priorities. For `container` it is PRONOM's container file.
   */
  readonly merge?: string;
  /** The container file that goes with `merge`, for a caller that also makes ours. */
  readonly officialContainers?: OfficialContainers;
}

/**
 * A program in JavaScript can pass anything.
 * @throws TypeError for an option that makes no sense.
 */
export function withDefaults(
  options: CompileOptions,
): CompileOptions & Required<Pick<CompileOptions, "target" | "encodings">> {
  const { target = "droid", encodings = UTF_ENCODINGS, merge } = options;
  if (!TARGETS.includes(target)) throw new TypeError(`target must be one of ${TARGETS.join(", ")}`);
  if (merge !== undefined && !TARGET_TRAITS[target].takesMerge) {
    throw new TypeError(`the target ${target} takes no merge`);
  }
  if (encodings.length === 0 || encodings.some((name) => !UTF_ENCODINGS.includes(name))) {
    throw new TypeError(`encodings must be some of ${UTF_ENCODINGS.join(", ")}`);
  }
  return { ...options, target, encodings };
}
