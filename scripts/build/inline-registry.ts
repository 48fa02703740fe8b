import type { Plugin } from "esbuild";
import type { Registry } from "../../src/language/entry.ts";
import type { Marker } from "../../src/language/rule.ts";

/** Replaces src/builtin-registry.ts, which reads files, with the registry that it makes. */
export function inlineRegistry({ entries, priorities }: Registry): Plugin {
  const ranks = [...priorities].map(([id, lower]) => [id, [...lower]]);
  // A position is of no use without its file's text.
  const bare = entries.map((entry) => ({
    ...entry,
    span: undefined,
    markers: unplaced(entry.markers),
  }));
  const contents = `export const builtinRegistry = {
    entries: ${expressionFor(bare)},
    priorities: new Map(${expressionFor(ranks)}.map(([id, lower]) => [id, new Set(lower)])),
  };`;
  return {
    name: "inline-registry",
    setup: (build) => build.onLoad({ filter: /src.builtin-registry\.ts$/ }, () => ({ contents })),
  };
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

function fitsJson(value: unknown): boolean {
  if (typeof value === "object" && value !== null) return Object.values(value).every(fitsJson);
  return typeof value === "number" ? Number.isFinite(value) : typeof value !== "bigint";
}
