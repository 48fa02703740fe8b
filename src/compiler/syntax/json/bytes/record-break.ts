import { inWindow } from "../../../bytes/siegfried-hits.ts";
import type { TextSequence } from "../../../bytes/text-sequence.ts";
import type { Tuning } from "../../../bytes/tuning.ts";
import { type Choice, choice, product, type Run, SPACE, upTo } from "../../../ir.ts";

/** siegfried spells out each of these with each bracket, so they are only the usual ones. */
const LINE_BREAKS: Choice = [
  ...product(choice("\n", "\r\n"), choice("", " ", "  ", "\t", "\t\t", "\n", "\r\n", "\n\n")),
  ...product(choice(" \n", "\t\n", "  \n"), choice("", " ", "\n")),
  ...product(choice(" \r\n", "\t\r\n", "  \r\n"), choice("", "\r\n")),
];

/**
 * A bracket that ends one line and a bracket that starts the next: JSON would need a comma. DROID
 * looks round each line feed. siegfried would score each, so it searches for break and bracket.
 */
export function recordBreak({ engine, wholeFile }: Tuning): TextSequence {
  const [closers, openers] = [choice("}", "]"), choice("{", "[")];
  const spaces: Run[] = upTo(SPACE, 2);
  if (engine === "siegfried") {
    const whole: TextSequence = {
      reference: "Variable",
      steps: [closers, LINE_BREAKS, openers],
      anchorStep: 1,
      searchedSteps: 2,
    };
    return wholeFile ? whole : inWindow(whole);
  }
  const steps = [product(closers, spaces), choice("\n"), product(spaces, openers)];
  return { reference: "Variable", steps, anchorStep: 1 };
}
