import * as re2 from "re2js";
import type { Libraries } from "./libraries.ts";

export const LOADED_LIBRARIES: Libraries = { re2 };
