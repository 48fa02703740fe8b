import { builtinRegistry } from "../../builtin-registry.ts";
import type { RecordOptions, Scan } from "../../collection/record.ts";
import type { Registry } from "../../language/entry.ts";
import { BUILTIN_DIGEST } from "./builtin-digest.ts";

export async function scanOf(registry: Registry, { hash }: RecordOptions): Promise<Scan> {
  if (registry === builtinRegistry) return { hash, registryDigest: BUILTIN_DIGEST };
  const { registryDigest } = await import("../../collection/registry-digest.ts");
  return { hash, registryDigest: registryDigest(registry) };
}
