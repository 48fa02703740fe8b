import { useRef } from "preact/hooks";
import { type Notation, notationOf } from "../../notation.ts";
import { editorJobs } from "../job-queue.ts";

export interface Rewriting {
  readonly text: string;
  readonly message: string;
}

/** Gives the text in the other notation. Going straight back restores it, comments and all. */
export function useNotation(): (text: string, notation: Notation) => Promise<Rewriting> {
  const last = useRef<{ readonly before: string; readonly after: string }>(null);
  return async (text, notation) => {
    const { before, after } = last.current ?? {};
    if (before !== undefined && after === text && notationOf(before) === notation) {
      return { text: before, message: `Back in ${notation}, as you wrote it.` };
    }
    const rewritten = await editorJobs("rewritePattern", [text, notation]);
    last.current = { before: text, after: rewritten };
    const hasComments = /(^|\s)(#|\/[/*])/.test(text);
    const loss = hasComments ? " Its comments return if you switch back before editing." : "";
    return { text: rewritten, message: `Rewritten as ${notation}.${loss}` };
  };
}
