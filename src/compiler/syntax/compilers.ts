import type { Rule } from "../../language/rule.ts";
import { isSignable, SYNTAX_FACTS, type Syntax } from "../../language/syntaxes.ts";
import { JSON_COMPILER } from "./json/json-compiler.ts";
import type { SyntaxCompiler } from "./syntax-compiler.ts";

/** By the family of the syntaxes that signatures can find. */
const COMPILERS: Readonly<Partial<Record<Syntax, SyntaxCompiler>>> = { json: JSON_COMPILER };

/** The syntax that a rule's signatures are chiefly for: JSON where it allows JSON Lines too. */
export function signedSyntaxOf({ syntaxes }: Pick<Rule, "syntaxes">): Syntax {
  const signable = syntaxes.filter(isSignable);
  return signable.find((each) => SYNTAX_FACTS[each].family === each) ?? signable[0] ?? "json";
}

export function familyOf(rule: Pick<Rule, "syntaxes">): Syntax {
  return SYNTAX_FACTS[signedSyntaxOf(rule)].family;
}

export function compilerOf(rule: Pick<Rule, "syntaxes">): SyntaxCompiler {
  return COMPILERS[familyOf(rule)] as SyntaxCompiler;
}
