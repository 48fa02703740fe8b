import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from "js-yaml";
import { COLLECTION_STYLE, EVENT_ID, getScalarValue, SCALAR_STYLE } from "js-yaml";
import { ContentError } from "../../findings.ts";
import { type ReadSettings, refuseIfCostly } from "../../settings.ts";
import { MapWithTypedKeys, type Value } from "../../value.ts";
import { Rejection } from "../whole-text.ts";
import { resolveScalar } from "./resolve-scalar.ts";

export interface YamlDocument {
  readonly value: Value;
  /** It opens with `---`. */
  readonly isMarked: boolean;
  /** It has what prose has no use for: an anchor, `!!` tag, escape, block scalar or special key. */
  readonly hasNotation: boolean;
  /** An unquoted scalar holds a comment of JavaScript's. */
  readonly hasSlashComment: boolean;
  readonly repeatsKey: boolean;
}

/** A node with what it would come to if its aliases were written out. */
interface Composed {
  readonly value: Value;
  /** A scalar before its type is resolved. */
  readonly written?: string;
  readonly size: number;
  readonly height: number;
}

type NodeEvent = AliasEvent | MappingEvent | ScalarEvent | SequenceEvent;

/** An alias shares its node, but `<<` copies members. */
const MERGED_MEMBER_BYTES = 64;

const STRING_TAG = /^!$|^(!!|!<tag:yaml\.org,2002:)(str|binary)>?$/;
const TYPED_TAG = /^(?:!!|!<tag:yaml\.org,2002:)(int|float|bool|null)>?$/;

/** Builds values from a parser's events. Only the standard scalar tags have any effect. */
export class Composer {
  private readonly text: string;
  private readonly events: readonly Event[];
  private readonly settings: ReadSettings;
  /** An anchor has no node while that node is still open. */
  private readonly anchors = new Map<string, Composed | undefined>();
  private next = 0;
  private scalarEnd = 0;
  private aliased = 0;
  private mergedMembers = 0;
  private hasNotation = false;
  private hasSlashComment = false;
  private repeatsKey = false;

  constructor(text: string, events: readonly Event[], settings: ReadSettings) {
    this.text = text;
    this.events = events;
    this.settings = settings;
  }

  /** @throws Rejection for an alias with no anchor, or ContentError past a limit. */
  *documents(): Generator<YamlDocument> {
    for (let start = this.events[0]; start; start = this.events[this.next]) {
      this.next++;
      this.anchors.clear();
      this.hasNotation = false;
      let value: Value = null;
      while (!this.closes()) value = this.node().value;
      const { hasNotation, hasSlashComment, repeatsKey } = this;
      const isMarked = "explicitStart" in start && start.explicitStart;
      yield { value, isMarked, hasNotation, hasSlashComment, repeatsKey };
    }
  }

  /** Takes the next event if it ends a document or collection. */
  private closes(): boolean {
    if (this.events[this.next]?.type !== EVENT_ID.POP) return false;
    this.next++;
    return true;
  }

  private node(): Composed {
    const { ALIAS, SCALAR, SEQUENCE } = EVENT_ID;
    const event = this.events[this.next++] as NodeEvent;
    const anchor = this.slice(event.anchorStart, event.anchorEnd);
    if (event.type === ALIAS) return this.alias(anchor);
    const tag = this.slice(event.tagStart, event.tagEnd);
    this.hasNotation ||= anchor !== "" || /^!(!\w|<)/.test(tag);
    if (anchor) this.anchors.set(anchor, undefined);
    let node: Composed;
    if (event.type === SCALAR) node = this.scalar(event, tag);
    else node = event.type === SEQUENCE ? this.list() : this.map(event);
    if (node.height > this.settings.limits.maxDepth)
      throw new ContentError({ code: "too-deep", most: this.settings.limits.maxDepth });
    if (anchor && !this.anchors.get(anchor)) this.anchors.set(anchor, node);
    return node;
  }

