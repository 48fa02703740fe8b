// Elements as the values that markers test, which `match/xml-nodes.ts` describes. Only what a
// selection asks for is kept.
import type { XmlNode } from "../../match/xml-nodes.ts";
import type { XmlSearch, XmlSelection } from "../../match/xml-selection.ts";
import { asCut, type Value } from "../../value.ts";

export type Attributes = readonly { readonly name: string; readonly value: string }[];

/** Of a prefix that nothing declares, or a tag that is cut short. It is not "no namespace". */
export const UNKNOWN_NAMESPACE = "\ufffd";

interface Element {
  readonly name: string;
  readonly node: XmlNode;
  readonly selection: XmlSelection;
  /** The namespaces that it declares, by prefix. */
  readonly namespaces?: Map<string, string>;
  text: string;
  /** The searches that one of its children has passed. */
  passed?: Set<XmlSearch>;
}

export class Tree {
  /** Whether a marker saw only the start of some text. */
  hasLongText = false;
  private readonly document: Element;
  private readonly open: Element[] = [];
  private current: Element;
  /** How many open elements lie in or below one that nothing is asked of. */
  private skipped = 0;
  private readonly maxText: number;

  constructor(selection: XmlSelection, maxText: number) {
    this.document = { name: "", node: new Map(), selection, text: "" };
    this.current = this.document;
    this.maxText = maxText;
  }

  get wantsText(): boolean {
    return this.skipped === 0 && this.current.selection.keepsText;
  }

  /** Passes over an element that can change no answer. If it does not, call `start`. */
  skips(qualifiedName: string): boolean {
    if (this.skipped === 0 && wants(this.current, localOf(qualifiedName))) return false;
    this.skipped++;
    return true;
  }

  start(qualifiedName: string, attributes: Attributes): void {
    const name = localOf(qualifiedName);
    const selection = this.current.selection.child(name) as XmlSelection;
    const node: XmlNode = new Map();
    this.current = { name, node, selection, namespaces: declaredBy(attributes), text: "" };
    this.open.push(this.current);
    node.set("#ns", this.namespaceOf(prefixOf(qualifiedName)));
    if (!selection.keepsAttributes) return;
    for (const { name: written, value } of attributes) {
      if (isDeclaration(written)) continue;
      const prefix = prefixOf(written);
      const attribute = new Map<string, Value>()
        .set("#ns", prefix ? this.namespaceOf(prefix) : null)
        .set("#text", value);
      add(node, `@${localOf(written)}`, attribute);
    }
  }

  addText(text: string): void {
    if (!this.wantsText) return;
    const { current } = this;
    if (current.text === "") current.text = text.slice(startOf(text));
    else if (current.text.length <= this.maxText) current.text += text;
    else this.hasLongText ||= startOf(text) < text.length;
  }

  end(isWhole = true): void {
    if (this.skipped > 0) {
      this.skipped--;
      return;
    }
    const { name, node, selection, text } = this.open.pop() as Element;
    const parent = this.open.at(-1) ?? this.document;
    this.current = parent;
    if (isWhole) node.set("#text", text.slice(0, endOf(text)));
    const element = isWhole ? node : (asCut(node) as XmlNode);
    let isNeeded = !selection.searches;
    for (const search of selection.searches ?? []) {
      if (parent.passed?.has(search) || !search(element)) continue;
      parent.passed = (parent.passed ?? new Set()).add(search);
      isNeeded = true;
    }
    if (isNeeded) add(parent.node, name, element);
  }

  /** The document. Elements that are still open count as cut short. */
  finish(doctype: string[] | undefined): Value {
    this.skipped = 0;
    while (this.open.length > 0) this.end(false);
    if (doctype) this.document.node.set("#doctype", doctype);
    return this.document.node;
  }

  private namespaceOf(prefix: string): string | null {
    if (prefix === "xml") return "http://www.w3.org/XML/1998/namespace";
    for (let depth = this.open.length - 1; depth >= 0; depth--) {
      const namespace = this.open[depth]?.namespaces?.get(prefix);
      if (namespace !== undefined) return namespace || null;
    }
    return prefix ? UNKNOWN_NAMESPACE : null;
  }
}

function wants({ selection, node, passed }: Element, name: string): boolean {
  const child = selection.child(name);
  if (!child) return false;
  if (child.searches) return child.searches.some((search) => !passed?.has(search));
  if (!child.most) return true;
  const namesakes = node.get(name) as Value[] | undefined;
  return namesakes ? namesakes.length < child.most.namesakes : node.size < child.most.names;
}

function add(parent: XmlNode, key: string, node: XmlNode): void {
  if (!(parent.get(key) as Value[] | undefined)?.push(node)) parent.set(key, [node]);
}

export function localOf(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(":")));
}

export function isDeclaration(attribute: string): boolean {
  return attribute === "xmlns" || attribute.startsWith("xmlns:");
}

function declaredBy(attributes: Attributes): Element["namespaces"] {
  let namespaces: Element["namespaces"];
  for (const { name, value } of attributes) {
    if (!isDeclaration(name)) continue;
    namespaces ??= new Map();
    namespaces.set(name.slice("xmlns:".length), value);
  }
  return namespaces;
}

/** XML's white space is all that it allows up to U+0020. `trim` would take no-break spaces too. */
function startOf(text: string): number {
  let start = 0;
  while (start < text.length && text.charCodeAt(start) <= 0x20) start++;
  return start;
}

function endOf(text: string): number {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) <= 0x20) end--;
  return end;
}
