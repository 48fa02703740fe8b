// What a file's name says of it. It is asked only where the content could be several things.
import { type Syntax, syntaxWithExtension } from "../../language/syntaxes.ts";

const SCRIPT_EXTENSIONS: readonly string[] = ["js", "mjs", "cjs", "jsonp"];

/** Kinds of text that are often numbers, or lines of a key and its value. */
const OTHER_TEXT = new Set(
  [
    "txt text md markdown mdx qmd rmd rst log out err csv tsv tab dat asc lst list srt vtt eml mf sf",
    "ini inf cfg conf cnf config env envrc flaskenv properties prefs rc reg url desktop service",
    "editorconfig gitconfig gitmodules npmrc nvmrc yarnrc coveragerc flake8 pylintrc xcconfig",
    "pid port ver version node-version python-version ruby-version java-version",
    "sh bash zsh bat cmd ps1 mk mak am py pyi rb pl php lua r m gn gni bzl tf tfvars hcl",
    "ts css scss sass less html htm",
  ].flatMap((line) => line.split(" ")),
);

const OTHER_TEXT_NAMES = /^(version|readme|license|notice|authors|makefile|procfile|pkg-info)$/;

/** Goes by the last ending that it knows, so `.env.local` and `ids.csv.gz` are `other`. */
export function kindNamed(name = ""): Syntax | "script" | "other" | undefined {
  const [stem = "", ...endings] = name.toLowerCase().split(".");
  for (const ending of endings.reverse()) {
    const syntax = syntaxWithExtension(ending);
    if (syntax) return syntax;
    if (SCRIPT_EXTENSIONS.includes(ending)) return "script";
    if (OTHER_TEXT.has(ending)) return "other";
  }
  return endings.length === 0 && OTHER_TEXT_NAMES.test(stem) ? "other" : undefined;
}
