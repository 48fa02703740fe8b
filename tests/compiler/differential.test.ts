import { describe, expect, test } from "vitest";
import { createScanner } from "../../src/runtime/scan/scanner.ts";
import { refereeOf } from "../support/differential.ts";
import { randomRounds } from "../support/random-rounds.ts";
import { compilePatterns } from "../support/signatures.ts";

const SEED = Number(process.env.SEED ?? 2054);
const ROUNDS = Number(process.env.RUNS ?? 16);

const puidsOf = (formats) => formats.map(({ puid }) => puid).sort();

describe.each(["json", "xml"])("random rules for %s, six at a time", (syntax) => {
  const rounds = randomRounds(syntax, SEED, ROUNDS).map((round) => ({
    ...round,
    ...refereeOf(round.patterns),
  }));

  test("match many of their documents, and not all", () => {
    const named = rounds.flatMap(({ files, parsed }) =>
      files.map((file) => parsed(file).all.length > 0),
    );
    expect(named.filter(Boolean).length / named.length).toBeGreaterThan(0.4);
    expect(named.filter(Boolean).length / named.length).toBeLessThan(0.9);
  });

  test.each(["droid", "siegfried"])("agree with their signatures for %s", (target) => {
    const all = rounds.flatMap(({ patterns, files, faults, parsed }) => {
      const { file: signatures, warnings } = compilePatterns(patterns, { target });
      const scanner = createScanner(signatures);
      const isWarnedOf = (id) =>
        warnings.some(({ code, message }) => code === "indistinct" && message.includes(id));
      return files.flatMap((file) => {
        const [found, best] = [scanner.scanAll, scanner.scan].map((scan) =>
          puidsOf(scan(file.bytes)),
        );
        const expected = parsed(file);
        // Where the same rules match both ways, bytes must not prefer one that the parser outranks.
        const areSame = found.join() === expected.all.toSorted().join();
        const preferred = best
          .filter((id) => areSame && !expected.best.includes(id) && !isWarnedOf(id))
          .map((id) => JSON.stringify({ fault: "preferred", id, text: file.text, patterns }));
        return [...faults(file, found), ...preferred];
      });
    });
    expect(all.slice(0, 8)).toEqual([]);
  });
});
