import { readFileSync } from "node:fs";
import * as z from "zod/mini";
import { isCoreId, type Registry } from "../../src/language/entry.ts";
import { entrySchema, markerSchema } from "../../src/language/schema.ts";
import { VERSION } from "../../src/version.ts";
import type { BuiltIn, RegistryFile, Word } from "../../src/workbench/built-in.ts";
import { buildSinglePage } from "./single-page.ts";

export function buildWorkbench(registry: Registry): Promise<void> {
  const builtIn: BuiltIn = {
    version: VERSION,
    vocabulary: { fields: wordsOf(entrySchema), operators: wordsOf(markerSchema) },
    registry: registryFiles(registry),
  };
  return buildSinglePage(registry, {
    name: "workbench",
    define: { WORKBENCH_BUILT_IN: JSON.stringify(builtIn) },
  });
}

function wordsOf({ shape }: z.ZodMiniObject): Word[] {
  return Object.entries(shape)
    .filter(([name]) => name !== "$schema")
    .map(([name, schema]) => ({
      name,
      description: z.globalRegistry.get(schema)?.description,
      values: choicesOf(schema),
    }));
}

function choicesOf(schema: unknown): string[] | undefined {
  if (schema instanceof z.ZodMiniEnum) return schema.options.map(String);
  if (schema instanceof z.ZodMiniLiteral) return schema.def.values.map(String);
  if (schema instanceof z.ZodMiniArray) return choicesOf(schema.def.element);
  const isWrapper = schema instanceof z.ZodMiniOptional || schema instanceof z.ZodMiniNullable;
  return isWrapper ? choicesOf(schema.def.innerType) : undefined;
}

function registryFiles({ entries }: Registry): RegistryFile[] {
  return entries
    .filter(({ id }) => !isCoreId(id))
    .map(({ id, name, version, puid, extensions, file }) => ({
      id,
      name: version ? `${name} ${version}` : name,
      puid,
      extensions,
      text: readFileSync(file, "utf8"),
    }));
}
