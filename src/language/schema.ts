// zod/mini, since building these with the full API is a tenth of a short run.

import * as z from "zod/mini";
import { LINK_KINDS } from "./entry.ts";
import type { TypeName } from "./rule.ts";
import { NEAR_PLACES } from "./rule.ts";
import { SYNTAXES } from "./syntaxes.ts";

/** jsonid's data uses the names on the right, and its manual some of those on the left. */
export const TYPE_NAMES = {
  string: "string",
  integer: "integer",
  float: "float",
  number: "number",
  map: "map",
  dict: "map",
  list: "list",
  array: "list",
  bool: "bool",
  boolean: "bool",
  null: "null",
} as const satisfies Record<string, TypeName>;

/** An optional field, and what editors say of it. */
function field<Schema extends z.ZodMiniType>(
  schema: Schema,
  description: string,
): z.ZodMiniOptional<Schema> {
  const optional = z.optional(schema);
  z.globalRegistry.add(optional, { description });
  return optional;
}

function oneOrMore<Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> {
  return z.array(item).check(z.minLength(1));
}

const [text, integer, anything] = [z.string(), z.int(), z.unknown()];
const typeName = z.enum(Object.keys(TYPE_NAMES) as (keyof typeof TYPE_NAMES)[]);
const pathWithWildcards = z.union([text, integer, oneOrMore(z.union([text, integer, z.null()]))]);

export const valueTestsSchema = z.strictObject({
  IS: field(anything, "The value equals this one; 1 equals 1.0"),
  CONTAINS: field(text, "The value is a string that holds this text"),
  STARTSWITH: field(text, "The value is a string that starts with this text"),
  ENDSWITH: field(text, "The value is a string that ends with this text"),
  REGEX: field(text, "The value is a string in which this expression is found"),
  ISTYPE: field(z.nullable(typeName), "The value is of this type"),
});

const textTestsSchema = z.omit(valueTestsSchema, { ISTYPE: true });
const presenceTests = {
  EXISTS: field(anything, "It is present; write null"),
  NOEXIST: field(anything, "It is absent; write null"),
};

const xmlWords = {
  ROOT: field(text, "XML: the name of the root element, without a prefix"),
  ELEMENT: field(text, "XML: a child element, without a prefix; tests see its text"),
  ATTRIBUTE: field(text, "XML: an attribute, without a prefix; tests see its value"),
  NAMESPACE: field(
    z.union([text, z.null(), textTestsSchema]),
    "XML: the namespace of the ROOT, ELEMENT or ATTRIBUTE beside it, or alone the root's; null is none",
  ),
  DOCTYPE: field(
    z.union([text, z.strictObject({ ...presenceTests, ...textTestsSchema.shape })]),
    "XML: the public or the system id of the DOCTYPE",
  ),
};

export const xmlVersionPlace = z.strictObject({
  GOTO: z.optional(pathWithWildcards),
  ELEMENT: xmlWords.ELEMENT,
  ATTRIBUTE: xmlWords.ATTRIBUTE,
  NAMESPACE: xmlWords.NAMESPACE,
  DOCTYPE: z.optional(z.union([z.null(), textTestsSchema])),
  STARTSWITH: field(text, "The version is what follows this text"),
  REGEX: field(text, "The version is what the first group of this expression finds"),
});

export const markerSchema = z.strictObject({
  INDEX: field(integer, "Start at this element of a root list, from 0"),
  GOTO: field(
    pathWithWildcards,
    "Descend one key, or a list of keys and positions; null in the list is any member",
  ),
  KEY: field(text, "The key to test"),
  ...xmlWords,
  ...presenceTests,
  ...valueTestsSchema.shape,
  HAS: field(valueTestsSchema, "The value, or one of its elements, passes this"),
  NEAR: field(
    z.enum(NEAR_PLACES),
    "Signatures look for it near the end of a large file, or near either end",
  ),
  get ANY(): z.ZodMiniOptional<z.ZodMiniType<unknown[]>> {
    return field(
      oneOrMore(z.union([markerSchema, oneOrMore(markerSchema)])),
      "One branch must hold; a branch is a marker or a list of markers",
    );
  },
});
z.globalRegistry.add(markerSchema, { id: "marker" });

