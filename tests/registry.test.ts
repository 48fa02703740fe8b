// What `jsonid --check` does not ask of an entry. `npm start` runs that check.
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { builtinRegistry } from "../src/builtin-registry.ts";
import { isCoreId } from "../src/language/entry.ts";
import { reportUnknownSuperseded } from "../src/language/registry.ts";
import { reportWeakRule } from "../src/language/strength.ts";
import { createIdentifier } from "../src/runtime/identifier.ts";

const formats = builtinRegistry.entries.filter(({ id }) => !isCoreId(id));
const identifier = createIdentifier(builtinRegistry);
const faulty = (isFaulty) => formats.filter(isFaulty).map(({ id }) => id);

test("supersedes only its own entries", () => {
  expect(reportUnknownSuperseded(builtinRegistry)).toEqual([]);
});

describe("every entry", () => {
  test("is in a file named for its id", () => {
    expect(faulty(({ id, file }) => !basename(file).startsWith(`${id.slice(5)}-`))).toEqual([]);
  });

  test.each(["description", "examples", "nearMisses"])("has its %s", (field) => {
    expect(faulty((entry) => entry[field].length === 0)).toEqual([]);
  });

  test("has its extensions, but for Pipfile, which goes by its whole name", () => {
    expect(faulty(({ extensions }) => extensions.length === 0)).toEqual(["jrid:1236"]);
  });

  test("tests something distinctive, but for the formats that everyday keys make", () => {
    expect(faulty((entry) => reportWeakRule(entry).length > 0)).toEqual([
      "jrid:0007",
      "jrid:0009",
      "jrid:0013",
      "jrid:0025",
      "jrid:1206",
      "jrid:1221",
      "jrid:1230",
      "jrid:1563",
    ]);
  });

  test("gives each of its examples one name", () => {
    const names = (text) => identifier.identify(Buffer.from(text)).matches;
    expect(
      faulty(
        ({ examples, container }) =>
          !container && examples.some((text) => names(text).length !== 1),
      ),
    ).toEqual([]);
  });
});

test("gives no entry the media type of an archive that holds it", () => {
  const types = builtinRegistry.entries.flatMap(({ mime, container }) => (container ? [] : mime));
  expect(types.filter((type) => /pkpass|[/+]zip$/.test(type))).toEqual([]);
});
