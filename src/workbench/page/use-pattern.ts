import { useEffect, useRef, useState } from "preact/hooks";
import type { Diagnostic } from "../../language/diagnostic.ts";
import type { Entry } from "../../language/entry.ts";
import type { Check } from "../worker/check-pattern.ts";
import { EXAMPLE_PATTERN } from "./example.ts";
import { editorJobs } from "./job-queue.ts";

/** A text that parses. */
export interface Pattern {
  readonly text: string;
  readonly entry: Entry;
}

export interface Checked {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
  /** The last text that parsed, so that results do not vanish in the middle of a word. */
  readonly pattern?: Pattern;
}

const DRAFT_KEY = "json2pronom.draft";
const TYPING_PAUSE_MS = 150;

/** A managed browser may refuse storage, and the page then works without it. */
export function loadDraft(): string {
  try {
    return localStorage.getItem(DRAFT_KEY) ?? EXAMPLE_PATTERN;
  } catch {
    return EXAMPLE_PATTERN;
  }
}

/** @returns whether the draft was kept. */
export function saveDraft(text: string): boolean {
  try {
    localStorage.setItem(DRAFT_KEY, text);
    return true;
  } catch {
    return false;
  }
}

/** The latest check of the editor's text, which trails the text a little. */
export function useChecked(text: string): Checked | undefined {
  const [checked, setChecked] = useState<Checked>();
  const pause = useRef(0);
  useEffect(() => {
    const stale = new AbortController();
    const timer = setTimeout(async () => {
      const { entry, diagnostics } = await editorJobs("checkPattern", [text], stale.signal).catch(
        ({ message }): Check => ({ diagnostics: [{ severity: "error", code: "failed", message }] }),
      );
      if (stale.signal.aborted) return;
      setChecked((last) => ({
        text,
        diagnostics,
        pattern: entry ? { text, entry } : last?.pattern,
      }));
    }, pause.current);
    pause.current = TYPING_PAUSE_MS;
    return () => {
      clearTimeout(timer);
      stale.abort();
    };
  }, [text]);
  return checked;
}
