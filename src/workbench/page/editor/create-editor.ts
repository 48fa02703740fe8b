import { acceptCompletion, autocompletion, closeBrackets } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Diagnostic } from "../../../language/diagnostic.ts";
import { printable } from "../../../language/printable.ts";
import type { Span } from "../../../language/rule.ts";
import { completePattern, type SampleKeys } from "./complete.ts";

export interface Editor {
  /** One step of undo brings the old text back. */
  replace(text: string): void;
  mark(diagnostics: readonly Diagnostic[]): void;
  select(span: Span): void;
}

interface EditorOptions {
  readonly text: string;
  readonly onChange: (text: string) => void;
  readonly sampleKeys: SampleKeys;
}

const COLOURS = HighlightStyle.define([
  { tag: tags.propertyName, color: "var(--accent)" },
  { tag: tags.string, color: "var(--good)" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
  { tag: tags.punctuation, color: "var(--muted)" },
]);

export function createEditor(parent: Element, options: EditorOptions): Editor {
  const view = new EditorView({
    parent,
    doc: options.text,
    extensions: [
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      // JSON is nearly YAML, so one grammar colours both.
      yaml(),
      syntaxHighlighting(COLOURS),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ override: [completePattern(options.sampleKeys)], icons: false }),
      placeholder("Write a pattern here, or add samples and infer one."),
      // Tab does not indent, so that it can lead out of the editor.
      keymap.of([
        { key: "Tab", run: acceptCompletion },
        ...defaultKeymap,
        ...historyKeymap,
        ...lintKeymap.filter(({ key }) => key === "F8"),
      ]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Pattern" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) options.onChange(state.doc.toString());
      }),
    ],
  });
  const within = (offset: number) => Math.min(offset, view.state.doc.length);
  return {
    replace: (insert) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        selection: { anchor: 0 },
        annotations: isolateHistory.of("full"),
        scrollIntoView: true,
      }),
    mark(diagnostics) {
      const marks = diagnostics.flatMap(({ span, severity, message, hint }) => {
        if (!span) return [];
        return {
          from: within(span.start),
          to: within(span.end),
          severity: severity === "note" ? ("info" as const) : severity,
          message: printable(hint ? `${message}: ${hint}` : message),
        };
      });
      view.dispatch(setDiagnostics(view.state, marks));
    },
    select({ start, end }) {
      view.dispatch({
        selection: { anchor: within(start), head: within(end) },
        scrollIntoView: true,
      });
      view.focus();
    },
  };
}
