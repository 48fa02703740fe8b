// A half-typed pattern does not parse, so the line before the cursor decides what is offered.
// After `- { KEY: cone, IS` that is an operator; after `ISTYPE: ` a type; after `KEY: ` the keys of
// the samples, as after `ROOT: ` their roots; and at the left edge a field of the entry.
import type { Completion, CompletionSource } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { BUILT_IN, type Word } from "../../built-in.ts";

const { fields, operators } = BUILT_IN.vocabulary;
const NAME_PLACE = /(?:^[\s-]*|[{,]\s*)("?)(\w*)$/;
const VALUE_PLACE = /(\w+)"?:\s+(?:\[[^\]]*?)??("?)([^\s"',[\]{}]*)$/;
const PLAIN_WORD = /^(?!(true|false|null)$)[a-z_$][\w$-]*$/i;
const OF_SAMPLES = /^(KEY|GOTO|ROOT|NAMESPACE|ELEMENT|ATTRIBUTE)$/i;

/** What the samples have that may follow an operator. */
export type SampleKeys = (operator: string) => Promise<readonly string[]>;

export function completePattern(sampleKeys: SampleKeys): CompletionSource {
  return async ({ state, pos, explicit }) => {
    const before = state.sliceDoc(state.doc.lineAt(pos).from, pos);
    const isProse = syntaxTree(state).resolveInner(pos, -1).name === "BlockLiteralContent";
    if (isProse || /(^|\s)(#|\/\/)/.test(before)) return null;
    const isJson = /^\s*([[{]|\/[/*])/.test(state.sliceDoc(0, 200));

    const [, owner, valueQuote, value = ""] = VALUE_PLACE.exec(before) ?? [];
    if (owner) {
      const values = OF_SAMPLES.test(owner)
        ? await sampleKeys(owner.toUpperCase())
        : valuesOf(owner);
      // Once the value is whole, Enter should start a new line.
      if (values.includes(value) && !explicit) return null;
      const options = values.map((label, at) => ({
        label,
        apply: written(label, Boolean(valueQuote), isJson),
        sortText: String(at).padStart(4, "0"),
      }));
      return { from: pos - value.length, options };
    }

    const [place, quote, name = ""] = NAME_PLACE.exec(before) ?? [];
    if (place === undefined || !(name || explicit)) return null;
    const isNamed = /^\w*"?\s*:/.test(state.sliceDoc(pos, pos + 40));
    const words = isJson ? [...operators, ...fields] : before === name ? fields : operators;
    const options = words.map(({ name: label, description }): Completion => {
      const rest = /EXIST/.test(label) ? ": null" : ": ";
      const apply = quote || isNamed ? label : written(label, false, isJson) + rest;
      return { label, apply, detail: description };
    });
    return { from: pos - name.length, options };
  };
}

function valuesOf(owner: string): readonly string[] {
  const isOwner = ({ name }: Word) => name === owner || name === owner.toUpperCase();
  return [...fields, ...operators].find(isOwner)?.values ?? [];
}

function written(text: string, isInQuotes: boolean, isJson: boolean): string {
  if (isInQuotes) return JSON.stringify(text).slice(1, -1);
  return !isJson && PLAIN_WORD.test(text) ? text : JSON.stringify(text);
}
