import { builtinRegistry } from "../../builtin-registry.ts";
import type { Scan } from "../../collection/record.ts";
import type { Registry } from "../../language/entry.ts";
import { BUILTIN_DIGEST } from "./builtin-digest.ts";

export async function scanOf(
  registry: Registry,
  { hash, ids }: Pick<Scan, "hash" | "ids">,
): Promise<Scan> {
  if (registry === builtinRegistry) return { hash, ids, registryDigest: BUILTIN_DIGEST };
  const { registryDigest } = await import("../../collection/registry-digest.ts");
  return { hash, ids, registryDigest: registryDigest(registry) };
}
