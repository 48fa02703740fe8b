import { choice, type Plan, run, SPACE, type Token } from "../../../ir.ts";
import type { Root } from "../tokens.ts";

const CLOSER_AFTER_COMMA: Token = {
  role: "mark",
  options: [...choice("]", ",]"), run(",", SPACE, "]")],
  openEnded: [run(",", SPACE, SPACE)],
};

const isOnly = (text: string, token?: Token) =>
  token?.options.every((option) => option.join("") === text);

/** Files that have comments also have a comma after the last element of a list. */
export function withTrailingCommas(plan: Plan<Root>): Plan<Root> {
  const variants = plan.variants.map((variant) => ({
    ...variant,
    phrases: variant.phrases.map((phrase) => ({
      ...phrase,
      tokens: phrase.tokens.map((token, at, all) =>
        token.role === "mark" && isOnly("]", token) && !isOnly("[", all[at - 1])
          ? CLOSER_AFTER_COMMA
          : token,
      ),
    })),
  }));
  return { ...plan, variants };
}
