import * as yaml from "js-yaml";
import { Inflate } from "pako";
import * as re2 from "re2js";
import * as toml from "smol-toml";
// @ts-expect-error The package has no types; `Bzip2` describes what is used.
import bzip2 from "unbzip2-stream/lib/bzip2.js";
import type { Libraries } from "./libraries.ts";

/** No export is touched here, since in a command that is what loads a library. */
export const LOADED_LIBRARIES: Libraries = {
  re2,
  yaml,
  toml,
  get pako() {
    return { Inflate };
  },
  bzip2,
};
