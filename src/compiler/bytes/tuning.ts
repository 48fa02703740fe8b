/** The program whose matcher the signatures are shaped for. siegfried can read DROID's too. */
export type Engine = "droid" | "siegfried";

export interface Tuning {
  readonly engine: Engine;
  /** siegfried looks for markers past the first 64 KiB too, which is slow on large files. */
  readonly wholeFile: boolean;
}

export const FOR_DROID: Tuning = { engine: "droid", wholeFile: false };
