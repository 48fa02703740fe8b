import type { Syntax } from "../../language/syntaxes.ts";
import { MIB } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/value.ts";
import { type OutlinedRecord, parseOutline } from "./outline.ts";
import { type Trait, traitsOf } from "./traits.ts";
import { xmlTraitsOf } from "./xml-traits.ts";

/** A file that stands for others of its shape. */
export interface Example {
  readonly path: string;
  readonly size: number;
  readonly syntax: Syntax;
  readonly outline: string;
  /** It lies in an archive or is compressed, so its size says little of what reading it takes. */
  readonly isPacked: boolean;
}

/** The files of one syntax and one kind of root that have the same traits. */
export interface Shape {
  readonly traits: readonly Trait[];
  readonly examples: Example[];
  files: number;
}

/** Roughly what each takes in memory, while it is clustered. */
const BYTES = { shape: 600, newTrait: 350, sharedTrait: 60, example: 200 } as const;

/** Keeps each shape once, so that memory follows a collection's variety and not its size. */
export class Shapes {
  /** The files whose shape came when there was no more room. */
  unplaced = 0;
  private readonly traits = new Map<string, Trait & { readonly number: number }>();
  private readonly shapes = new Map<string, Shape>();
  private room: number;

  constructor(room: number = 256 * MIB) {
    this.room = room;
  }

  all(): Shape[] {
    return [...this.shapes.values()];
  }

  /** @returns nothing for a file without an outline, or with no key that could name a format. */
  add({ path, size = 0, syntax, outline, parent, compression }: OutlinedRecord): Shape | undefined {
    if (!syntax || outline === undefined) return undefined;
    const shape = this.shapeOf(syntax, parseOutline(outline));
    if (!shape) return undefined;
    const files = ++shape.files;
    // Neighbours in a folder are the most alike, so examples are taken ever further apart.
    if (files === 1 || (this.room > 0 && (files === 3 || Number.isInteger(Math.log2(files))))) {
      const isPacked = parent !== undefined || compression !== undefined;
      shape.examples.push({ path, size, syntax, outline, isPacked });
      this.room -= BYTES.example + path.length + outline.length;
    }
    return shape;
  }

  private shapeOf(syntax: Syntax, root: Value): Shape | undefined {
    const [found, isList] = [
      syntax === "xml" ? xmlTraitsOf(root) : traitsOf(root),
      Array.isArray(root),
    ];
    if (found.length === 0) return undefined;
    const hasRoom = this.room > 0;
    if (hasRoom) for (const trait of found) this.learn(trait);
    const traits = [...new Set(found.map(({ id }) => this.traits.get(id)))];
    const id = syntax + isList + traits.map((trait) => trait?.number ?? -1).sort((a, b) => a - b);
    const known = this.shapes.get(id);
    if (known) return known;
    if (!hasRoom) {
      this.unplaced++;
      return undefined;
    }
    const shape = { traits: traits.filter((trait) => trait !== undefined), examples: [], files: 0 };
    this.shapes.set(id, shape);
    this.room -= BYTES.shape + BYTES.sharedTrait * traits.length;
    return shape;
  }

  private learn(trait: Trait): void {
    if (this.traits.has(trait.id)) return;
    this.traits.set(trait.id, { ...trait, number: this.traits.size });
    this.room -= BYTES.newTrait;
  }
}
