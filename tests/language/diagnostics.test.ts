import { describe, expect, test } from "vitest";
import { printable } from "../../src/language/printable.ts";
import { positionOf, renderDiagnostic } from "../../src/language/render-diagnostic.ts";
import { diagnosticsOf } from "./support.ts";

const MARKERS = "markers: [{KEY: kiln, EXISTS: null}]";
const lines = (...parts) => parts.join("\n");

/** Each file is named for the code that it gives, which a detail may follow after `--`. */
const CASES = {
  "syntax--json.json": lines("[", '  {"KEY": "a" "IS": 1},', '  {"KEY": "b", "IS": "\\d"}', "]"),
  "syntax--python.txt": '[{"KEY": "kiln", "IS": None}]',
  "syntax--curly-quotes.txt": '[{"KEY": “kiln”, "EXISTS": null}]',
  "syntax--unclosed.json": '[{"KEY": "kiln", "EXISTS": null}',
  "syntax--yaml.yaml": lines("- KEY: @id", "  EXISTS: null"),
  "syntax--tag.yaml": lines("- KEY: kiln", "  IS: !important cone"),
  "syntax--anchor.yaml": lines("- KEY: kiln", "  IS: *cone"),
  "syntax--two-documents.yaml": lines(MARKERS, "---", MARKERS),
  "syntax--fence.yaml": lines("```yaml", MARKERS, "```"),
  "syntax--no-break-space.json": '[{"KEY":\u00a0"kiln", "EXISTS": null}]',
  "too-deep.json": "[".repeat(100),
  "too-large.yaml": `- KEY: kiln\n  IS: [&a 1, ${"*a, ".repeat(1001)}]`,
  "no-markers.json": "[]",
  "missing-field.yaml": "name: Kiln Log",
  "missing-key.json": '[{"EXISTS": null}]',
  "missing-test.json": lines("[", '  {"KEY": "a"},', '  {"KEY": "b", "HAS": {}}', "]"),
  "unknown-operator.yaml": lines(
    "- {KEY: a, STARTWITH: b}",
    "- {KEY: a, COLOUR: b}",
    "- {KEY: a, HAS: {EXISTS: null}}",
    "- ANY: [{KEY: a, EXIST: null}]",
  ),
  "unknown-field.yaml": lines("extention: kiln", "links: {wikipedia: x}", MARKERS),
  "invalid-value--markers.yaml": lines(
    "- {KEY: 0x10, EXISTS: null}",
    "- {KEY: a, STARTSWITH: 2.0}",
    "- {KEY: a, ISTYPE: strng}",
    "- {KEY: a, INDEX: first, IS: 1}",
    "- {KEY: a, GOTO: [b, 1.5], IS: 1}",
    "- {KEY: a, IS: .inf}",
    "- ANY: []",
  ),
  "invalid-value--fields.yaml": lines(
    "id: my kiln",
    "name: >",
    "  Kiln Log",
    "description:",
    "mime: kiln",
    "syntaxes: [csv]",
    MARKERS,
  ),
  "invalid-regex.json": '[{"KEY": "kiln", "REGEX": "(?=cone)"}]',
  "operator-beside-any.yaml": lines("- KEY: kiln", "  ANY: [{KEY: a, IS: 1}]"),
  "repeated-key.json": '[{"KEY": "kiln", "CONTAINS": "a", "contains": "b"}]',
  "ignored-operand.json": '[{"KEY": "kiln", "EXISTS": false}]',
  "repeated-id.yaml": lines(`- {id: local/a, ${MARKERS}}`, `- {id: LOCAL/A, ${MARKERS}}`),
  "priority-cycle.yaml": lines(
    `- {id: local/1, supersedes: local/2, ${MARKERS}}`,
    `- {id: local/2, supersedes: local/1, ${MARKERS}}`,
  ),
  "unknown-superseded.yaml": lines("id: local/1", "supersedes: local/9", MARKERS),
};

test.each(Object.entries(CASES))("%s", async (file, text) => {
  const diagnostics = diagnosticsOf(text, file);
  expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set([file.split(/--|\./)[0]]));
  const shown = diagnostics.map((diagnostic) => `${renderDiagnostic(diagnostic, text)}\n`);
  await expect(shown.join("\n")).toMatchFileSnapshot(`golden/${file.split(".")[0]}.txt`);
});

describe("positions", () => {
  test.each(["\n", "\r\n", "\r"])("count %j as one line break", (lineBreak) => {
    const text = ["- KEY: kiln", "  IS: 1", "  WAS: 2"].join(lineBreak);
    const [{ span }] = diagnosticsOf(text);
    expect(positionOf(text, span.start)).toEqual({ line: 3, column: 3 });
  });

  test("count characters, not UTF-16 units", () => {
    expect(positionOf("😀😀x", 4)).toEqual({ line: 1, column: 3 });
  });
});

test("a problem cannot send escapes to the terminal", () => {
  const text = '- {KEY: a, "\\e[2J": "\u202e"}';
  const shown = renderDiagnostic(diagnosticsOf(text, "a\nb.yaml")[0], text);
  expect(shown).toContain('called "\\u001b[2J"');
  expect(shown).toContain("--> a\\nb.yaml:1:12");
  expect(shown.split("\n").map(printable)).toEqual(shown.split("\n"));
});
