import { useMemo, useState } from "preact/hooks";
import { exampleFiles } from "../../../authoring/samples/example-files.ts";
import type { NamedFile } from "../../../browser/read-file.ts";
import type { Entry } from "../../../language/entry.ts";
import { EXAMPLE_ID, EXAMPLE_MATCHES, EXAMPLE_REJECTS } from "../example.ts";

export interface Sample extends NamedFile {
  /** A file that is added twice gets the same value. */
  readonly key: string;
  readonly shouldMatch: boolean;
}

export interface SampleSet {
  /** Those that should match come first, and each kind by name. */
  readonly samples: readonly Sample[];
  /** The samples are the pattern's own examples, which are shown until the user adds a file. */
  readonly areExamples: boolean;
  add(files: readonly NamedFile[], shouldMatch: boolean): void;
  remove(samples: readonly Sample[]): void;
  /** Whether the examples on show stay for the next pattern, as they should if it came from them. */
  carryExamples(isWanted: boolean): void;
}

const NONE: readonly Sample[] = [];
const byName = new Intl.Collator("en", { numeric: true }).compare;

const KILN_LOGS = [
  ...Object.entries(EXAMPLE_MATCHES).map(([name, content]) => inMemory(name, content, true)),
  ...Object.entries(EXAMPLE_REJECTS).map(([name, content]) => inMemory(name, content, false)),
];

export function useSamples(entry?: Entry): SampleSet {
  const [added, setAdded] = useState<readonly Sample[]>([]);
  const [carried, setCarried] = useState(NONE);
  const own = useMemo(() => (entry ? examplesOf(entry) : NONE), [entry]);
  const examples = own.length > 0 ? own : carried;
  const without = (all: readonly Sample[], gone: readonly Sample[]) => {
    const keys = new Set(gone.map(({ key }) => key));
    return all.filter(({ key }) => !keys.has(key));
  };
  return {
    samples: added.length > 0 ? added : examples,
    areExamples: added.length === 0,
    add(files, shouldMatch) {
      const fresh = files.map(({ name, file }) => {
        return { key: `${name}/${file.size}/${file.lastModified}`, name, file, shouldMatch };
      });
      setAdded((all) =>
        [...without(all, fresh), ...fresh].sort(
          (a, b) => +b.shouldMatch - +a.shouldMatch || byName(a.name, b.name),
        ),
      );
    },
    remove: (gone) => setAdded((all) => without(all, gone)),
    carryExamples: (isWanted) => setCarried(isWanted && added.length === 0 ? examples : NONE),
  };
}

function examplesOf(entry: Entry): readonly Sample[] {
  const own = exampleFiles(entry).map(({ name, bytes, expected }) =>
    inMemory(name, bytes, expected === "match"),
  );
  return own.length === 0 && entry.id === EXAMPLE_ID ? KILN_LOGS : own;
}

function inMemory(name: string, content: string | Uint8Array, shouldMatch: boolean): Sample {
  return { key: name, name, file: new File([content as BlobPart], name), shouldMatch };
}
