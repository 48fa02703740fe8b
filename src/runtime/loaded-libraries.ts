import * as yaml from "js-yaml";
import { Inflate } from "pako";
import * as re2 from "re2js";
import { parse, TomlError } from "smol-toml";
// @ts-expect-error The package has no types; `Bzip2` describes what is used.
import bzip2 from "unbzip2-stream/lib/bzip2.js";
import type { Libraries } from "./libraries.ts";

export const LOADED_LIBRARIES: Libraries = {
  re2,
  yaml,
  toml: { parse, TomlError },
  pako: { Inflate },
  bzip2,
};
