// Code of our own stays only while it beats the library that it stands in for.
import { readdirSync, readFileSync } from "node:fs";
import { load } from "js-yaml";
import { visit } from "jsonc-parser";
import { fragment } from "xmlbuilder2";
import { parse as parseYaml } from "yaml";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { compile } from "../../src/compiler/compile.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import type { Signature, SubSequence } from "../../src/signature/model.ts";
import { writeSignatures } from "../../src/signature/write-xml.ts";
import { schemastoreFiles } from "./collections.ts";
import { race } from "./measure.ts";
import { type Figure, ratio } from "./report.ts";

/** Ours also applies every rule, where the libraries only parse. */
export function readerRow(): Figure[] {
  const files = schemastoreFiles().map((path) => readFileSync(path));
  const { identify } = createIdentifier(builtinRegistry);
  const parseAll = (parse: (text: string) => unknown) => () => {
    for (const bytes of files) {
      try {
        parse(bytes.toString());
      } catch {
        // A few of the files are not JSON.
      }
    }
  };
  const ms = race(7, {
    ours: () => files.map((bytes) => identify(bytes).syntax),
    native: parseAll(JSON.parse),
    visitor: parseAll((text) => visit(text, {})),
  });
  const texts = readdirSync("registry", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".yaml"))
    .map((name) => readFileSync(`registry/${name}`, "utf8"));
  const yaml = race(7, {
    documents: () => texts.map((text) => load(text)),
    patterns: () => texts.map((text) => parseYaml(text)),
  });
  return [
    ratio("Our JSON reader and all rules, in memory, over `JSON.parse`", ms.ours, ms.native, 1),
    ratio("The same, over jsonc-parser's `visit`", ms.ours, ms.visitor, 1),
    ratio(
      "js-yaml on the registry's files, over the `yaml` package",
      yaml.documents,
      yaml.patterns,
      0.5,
    ),
  ];
}

export function writerRow(): Figure[] {
  const { signatures } = compile(builtinRegistry).file;
  const ms = race(3, {
    // Joined strings are copied only when they are first used.
    ours: () => Buffer.from(writeSignatures(signatures)),
    library: () => Buffer.from(buildSignatures(signatures)),
  });
  return [ratio("Our templates for the signatures' XML, over xmlbuilder2", ms.ours, ms.library, 1)];
}

function buildSignatures(signatures: readonly Signature[]): string {
  const root = fragment();
  for (const { id, sequences } of signatures) {
    const signature = root.ele("InternalSignature", { ID: id, Specificity: "Specific" });
    for (const { reference, subSequences } of sequences) {
      const sequence = signature.ele("ByteSequence", { Reference: reference });
      for (const [index, part] of subSequences.entries()) addPart(sequence, part, index + 1);
    }
  }
  return root.end({ prettyPrint: true, indent: " " });
}

function addPart(parent: ReturnType<typeof fragment>, part: SubSequence, position: number): void {
  const element = parent.ele("SubSequence", {
    Position: position,
    SubSeqMinOffset: part.minOffset,
    SubSeqMaxOffset: part.maxOffset,
  });
  element.ele("Sequence").txt(part.anchor);
  for (const [tag, sides] of Object.entries({
    LeftFragment: part.left,
    RightFragment: part.right,
  })) {
    for (const [place, { options, minOffset, maxOffset }] of sides.entries()) {
      const attributes = { Position: place + 1, MinOffset: minOffset, MaxOffset: maxOffset };
      for (const option of options) element.ele(tag, attributes).txt(option);
    }
  }
}
