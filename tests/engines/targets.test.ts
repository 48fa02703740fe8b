// The whole registry in siegfried, fido and Tika.

import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { builtinRegistry } from "../../src/builtin-registry.ts";
import { hasByteSignature } from "../../src/compiler/plan-entries.ts";
import { tikaType } from "../../src/compiler/targets/tika/write.ts";
import { isCoreId } from "../../src/language/entry.ts";
import { isSignable } from "../../src/language/syntaxes.ts";
import { createIdentifier } from "../../src/runtime/identifier.ts";
import { folderWith } from "../support/cli.ts";
import { FIDO_WINDOW, runFido } from "../support/engines/fido.ts";
import { runExtendedSiegfried } from "../support/engines/siegfried-extended.ts";
import { runTika } from "../support/engines/tika.ts";
import { registryFile } from "../support/registry-file.ts";
import { sharedFiles } from "../support/shared-data.ts";

const identifier = createIdentifier(builtinRegistry);
const puidOf = ({ id, puid }) => puid ?? id;

function parse(bytes) {
  const { syntax, matches } = identifier.identify(bytes);
  return {
    isSigned: syntax !== undefined && isSignable(syntax),
    entries: matches.map((m) => m.entry),
  };
}

const wild = sharedFiles("wild").map((path) => {
  const bytes = readFileSync(path);
  return { path, size: bytes.length, ...parse(bytes) };
});

const signed = builtinRegistry.entries.filter(
  (each) => !isCoreId(each.id) && hasByteSignature(each),
);
const examples = signed.flatMap((entry) =>
  entry.examples
    .map((text, at) => ({ entry, text, name: `${entry.id.replace(":", "-")}-${at + 1}` }))
    .filter(({ text }) => {
      const { isSigned, entries } = parse(Buffer.from(text));
      return isSigned && entries.includes(entry);
    }),
);

const mapValues = (map, change) => new Map([...map].map(([key, value]) => [key, change(value)]));

const TOOLS = [
  {
    target: "siegfried",
    window: Number.POSITIVE_INFINITY,
    least: 99,
    nameOf: puidOf,
    run: (xml, files) =>
      mapValues(runExtendedSiegfried(xml, files), (matches) =>
        matches.filter(({ basis }) => basis.includes("byte match")).map(({ id }) => id),
      ),
  },
  {
    target: "fido",
    window: FIDO_WINDOW,
    least: 97,
    nameOf: puidOf,
    run: (xml, files) =>
      mapValues(runFido(xml, files), (rows) =>
        rows.filter(({ basis }) => basis === "signature").map(({ puid }) => puid),
      ),
  },
  {
    target: "tika",
    window: 65_536,
    least: 97,
    nameOf: tikaType,
    givesOneAnswer: true,
    run: (xml, files) => mapValues(runTika(xml, files), ({ type }) => [type]),
  },
];

describe.each(TOOLS)("$target", ({ target, window, least, nameOf, givesOneAnswer, run }) => {
  test(`finds every example, agrees on ${least}% of wild JSON, and claims no YAML or TOML`, () => {
    const folder = folderWith(Object.fromEntries(examples.map(({ name, text }) => [name, text])));
    const fitting = wild.filter(({ size }) => size <= window);
    const found = run(registryFile(target), [
      ...examples.map(({ name }) => join(folder, name)),
      ...fitting.map(({ path }) => path),
    ]);

    expect
      .soft(signed.filter((entry) => !examples.some((each) => each.entry === entry)))
      .toEqual([]);
    const missed = examples
      .map((example) => ({ ...example, answer: found.get(join(folder, example.name)) }))
      .filter(({ entry, answer }) => !answer.includes(nameOf(entry)));
    expect.soft(missed.map(({ name, answer }) => `${name}: ${answer}`)).toEqual([]);

    const json = fitting.filter(({ isSigned }) => isSigned);
    const differences = json.flatMap(({ path, entries }) => {
      const [wanted, answer] = [
        [...new Set(entries.map(nameOf))].sort(),
        found.get(path).toSorted(),
      ];
      const agrees = givesOneAnswer ? wanted.includes(answer[0]) : `${wanted}` === `${answer}`;
      return agrees ? [] : [`  ${basename(path)}: parsed ${wanted}, ${target} ${answer}`];
    });
    const agreeing = json.length - differences.length;
    console.log([`${target} agrees on ${agreeing} of ${json.length}`, ...differences].join("\n"));
    expect.soft((100 * agreeing) / json.length).toBeGreaterThanOrEqual(least);

    const ours = new Set(builtinRegistry.entries.map(nameOf));
    const claimed = fitting
      .filter(({ isSigned, entries }) => !isSigned && entries.length > 0)
      .filter(({ path }) => found.get(path).some((name) => ours.has(name)));
    expect(claimed.map(({ path }) => `${path}: ${found.get(path)}`)).toEqual([]);
  });
});
