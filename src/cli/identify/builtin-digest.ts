// The build replaces this module with its result, so that a short run need not compute it.
import { builtinRegistry } from "../../builtin-registry.ts";
import { registryDigest } from "../../collection/registry-digest.ts";

export const BUILTIN_DIGEST: string = registryDigest(builtinRegistry);
