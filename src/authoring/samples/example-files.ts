import { encodeText } from "../../encodings/utf.ts";
import type { Entry } from "../../language/entry.ts";
import { zipSample } from "./zip-sample.ts";

export interface ExampleFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly expected: "match" | "reject";
}

/** An entry's examples and near misses as files. Those of a container go into a ZIP file each. */
export function exampleFiles({ examples, nearMisses, container }: Entry): ExampleFile[] {
  const files = (texts: readonly string[], kind: string, expected: ExampleFile["expected"]) =>
    texts.map((text, at) => {
      const bytes = encodeText(text, "UTF-8");
      return {
        name: `${kind} ${at + 1}`,
        bytes: container ? zipSample(container, bytes) : bytes,
        expected,
      };
    });
  return [...files(examples, "example", "match"), ...files(nearMisses, "near miss", "reject")];
}
