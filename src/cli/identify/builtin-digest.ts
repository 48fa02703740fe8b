// The build replaces this module with its result, since computing it takes as long as a short run.
import { builtinRegistry } from "../../builtin-registry.ts";
import { registryDigest } from "../../collection/registry-digest.ts";

export const BUILTIN_DIGEST: string = registryDigest(builtinRegistry);