const matching = (form: RegExp, wanted: string) => z.string().check(z.regex(form, wanted));
const line = matching(/^(?=\s*\S)\P{Cc}*$/u, "one line of text");
const identifier = matching(
  /^[\p{L}\p{N}][\p{L}\p{N}:/._-]*$/u,
  "an id of letters, digits and : / . _ -",
);
const extension = matching(/^\.?[^\s\p{Cc}/\\.][^\s\p{Cc}/\\]*$/u, "an extension");
const mediaType = matching(/^[\w.+-]+\/[\w.+-]+(;[ -~]+)?$/, "a media type");
const memberPath = matching(
  /^(\*\/)?[^\p{Cc}/\\*?[\]{}]+(\/[^\p{Cc}/\\*?[\]{}]+)*$/u,
  "a path in a ZIP file, with */ at its start for a top folder of any name",
);
const memberPaths = z.union([memberPath, oneOrMore(memberPath)]);
const link = z.optional(line);
const documents = z.array(anything);

export const entrySchema = z.strictObject({
  $schema: z.optional(text),
  id: field(identifier, "The format's lasting id, such as local/1"),
  name: field(z.union([line, z.record(text, line)]), "A name, or names by language tag"),
  version: field(z.nullable(z.union([line, z.number()])), "The one version that this denotes"),
  versionAt: field(
    z.union([
      ...pathWithWildcards.def.options,
      z.extend(xmlVersionPlace, { ANY: z.optional(oneOrMore(xmlVersionPlace)) }),
    ]),
    "Where a document states its own version, written as for GOTO, or for XML as a marker",
  ),
  description: z.optional(text),
  category: field(
    matching(/^[a-z]+(-[a-z]+)*$/, "a word in lower case"),
    "A word by which to choose entries, such as heritage",
  ),
  extensions: z.optional(z.union([extension, z.array(extension)])),
  mime: z.optional(z.union([mediaType, z.array(mediaType)])),
  puid: field(identifier, "PRONOM's id for the format, such as fmt/1367"),
  links: z.optional(z.strictObject(Object.fromEntries(LINK_KINDS.map((kind) => [kind, link])))),
  syntaxes: field(
    oneOrMore(z.enum(SYNTAXES)),
    "The default is all but xml, or xml for a rule in its words",
  ),
  layout: field(z.enum(["loose", "strict"]), "strict reads depth from indentation"),
  comments: field(z.boolean(), "Signatures allow a comment before and after the root"),
  container: field(
    z.strictObject({ member: memberPaths, requires: z.optional(memberPaths) }),
    "The format is a ZIP file, and the markers apply to this member of it",
  ),
  supersedes: field(
    z.union([identifier, z.array(identifier)]),
    "Ids that this entry has priority over",
  ),
  markers: z.array(markerSchema).check(z.describe("Every marker must hold")),
  examples: field(documents, "Small documents that the rule must match"),
  nearMisses: field(documents, "Small documents that the rule must not match"),
});
z.globalRegistry.add(entrySchema, { id: "entry" });

/** A whole pattern file: bare markers, one entry, or several. */
export const patternFileSchema = z.union([
  oneOrMore(markerSchema),
  entrySchema,
  oneOrMore(entrySchema),
]);

export type WrittenValueTests = z.infer<typeof valueTestsSchema>;
export type WrittenMarker = z.infer<typeof markerSchema>;
export type WrittenEntry = z.infer<typeof entrySchema>;

/** The operators that say where to test, or that join markers. Every other is a test. */
export const NON_TESTS = [
  "INDEX",
  "GOTO",
  "KEY",
  "NEAR",
  "ANY",
  "ROOT",
  "ELEMENT",
  "ATTRIBUTE",
  "NAMESPACE",
  "DOCTYPE",
] as const;

export const OPERATORS: readonly string[] = Object.keys(markerSchema.shape);
