// The tables in labels/ say what each file is. They follow the data, never the registry's rules.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { parse } from "yaml";
import * as z from "zod";
import type { Registry } from "../../src/language/entry.ts";

const reason = z.string().min(1);
const ids = z.array(z.string());

const labelsSchema = z.strictObject({
  /** The ids allowed in a folder: its own type first, then other true names. */
  folders: z.record(z.string(), ids),
  /** Files whose type is not their folder's, or is a narrower one. */
  files: z.record(z.string(), z.strictObject({ ids, reason })).default({}),
  /** Files that do not count, with the reason. */
  leftOut: z.record(z.string(), reason).default({}),
  /** Whether a folder may go unlisted, which means that the registry has no name for its type. */
  partial: z.boolean().default(false),
});

const droppedSchema = z.array(z.strictObject({ path: z.string(), id: z.string(), reason }));

export type Labels = z.infer<typeof labelsSchema>;

export function readLabels(dataSet: string): Labels {
  return labelsSchema.parse(readTable(dataSet));
}

/** jsonid's answers on its own samples that we do not mean to keep. */
export function readDroppedIds(): z.infer<typeof droppedSchema> {
  return droppedSchema.parse(readTable("jsonid-samples"));
}

function readTable(name: string): unknown {
  return parse(readFileSync(new URL(`labels/${name}.yaml`, import.meta.url), "utf8"));
}

export function allowedIds({ files, folders }: Labels, path: string): readonly string[] {
  return files[path]?.ids ?? folders[posix.dirname(path)] ?? [];
}

/** Where a table no longer fits the data or the registry, and so would skew the figures. */
export function findStaleLabels(
  labels: Labels,
  files: readonly { path: string }[],
  registry: Registry,
): string[] {
  const paths = files.map(({ path }) => path);
  const folders = paths.map((path) => posix.dirname(path));
  const listedFolders = Object.keys(labels.folders);
  const listedPaths = Object.keys({ ...labels.files, ...labels.leftOut });
  const listedIds = [
    ...Object.values(labels.folders).flat(),
    ...Object.values(labels.files).flatMap((file) => file.ids),
  ];
  const knownIds = registry.entries.map(({ id }) => id);
  return [
    ...without(listedFolders, folders).map((folder) => `there is no folder ${folder}`),
    ...without(listedPaths, paths).map((path) => `there is no file ${path}`),
    ...without(listedIds, knownIds).map((id) => `the registry has no ${id}`),
    ...without(labels.partial ? [] : folders, listedFolders).map((name) => `${name} has no label`),
  ];
}

function without(items: readonly string[], others: readonly string[]): string[] {
  return [...new Set(items)].filter((item) => !others.includes(item));
}
