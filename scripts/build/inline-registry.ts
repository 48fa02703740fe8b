import { writeFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import { registryDigest } from "../../src/collection/registry-digest.ts";
import type { Registry } from "../../src/language/entry.ts";
import type { Marker } from "../../src/language/rule.ts";

/** Most of the registry, and seldom of use in identifying. */
const DETAILS = ["description", "links", "names", "examples", "nearMisses"] as const;

/** Replaces src/builtin-registry.ts, which reads files, with the registry that it makes. */
export function inlineRegistry(registry: Registry): Plugin {
  return replaceModule(registry, moduleFor(registry, [], expressionFor));
}

/** The same for a command: the details go to a file in `folder`, read when one is first used. */
export function splitRegistry(registry: Registry, folder: string): Plugin {
  const details = registry.entries.map((entry) => [
    entry.id,
    Object.fromEntries(DETAILS.map((field) => [field, entry[field]])),
  ]);
  writeFileSync(`${folder}/registry-details.json`, JSON.stringify(Object.fromEntries(details)));
  // V8 takes longer over a long string in a script than over the same JSON in a file.
  const inFile = (entries: unknown) => {
    if (!fitsJson(entries)) return expressionFor(entries);
    writeFileSync(`${folder}/registry-entries.json`, asciiJson(entries));
    return 'require("./registry-entries.json")';
  };
  return replaceModule(
    registry,
    `${moduleFor(registry, DETAILS, inFile)}
    let details;
    for (const field of ${JSON.stringify(DETAILS)}) {
      const getter = {
        enumerable: true,
        get() { return (details ??= require("./registry-details.json"))[this.id][field]; },
      };
      for (const entry of builtinRegistry.entries) Object.defineProperty(entry, field, getter);
    }`,
  );
}

function replaceModule(registry: Registry, contents: string): Plugin {
  return {
    name: "inline-registry",
    setup(build) {
      // Another plugin has a module of the same path, which must not become a second registry.
      const namespace = "file";
      build.onLoad({ filter: /src.builtin-registry\.ts$/, namespace }, () => ({ contents }));
      build.onLoad({ filter: /identify.builtin-digest\.ts$/, namespace }, () => ({
        contents: `export const BUILTIN_DIGEST = "${registryDigest(registry)}";`,
      }));
      build.onResolve({ filter: /registry-(details|entries)\.json$/ }, () => ({ external: true }));
    },
  };
}

function moduleFor(
  { entries, priorities }: Registry,
  leftOut: readonly string[],
  write: (entries: unknown) => string,
): string {
  const ranks = [...priorities].map(([id, lower]) => [id, [...lower]]);
  // A position is of no use without its file's text.
  const blanks = Object.fromEntries(["span", ...leftOut].map((field) => [field, undefined]));
  const bare = entries.map((entry) => ({ ...entry, ...blanks, markers: unplaced(entry.markers) }));
  return `export const builtinRegistry = {
    entries: ${write(bare)},
    priorities: new Map(${expressionFor(ranks)}.map(([id, lower]) => [id, new Set(lower)])),
  };`;
}

function unplaced(markers: readonly Marker[]): Marker[] {
  return markers.map(({ span, ...marker }) =>
    marker.kind === "key" ? marker : { ...marker, branches: marker.branches.map(unplaced) },
  );
}

/** `JSON.parse` loads faster than a literal, so a literal is only for what JSON cannot hold. */
function expressionFor(value: unknown): string {
  if (fitsJson(value)) return `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return `[${value.map(expressionFor).join(", ")}]`;
  const members = Object.entries(value as object).filter(([, member]) => member !== undefined);
  return `Object.fromEntries(${expressionFor(members)})`;
}

/** ASCII is decoded fastest, and is held in one byte for each character. */
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function fitsJson(value: unknown): boolean {
  if (typeof value === "object" && value !== null) return Object.values(value).every(fitsJson);
  return typeof value === "number" ? Number.isFinite(value) : typeof value !== "bigint";
}
