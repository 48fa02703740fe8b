// What a file must hold, for the tools that match regular expressions.
//
// No expression repeats a group, and no repeat is followed by what it could match itself. So time
// stays in proportion to the bytes read, and Java, which recurses on a group, keeps its stack.

export interface Search {
  /** `start` is offset 0; `head` and `tail` are anywhere in the bytes read from that end. */
  readonly where: "start" | "head" | "tail";
  readonly regex: string;
  /** ASCII that every match holds. */
  readonly literal?: string;
  /** Of the searches that share this name, no file passes two. */
  readonly oneOf?: "layout";
}

export type Condition =
  Search | { readonly all: readonly Condition[] } | { readonly any: readonly Condition[] };

export function atStart(regex: string): Search {
  return { where: "start", regex };
}

export function allOf(conditions: readonly Condition[]): Condition {
  const all = conditions.flatMap((each) => ("all" in each ? each.all : [each]));
  return all.length === 1 && all[0] ? all[0] : { all };
}

export function anyOf(conditions: readonly Condition[]): Condition {
  const any = conditions.flatMap((each) => ("any" in each ? each.any : [each]));
  return any.length === 1 && any[0] ? any[0] : { any };
}
