import type { Choice } from "../ir.ts";

/** Choices that stand side by side, and where to look for them. It has no encoding yet. */
export interface TextSequence {
  readonly reference: "BOFoffset" | "EOFoffset" | "Variable";
  /** How far from that end of the file it may lie. */
  readonly within?: { readonly characters: number } | { readonly bytes: number };
  readonly steps: readonly Choice[];
  /** The step that the engine searches for. The default is the first. */
  readonly anchorStep?: number;
  /** So many characters may lie between the anchor and the step beside it. */
  readonly gap?: number;
  /** siegfried is to search for this many steps as one, from the anchor's on, and to cut none short. */
  readonly searchedSteps?: number;
  /** The steps that are only plain text, bare and after white space, as in nearly every rule. */
  readonly usualSteps?: readonly number[];
}
