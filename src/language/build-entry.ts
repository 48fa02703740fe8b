import type { Entry } from "./entry.ts";
import { toRe2Syntax } from "./regex.ts";
import { type Literal, type Marker, SYNTAXES, type Test, type ValueTest } from "./rule.ts";
import {
  TYPE_NAMES,
  type WrittenEntry,
  type WrittenMarker,
  type WrittenValueTests,
} from "./schema.ts";
import { fieldOf, type Tree, toJsonText, toLiteral } from "./tree.ts";

/** What jsonid's json2pronom calls a bare list of markers. */
const DEFAULT_ID = "jsonid2pronom/1";
const DEFAULT_NAME = "JSONID2PRONOM Conversion";

/** Fills in the defaults of an entry that has passed every check. */
export function buildEntry(tree: Tree, file: string): Entry {
  const written = toLiteral(tree) as WrittenEntry;
  const field = (key: string) => fieldOf(tree, key)?.value;
  const names = namesOf(written);
  const version = field("version");
  return {
    id: written.id ?? DEFAULT_ID,
    name: names.en ?? Object.values(names)[0] ?? DEFAULT_NAME,
    names,
    // As a number, 1.10 would be 1.1.
    version: (version?.kind === "scalar" && version.spelling) || written.version?.toString(),
    versionAt: written.versionAt === undefined ? undefined : listOf(written.versionAt),
    description: written.description?.trim() ?? "",
    category: written.category,
    extensions: listOf(written.extensions).map((name) => name.replace(/^\./, "").toLowerCase()),
    mime: listOf(written.mime),
    puid: written.puid ?? written.links?.pronom?.match(/(?:x-)?fmt\/\d+$/)?.[0],
    links: written.links ?? {},
    syntaxes: written.syntaxes ?? SYNTAXES,
    layout: written.layout ?? "loose",
    supersedes: listOf(written.supersedes),
    markers: itemsOf(field("markers")).map((marker) => buildMarker(marker)),
    examples: itemsOf(field("examples")).map(documentText),
    nearMisses: itemsOf(field("nearMisses")).map(documentText),
    file,
    span: field("id")?.span,
  };
}

function listOf<Item>(value: Item | Item[] | undefined): Item[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

function itemsOf(tree: Tree | undefined): readonly Tree[] {
  if (!tree) return [];
  return tree.kind === "list" ? tree.items : [tree];
}

function namesOf({ name, id }: WrittenEntry): Record<string, string> {
  if (typeof name !== "object") return { en: name ?? id ?? DEFAULT_NAME };
  // jsonid writes its language tags as "@en".
  return Object.fromEntries(
    Object.entries(name).map(([tag, text]) => [tag.replace(/^@/, ""), String(text)]),
  );
}

function documentText(tree: Tree): string {
  return tree.kind === "scalar" && typeof tree.value === "string" ? tree.value : toJsonText(tree);
}

function buildMarker(tree: Tree, nearAround?: "end"): Marker {
  const written = toLiteral(tree) as WrittenMarker;
  const near = written.NEAR ?? nearAround;
  const { span } = tree;
  const any = fieldOf(tree, "ANY");
  if (any) {
    const branches = itemsOf(any.value).map((branch) =>
      itemsOf(branch).map((marker) => buildMarker(marker, near)),
    );
    return { kind: "any", branches, span };
  }
  const tests: Test[] = [];
  if ("EXISTS" in written) tests.push({ op: "EXISTS" });
  if ("NOEXIST" in written) tests.push({ op: "NOEXIST" });
  tests.push(...buildValueTests(written));
  if (written.HAS) tests.push({ op: "HAS", tests: buildValueTests(written.HAS) });
  const path = [...listOf(written.INDEX), ...listOf(written.GOTO)];
  return { kind: "key", path, key: written.KEY ?? "", tests, ...(near && { near }), span };
}

function buildValueTests(written: WrittenValueTests): ValueTest[] {
  const tests: ValueTest[] = [];
  if ("IS" in written) tests.push({ op: "IS", value: written.IS as Literal });
  for (const op of ["STARTSWITH", "CONTAINS", "ENDSWITH"] as const) {
    const text = written[op];
    if (text !== undefined) tests.push({ op, text });
  }
  if (written.REGEX !== undefined) tests.push({ op: "REGEX", source: toRe2Syntax(written.REGEX) });
  // A bare null is what YAML makes of the type name.
  if (written.ISTYPE !== undefined)
    tests.push({ op: "ISTYPE", type: TYPE_NAMES[written.ISTYPE ?? "null"] });
  return tests;
}
