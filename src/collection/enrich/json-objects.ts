// A report in JSON may be one line of any length, so it is cut into the objects of its files.
import { applyEdits, findNodeAtLocation, type Node, parseTree } from "jsonc-parser";
import { jsonRow } from "../rows.ts";
import { type Cut, cutBy, type Fields } from "./report.ts";

const STRING_OR_BRACE = /"[^"\\]*(?:\\.[^"\\]*)*"|["{}]/gs;

/** What stands between objects. */
export const cutGap: Cut = cutBy(/[^{]+/y);

export function cutObject(text: string, at: number): number | undefined {
  STRING_OR_BRACE.lastIndex = at;
  for (let depth = 0; ; ) {
    const [token = '"'] = STRING_OR_BRACE.exec(text) ?? [];
    if (token === '"') return undefined;
    if (token === "{") depth++;
    else if (token === "}" && --depth === 0) return STRING_OR_BRACE.lastIndex;
  }
}

export function parsedObject(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function fieldsOf(object: unknown): Fields {
  return (name) => String((object as Record<string, unknown> | null)?.[name] ?? "");
}

export function jsonString(text: string): string {
  return jsonRow([text]).slice(1, -2);
}

/** The text of an object, with other values for those of the keys that it has. */
export function withValues(text: string, values: Readonly<Record<string, string>>): string {
  const tree = parseTree(text) as Node;
  const edits = Object.entries(values).flatMap(([key, value]) => {
    const node = findNodeAtLocation(tree, [key]);
    if (!node || String(node.value ?? "") === value) return [];
    const isBare = node.type === "number" || node.type === "boolean";
    const content = isBare && /^(\d+|true|false)$/.test(value) ? value : jsonString(value);
    return [{ offset: node.offset, length: node.length, content }];
  });
  return applyEdits(text, edits);
}
