import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.ts";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`),
].filter((page) => page.endsWith(".md"));

const withoutCode = (text) => text.replace(/^ *```.*?^ *```/gms, "");

/** As GitHub makes them from the headings. */
function anchorsOf(path) {
  const headings = withoutCode(readFileSync(path, "utf8")).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function deadLinks(path, text) {
  const links =
    withoutCode(text)
      .replace(/`[^`\n]*`/g, "")
      .match(/(?<=\]\()[^)\s]+/g) ?? [];
  return links.filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [file, anchor] = link.split("#");
    const target = file ? join(dirname(path), file) : path;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
}

test.each(PAGES)("every link in %s leads to a file and a heading", (page) => {
  const path = join(ROOT, page);
  expect(deadLinks(path, readFileSync(path, "utf8"))).toEqual([]);
});

test("a missing file and a missing heading are both noticed", () => {
  const text = "[a](nowhere.md) [b](language.md#nowhere) [c](language.md#wildcards)";
  expect(deadLinks(join(ROOT, "docs/authoring.md"), text)).toEqual([
    "nowhere.md",
    "language.md#nowhere",
  ]);
});
