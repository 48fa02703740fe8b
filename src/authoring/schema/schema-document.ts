// A JSON Schema file of drafts 4 to 2020-12, with its references resolved within that file alone.
import { childOf, isScalar, type Value } from "../../runtime/value.ts";

/** One schema object. */
export type Keywords = ReadonlyMap<string, Value>;

/** Stands for the address of a schema that states none. Nothing is ever fetched. */
const NO_ADDRESS = "https://schema.invalid/root";
/** Their values are documents, in which `$id` means nothing. */
const DATA_KEYWORDS: ReadonlySet<string> = new Set(["const", "enum", "default", "examples"]);

export class SchemaDocument {
  readonly root: Keywords;
  /** The references that were needed, and lead out of the file or nowhere. */
  readonly unfollowed: Set<string> = new Set();
  /** Until draft 7, a `$ref` cancels the keywords beside it. */
  private readonly isRefAlone: boolean;
  private readonly bases = new Map<Keywords, string>();
  private readonly named = new Map<string, Keywords>();

  constructor(root: Map<string, Value>) {
    this.root = root;
    this.isRefAlone = /draft-0[3-7]/.test(String(root.get("$schema")));
    const waiting: [Value, string][] = [[root, NO_ADDRESS]];
    for (const [value, outer] of waiting) {
      if (isScalar(value) || (value instanceof Map && this.bases.has(value))) continue;
      const base = value instanceof Map ? this.register(value, outer) : outer;
      for (const [key, inner] of value.entries()) {
        if (!isScalar(inner) && !DATA_KEYWORDS.has(String(key))) waiting.push([inner, base]);
      }
    }
  }

  /** All the schema objects that apply where these do, through `$ref` and `allOf`. */
  expand(schemas: readonly (Value | Keywords | undefined)[]): Keywords[] {
    const met = new Set(schemas);
    const applying: Keywords[] = [];
    for (const schema of met) {
      if (!(schema instanceof Map)) continue;
      const reference = schema.get("$ref");
      if (typeof reference === "string") met.add(this.follow(reference, schema));
      if (typeof reference === "string" && this.isRefAlone) continue;
      applying.push(schema);
      for (const part of listAt(schema, "allOf")) met.add(part);
    }
    return applying;
  }

  /** Notes the names that a schema gives itself, and returns the base of its references. */
  private register(schema: Keywords, outer: string): string {
    const id = schema.get("$id") ?? schema.get("id");
    const [base = outer, fragment] = typeof id === "string" ? resolve(id, outer) : [];
    this.bases.set(schema, base);
    if (!this.named.has(`${base}#`)) this.named.set(`${base}#`, schema);
    for (const anchor of [fragment, schema.get("$anchor")]) {
      if (anchor && typeof anchor === "string") this.named.set(`${base}#${anchor}`, schema);
    }
    return base;
  }

  private follow(reference: string, from: Keywords): Value | undefined {
    const [base, fragment = ""] = resolve(reference, this.bases.get(from) ?? NO_ADDRESS);
    const [anchor, ...steps] = fragment.split("/");
    const at = (start: Keywords | undefined) =>
      steps
        .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"))
        .reduce<Value | undefined>(
          (value, step) => childOf(value, Array.isArray(value) ? Number(step) : step),
          start as Value | undefined,
        );
    // Many schemas give their parts an `$id`, and still mean the whole file by `#/`.
    const target =
      at(this.named.get(`${base}#${anchor}`)) ??
      (reference.startsWith("#/") ? at(this.root) : undefined);
    if (target === undefined) this.unfollowed.add(reference);
    return target;
  }
}

export function listAt(schema: Keywords, keyword: string): readonly Value[] {
  const list = schema.get(keyword);
  return Array.isArray(list) ? list : [];
}

function resolve(reference: string, base: string): [base?: string, fragment?: string] {
  try {
    const { href, hash } = new URL(reference, base);
    return [href.replace(/#.*/s, ""), decodeURIComponent(hash.slice(1))];
  } catch {
    return [];
  }
}
