// What is true of each syntax, whichever layer asks. How one is read, signed and written is in the
// `syntax` folders of the runtime, the compiler and authoring.

export const SYNTAXES = ["json", "jsonl", "yaml", "toml", "xml"] as const;
export type Syntax = (typeof SYNTAXES)[number];

/** What an entry without `syntaxes` means. Stored patterns rely on it, so it never grows. */
export const DEFAULT_SYNTAXES: readonly Syntax[] = ["json", "jsonl", "yaml", "toml"];

export interface SyntaxFacts {
  /** Of the registry entry that names the bare syntax. */
  readonly jrid: string;
  readonly name: string;
  readonly mediaType: string;
  readonly puid: string;
  /** Those that promise the syntax or a dialect of it, the usual one first. */
  readonly extensions: readonly string[];
  /** The syntax that its text is written in: each record of JSON Lines is JSON. */
  readonly family: Syntax;
  /** Whether byte signatures can find it. The others are found only by parsing. */
  readonly isSignable: boolean;
}

export const SYNTAX_FACTS: Readonly<Record<Syntax, SyntaxFacts>> = {
  json: {
    jrid: "jrid:JSON",
    name: "JSON",
    mediaType: "application/json",
    puid: "fmt/817",
    extensions: ["json", "jsonc", "json5"],
    family: "json",
    isSignable: true,
  },
  jsonl: {
    jrid: "jrid:JSONL",
    name: "JSON Lines",
    mediaType: "application/jsonl",
    puid: "fmt/2054",
    extensions: ["jsonl", "ndjson"],
    family: "json",
    isSignable: true,
  },
  yaml: {
    jrid: "jrid:YAML",
    name: "YAML",
    mediaType: "application/yaml",
    puid: "fmt/818",
    extensions: ["yaml", "yml"],
    family: "yaml",
    isSignable: false,
  },
  toml: {
    jrid: "jrid:TOML",
    name: "TOML",
    mediaType: "application/toml",
    puid: "fmt/2065",
    extensions: ["toml"],
    family: "toml",
    isSignable: false,
  },
  xml: {
    jrid: "jrid:XML",
    name: "XML",
    mediaType: "application/xml",
    puid: "fmt/101",
    extensions: ["xml"],
    family: "xml",
    isSignable: true,
  },
};

export function isSignable(syntax: Syntax): boolean {
  return SYNTAX_FACTS[syntax].isSignable;
}

/** Whether its text is JSON, as that of JSON Lines is. */
export function isJsonFamily(syntax: Syntax | undefined): syntax is "json" | "jsonl" {
  return syntax !== undefined && SYNTAX_FACTS[syntax].family === "json";
}

/** The syntax in which a rule's samples are written, and for which its signatures chiefly are. */
export function mainSyntaxOf({ syntaxes }: { readonly syntaxes: readonly Syntax[] }): Syntax {
  const allowed = SYNTAXES.filter((syntax) => syntaxes.includes(syntax));
  return allowed.find(isSignable) ?? allowed[0] ?? "json";
}

export function familyOf(rule: { readonly syntaxes: readonly Syntax[] }): Syntax {
  return SYNTAX_FACTS[mainSyntaxOf(rule)].family;
}

/** `extension` is in lower case, without the dot. */
export function syntaxWithExtension(extension: string): Syntax | undefined {
  return SYNTAXES.find((syntax) => SYNTAX_FACTS[syntax].extensions.includes(extension));
}

/** For a sentence: `JSON, JSON Lines, YAML or TOML`. */
export function listSyntaxes(
  conjunction: "and" | "or",
  syntaxes: readonly Syntax[] = SYNTAXES,
): string {
  const names = syntaxes.map((syntax) => SYNTAX_FACTS[syntax].name);
  const last = names.pop() ?? "";
  return names.length > 0 ? `${names.join(", ")} ${conjunction} ${last}` : last;
}

function column(fact: "jrid" | "name"): Readonly<Record<Syntax, string>> {
  const pairs = SYNTAXES.map((syntax) => [syntax, SYNTAX_FACTS[syntax][fact]]);
  return Object.fromEntries(pairs);
}

/** The entries that name a bare syntax. They have no markers. */
export const CORE_IDS: Readonly<Record<Syntax, string>> = column("jrid");
export const SYNTAX_NAMES: Readonly<Record<Syntax, string>> = column("name");
