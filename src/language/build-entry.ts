import { buildVersionPlaces, buildXmlTest, hasXmlWord } from "./build-xml.ts";
import type { Entry } from "./entry.ts";
import { toRe2Syntax } from "./regex.ts";
import type { Literal, Marker, MarkerStep, Near, Test, ValueTest } from "./rule.ts";
import {
  type NON_TESTS,
  TYPE_NAMES,
  type WrittenEntry,
  type WrittenMarker,
  type WrittenValueTests,
} from "./schema.ts";
import { DEFAULT_SYNTAXES } from "./syntaxes.ts";
import { fieldOf, type Tree, toJsonText, toLiteral } from "./tree.ts";
import { areXmlMarkers, xmlMarker } from "./xml-markers.ts";

/** What jsonid's json2pronom calls a bare list of markers. */
const DEFAULT_ID = "jsonid2pronom/1";
const DEFAULT_NAME = "JSONID2PRONOM Conversion";

/** Fills in the defaults of an entry that has passed every check. */
export function buildEntry(tree: Tree, file: string): Entry {
  const written = toLiteral(tree) as WrittenEntry;
  const field = (key: string) => fieldOf(tree, key)?.value;
  const names = namesOf(written);
  const version = field("version");
  const markers = itemsOf(field("markers")).map((marker) => buildMarker(marker));
  const isXml = areXmlMarkers(markers);
  const versionAt = field("versionAt");
  return {
    id: written.id ?? DEFAULT_ID,
    name: names.en ?? Object.values(names)[0] ?? DEFAULT_NAME,
    names,
    // As a number, 1.10 would be 1.1.
    version: (version?.kind === "scalar" && version.spelling) || written.version?.toString(),
    versionAt: versionAt && !isXml ? (listOf(written.versionAt) as MarkerStep[]) : undefined,
    ...(versionAt && isXml && { xmlVersionAt: buildVersionPlaces(versionAt) }),
    description: written.description?.trim() ?? "",
    category: written.category,
    container: written.container && {
      members: listOf(written.container.member),
      requires: listOf(written.container.requires),
    },
    extensions: listOf(written.extensions).map((name) => name.replace(/^\./, "").toLowerCase()),
    mime: listOf(written.mime),
    puid: written.puid ?? written.links?.pronom?.match(/(?:x-)?fmt\/\d+$/)?.[0],
    links: written.links ?? {},
    syntaxes: written.syntaxes ?? (isXml ? ["xml"] : DEFAULT_SYNTAXES),
    layout: written.layout ?? "loose",
    comments: written.comments || undefined,
    supersedes: listOf(written.supersedes),
    markers,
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

function buildMarker(tree: Tree, nearAround?: Near): Marker {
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
  if (hasXmlWord(tree)) return { ...xmlMarker(buildXmlTest(tree)), ...(near && { near }), span };
  const tests = buildTests(TESTS, written);
  const path = [...listOf(written.INDEX), ...listOf(written.GOTO)];
  return { kind: "key", path, key: written.KEY ?? "", tests, ...(near && { near }), span };
}

/** For each test that the schema has, how to build it from its operand. */
type Builders<Written> = {
  readonly [Op in keyof Written]-?: (operand: Exclude<Written[Op], undefined>) => Test & { op: Op };
};

const VALUE_TESTS: Builders<WrittenValueTests> = {
  IS: (value) => ({ op: "IS", value: value as Literal }),
  STARTSWITH: (text) => ({ op: "STARTSWITH", text }),
  CONTAINS: (text) => ({ op: "CONTAINS", text }),
  ENDSWITH: (text) => ({ op: "ENDSWITH", text }),
  REGEX: (source) => ({ op: "REGEX", source: toRe2Syntax(source) }),
  // A bare null is what YAML makes of the type name.
  ISTYPE: (name) => ({ op: "ISTYPE", type: TYPE_NAMES[name ?? "null"] }),
};

const TESTS: Builders<Omit<WrittenMarker, (typeof NON_TESTS)[number]>> = {
  EXISTS: () => ({ op: "EXISTS" }),
  NOEXIST: () => ({ op: "NOEXIST" }),
  ...VALUE_TESTS,
  HAS: (tests) => ({ op: "HAS", tests: buildTests(VALUE_TESTS, tests) as ValueTest[] }),
};

/** In the order of the builders, however the author ordered them. */
function buildTests(
  builders: Readonly<Record<string, (operand: never) => Test>>,
  written: Readonly<Record<string, unknown>>,
): Test[] {
  return Object.entries(builders).flatMap(([op, build]) =>
    op in written ? build(written[op] as never) : [],
  );
}
