import * as z from "zod";
import { LINK_KINDS } from "./entry.ts";
import { SYNTAXES, type TypeName } from "./rule.ts";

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

const typeName = z.enum(Object.keys(TYPE_NAMES) as (keyof typeof TYPE_NAMES)[]);
const path = z.union([z.string(), z.int(), z.array(z.union([z.string(), z.int()])).min(1)]);
const pathWithWildcards = z.union([
  z.string(),
  z.int(),
  z.array(z.union([z.string(), z.int(), z.null()])).min(1),
]);

export const valueTestsSchema = z.strictObject({
  IS: z.unknown().optional().describe("The value equals this one; 1 equals 1.0"),
  CONTAINS: z.string().optional().describe("The value is a string that holds this text"),
  STARTSWITH: z.string().optional().describe("The value is a string that starts with this text"),
  ENDSWITH: z.string().optional().describe("The value is a string that ends with this text"),
  REGEX: z.string().optional().describe("The value is a string in which this expression is found"),
  ISTYPE: typeName.nullable().optional().describe("The value is of this type"),
});

export const markerSchema = z
  .strictObject({
    INDEX: z.int().optional().describe("Start at this element of a root list, from 0"),
    GOTO: pathWithWildcards
      .optional()
      .describe("Descend one key, or a list of keys and positions; null in the list is any member"),
    KEY: z.string().optional().describe("The key to test"),
    EXISTS: z.unknown().optional().describe("The key is present; write null"),
    NOEXIST: z.unknown().optional().describe("The key is absent; write null"),
    ...valueTestsSchema.shape,
    HAS: valueTestsSchema.optional().describe("The value, or one of its elements, passes this"),
    NEAR: z.literal("end").optional().describe("Signatures look for it near the end of the file"),
    get ANY(): z.ZodOptional<z.ZodType<unknown[]>> {
      return z
        .array(z.union([markerSchema, z.array(markerSchema).min(1)]))
        .min(1)
        .optional()
        .describe("One branch must hold; a branch is a marker or a list of markers");
    },
  })
  .meta({ id: "marker" });

const line = z.string().regex(/^(?=\s*\S)\P{Cc}*$/u, "one line of text");
const identifier = z
  .string()
  .regex(/^[\p{L}\p{N}][\p{L}\p{N}:/._-]*$/u, "an id of letters, digits and : / . _ -");
const extension = z.string().regex(/^\.?[^\s\p{Cc}/\\.][^\s\p{Cc}/\\]*$/u, "an extension");
const mediaType = z.string().regex(/^[\w.+-]+\/[\w.+-]+(;[ -~]+)?$/, "a media type");
const documents = z.array(z.unknown());

export const entrySchema = z
  .strictObject({
    $schema: z.string().optional(),
    id: identifier.optional().describe("The format's lasting id, such as local/1"),
    name: z
      .union([line, z.record(z.string(), line)])
      .optional()
      .describe("A name, or names by language tag"),
    version: z.union([line, z.number()]).nullish().describe("The one version that this denotes"),
    versionAt: path.optional().describe("Where a document states its own version"),
    description: z.string().optional(),
    extensions: z.union([extension, z.array(extension)]).optional(),
    mime: z.union([mediaType, z.array(mediaType)]).optional(),
    puid: identifier.optional().describe("PRONOM's id for the format, such as fmt/1367"),
    links: z
      .strictObject(Object.fromEntries(LINK_KINDS.map((kind) => [kind, line])))
      .partial()
      .optional(),
    syntaxes: z.array(z.enum(SYNTAXES)).min(1).optional().describe("The default is all four"),
    layout: z.enum(["loose", "strict"]).optional().describe("strict reads depth from indentation"),
    supersedes: z
      .union([identifier, z.array(identifier)])
      .optional()
      .describe("Ids that this entry has priority over"),
    markers: z.array(markerSchema).describe("Every marker must hold"),
    examples: documents.optional().describe("Small documents that the rule must match"),
    nearMisses: documents.optional().describe("Small documents that the rule must not match"),
  })
  .meta({ id: "entry" });

/** A whole pattern file: bare markers, one entry, or several. */
export const patternFileSchema = z.union([
  z.array(markerSchema).min(1),
  entrySchema,
  z.array(entrySchema).min(1),
]);

export type WrittenValueTests = z.infer<typeof valueTestsSchema>;
export type WrittenMarker = z.infer<typeof markerSchema>;
export type WrittenEntry = z.infer<typeof entrySchema>;

export const OPERATORS: readonly string[] = Object.keys(markerSchema.shape);
