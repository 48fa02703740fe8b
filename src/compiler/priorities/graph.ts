/** What outranks what, by the ids that formats are reported under. It never holds a circle. */
export class Priorities {
  readonly #lower = new Map<string, Set<string>>();

  /** A pair that would close a circle is left out, so what is added first stands. */
  add(higher: string, lower: string): void {
    if (higher === lower || this.allBelow(lower).has(higher)) return;
    this.#lower.set(higher, (this.#lower.get(higher) ?? new Set<string>()).add(lower));
  }

  /** The pairs to write out. DROID and fido do not follow priorities from one format to the next. */
  below(id: string): string[] {
    return [...(this.#lower.get(id) ?? [])];
  }

  /** Directly or not, the nearest first. */
  allBelow(id: string): Set<string> {
    const reached = new Set(this.#lower.get(id));
    for (const each of reached) for (const next of this.#lower.get(each) ?? []) reached.add(next);
    return reached;
  }

  /** The length of the longest chain below a format. */
  height(id: string): number {
    const longest = new Map<string, number>();
    const measure = (each: string): number => {
      const found = longest.get(each) ?? Math.max(-1, ...this.below(each).map(measure)) + 1;
      longest.set(each, found);
      return found;
    };
    return measure(id);
  }
}