  private alias(name: string): Composed {
    if (!this.anchors.has(name)) throw new Rejection(`the alias *${name} has no anchor`);
    const node = this.anchors.get(name);
    if (!node) throw new ContentError({ code: "circular-alias", name });
    const { maxAliases } = this.settings.limits;
    this.aliased += node.size;
    if (this.aliased > maxAliases) {
      throw new ContentError({ code: "many-aliases", most: maxAliases });
    }
    return node;
  }

  private scalar(event: ScalarEvent, tag: string): Composed {
    const { PLAIN, DOUBLE_QUOTED, LITERAL_BLOCK, FOLDED_BLOCK } = SCALAR_STYLE;
    const written = getScalarValue(this.text, event);
    const isPlain = event.style === PLAIN;
    this.scalarEnd = Math.max(this.scalarEnd, event.valueEnd);
    const isBlock = event.style === LITERAL_BLOCK || event.style === FOLDED_BLOCK;
    const hasEscape =
      event.style === DOUBLE_QUOTED && this.slice(event.valueStart, event.valueEnd).includes("\\");
    this.hasNotation ||= hasEscape || (isBlock && written !== "");
    this.hasSlashComment ||= isPlain && /(^|\s)\/[/*]/.test(written);
    const type = tag && TYPED_TAG.exec(tag)?.[1];
    const isResolved = type || (isPlain && !STRING_TAG.test(tag));
    const value = isResolved ? resolveScalar(written) : written;
    const isWholeFloat = type === "float" && typeof value === "bigint";
    return { value: isWholeFloat ? Number(value) : value, written, size: 1, height: 0 };
  }

  private list(): Composed {
    const list = { value: [] as Value[], size: 1, height: 1 };
    while (!this.closes()) list.value.push(this.childOf(list).value);
    return list;
  }

  private map({ style }: MappingEvent): Composed {
    this.hasNotation ||= style === COLLECTION_STYLE.FLOW;
    const map = { value: new Map<string, Value>(), size: 1, height: 1 };
    const typedKeys = new Map<string, Value>();
    const merged: Value[] = [];
    while (!this.closes()) {
      const event = this.events[this.next] as NodeEvent;
      const key = this.childOf(map);
      const name = key.written ?? this.slice("start" in event ? event.start : -1, this.scalarEnd);
      const { value } = this.childOf(map);
      const isPlain = event.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
      this.hasNotation ||= !isPlain || name === "";
      const sources = isPlain && name === "<<" ? [value].flat() : undefined;
      if (sources?.every((source) => source instanceof Map)) {
        for (const source of sources.reverse()) merged.push(source);
        for (const { size } of sources) this.mergedMembers += size;
        refuseIfCostly(MERGED_MEMBER_BYTES * this.mergedMembers, this.settings);
        continue;
      }
      this.repeatsKey ||= map.value.has(name);
      map.value.set(name, value);
      if (key.written !== undefined && key.value !== name) typedKeys.set(name, key.value);
    }
    map.value = combine(merged as Map<string, Value>[], map.value, typedKeys);
    return map;
  }

  private childOf(parent: { size: number; height: number }): Composed {
    const child = this.node();
    parent.size += child.size;
    parent.height = Math.max(parent.height, child.height + 1);
    return child;
  }

  private slice(start: number, end: number): string {
    return start < 0 ? "" : this.text.slice(start, end);
  }
}

/** Later maps win, and a map's own keys win over all that `<<` brings. */
function combine(
  merged: readonly Map<string, Value>[],
  own: Map<string, Value>,
  ownTypedKeys: ReadonlyMap<string, Value>,
): Map<string, Value> {
  if (merged.length === 0 && ownTypedKeys.size === 0) return own;
  const members = [...merged, own].flatMap((map) => [...map]);
  const typedKeys = merged
    .flatMap((map) => (map instanceof MapWithTypedKeys ? [...map.typedKeys] : []))
    .concat([...ownTypedKeys]);
  if (typedKeys.length === 0) return new Map(members);
  const map = new MapWithTypedKeys(members);
  for (const [name, value] of typedKeys) map.typedKeys.set(name, value);
  return map;
}
