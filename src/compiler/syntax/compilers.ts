import type { Rule } from "../../language/rule.ts";
import { familyOf, type Syntax } from "../../language/syntaxes.ts";
import { JSON_COMPILER } from "./json/json-compiler.ts";
import type { SyntaxCompiler } from "./syntax-compiler.ts";
import { XML_COMPILER } from "./xml/xml-compiler.ts";

/** By the family of the syntaxes that signatures can find. */
const COMPILERS: Readonly<Partial<Record<Syntax, SyntaxCompiler>>> = {
  json: JSON_COMPILER,
  xml: XML_COMPILER,
};

/** A rule that has no signatures has an empty plan, of which any compiler makes nothing. */
export function compilerOf(rule: Pick<Rule, "syntaxes">): SyntaxCompiler {
  return COMPILERS[familyOf(rule)] ?? JSON_COMPILER;
}
