import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { canonicalText } from "../../src/runtime/analysis/json-text.ts";
import { readDocument } from "../../src/runtime/document.ts";
import { VERSION } from "../../src/version.ts";
import { cli, folderWith } from "../support/cli.ts";

const { vectors } = JSON.parse(
  readFileSync(new URL("../../../shared/spec/fingerprint-vectors.json", import.meta.url), "utf8"),
);

describe.each(vectors)("$name", ({ text, canonical, analysis }) => {
  test("has jsonid's canonical text", () => {
    const { syntax, records, value } = readDocument(Buffer.from(text));
    expect([...canonicalText(syntax === "jsonl" ? records : value)].join("")).toBe(canonical);
  });

  test("has jsonid's analysis, in its order", () => {
    const { stdout, status } = cli("jsonida", [join(folderWith({ sample: text }), "sample")]);
    const { agent, ...fields } = JSON.parse(stdout);
    expect(Object.entries(fields)).toEqual(Object.entries(analysis));
    expect(agent).toBe(`jsonid/${VERSION} (json2pronom)`);
    expect(status).toBe(0);
  });
});
