import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { Census } from "../../src/collection/page/census.ts";
import { recordOf, warningOf } from "../../src/collection/record.ts";
import { describeFinding } from "../../src/runtime/findings.ts";
import { identify, KILN_ENTRY, registryOf } from "../runtime/support.ts";

const latin1 = (text) => Buffer.from(text, "latin1");

function recordFor(name, content, options = {}) {
  const found = identify(content, options, name);
  return recordOf(name, name, { size: 1 }, found, registryOf([KILN_ENTRY]), {});
}

test.each([
  ["sound.json", '{"a": 1}', [], undefined],
  ["western.json", latin1('{"a": "café crème"}'), ["guessed-charset"], undefined],
  ["both.json", latin1('{"a": "café crème",}'), ["dialect", "guessed-charset"], undefined],
  ["misnamed.txt", '{"a": 1}', ["unexpected-extension"], undefined],
  ["cut.json", '{"a": 1, "b', ["cut-text"], "Damaged, but identified by its start"],
  ["bad.json", '{"a" 1}', ["invalid-syntax"], "Not valid JSON"],
  ["deep.json", "[".repeat(2000), ["too-deep"], "Past a limit, and perhaps sound"],
  ["bad.gz", gzipSync("{}").fill(0, 14, 18), ["bad-compression"], "Other damage"],
])("%s has its codes, and the report charts it by them", (name, content, codes, damage) => {
  const record = recordFor(name, content);
  expect(record.findings.map(({ code }) => code)).toEqual(codes);
  const census = new Census({ pack: String, unpack: String });
  census.add(record);
  expect(census.damage.all().map(({ label }) => label)).toEqual(damage ? [damage] : []);
});

test("findings are plain data, so a worker or a page can pass them on", () => {
  const record = recordFor("a.txt", latin1('{"a": "café crème",}'));
  expect(warningOf(JSON.parse(JSON.stringify(record)))).toBe(
    "not valid JSON, but the dialect jsonc: a trailing comma at line 1, column 20; " +
      "not UTF-8, and WINDOWS-1252 is only a guess; unexpected extension .txt",
  );
});

test("a finding can say which part of a file it is about", () => {
  const cut = { code: "cut-short", part: "compressed data" } as const;
  expect(describeFinding({ ...cut, member: "a/b.json" })).toBe(
    "a/b.json: the compressed data is cut short",
  );
  expect(describeFinding({ ...cut, recordOffset: 0 })).toBe(
    "in the record at byte 0, the compressed data is cut short",
  );
});
