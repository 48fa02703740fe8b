import { distinct, type Phrase, type Run, type Token, type Variant } from "../ir.ts";

/** Each variant costs a full set of signatures. An ANY that would pass this is left out. */
export const MOST_VARIANTS = 16;

const tokenTexts = new WeakMap<Token, string>();

function textOf(token: Token): string {
  if (!tokenTexts.has(token)) tokenTexts.set(token, JSON.stringify(token));
  return tokenTexts.get(token) as string;
}

const same = (a: Token, b?: Token) => b !== undefined && textOf(a) === textOf(b);

/** Both at once. They have the same root. */
export function conjoin<Kind extends string>(a: Variant<Kind>, b: Variant<Kind>): Variant<Kind> {
  if (b.phrases.length === 0 && !b.firstChild) return a;
  const phrases = [...a.phrases];
  for (const phrase of b.phrases) addPhrase(phrases, phrase);
  return { root: a.root, firstChild: a.firstChild ?? b.firstChild, phrases };
}

/** Of `"a" :` and `"a" : {`, the second is enough, and stands for the markers of both. */
function addPhrase(phrases: Phrase[], added: Phrase): void {
  const index = phrases.findIndex((phrase) => covers(phrase, added) || covers(added, phrase));
  const found = phrases[index];
  if (!found) {
    phrases.push(added);
    return;
  }
  const markers = [...new Set([...found.markers, ...added.markers])];
  phrases[index] = { ...(covers(found, added) ? found : added), markers };
}

/** Less the variants that only add to another. Unless it `seesDepth`, a key is the same anywhere. */
export function withoutEntailed<Kind extends string>(
  variants: readonly Variant<Kind>[],
  seesDepth: boolean,
): Variant<Kind>[] {
  const seen = variants.map((variant) => ({
    ...variant,
    phrases: variant.phrases.map((each) => ({ ...each, isOuter: seesDepth && each.isOuter })),
  }));
  // Of two that say the same, the first stays.
  const isNeedless = seen.map((one, index) =>
    seen.some((other, at) => entails(one, other) && (at < index || !entails(other, one))),
  );
  return variants.filter((_, index) => !isNeedless[index]);
}

/** True when all text that has the phrases of `strong` has those of `weak`. */
function entails(strong: Variant, weak: Variant): boolean {
  if (strong.root !== weak.root || (weak.firstChild && weak.firstChild !== strong.firstChild))
    return false;
  return weak.phrases.every((phrase) => strong.phrases.some((other) => covers(other, phrase)));
}

function covers(strong: Phrase, weak: Phrase): boolean {
  if (strong.near !== weak.near || (weak.isOuter && !strong.isOuter)) return false;
  return weak.tokens.every((token, index) => {
    const other = strong.tokens[index];
    if (!other || other.openEnded || index < weak.tokens.length - 1) return same(token, other);
    return other.options.every((option) =>
      token.options.some((start) => startsWith(option, start)),
    );
  });
}

function startsWith(whole: Run, start: Run): boolean {
  return start.every((char, index) => char === whole[index]);
}

/** Either of several, in as few variants as say the same. It stops at too many for a root. */
export function disjoin<Kind extends string>(variants: readonly Variant<Kind>[]): Variant<Kind>[] {
  const merged: Variant<Kind>[] = [];
  for (const variant of variants) {
    if (merged.filter(({ root }) => root === variant.root).length > MOST_VARIANTS) continue;
    const index = merged.findIndex((other) => differInOnePlace(other, variant));
    const other = merged[index];
    if (other) merged[index] = unite(other, variant);
    else merged.push(variant);
  }
  return merged;
}

const MOST_SPELLINGS = 48;

function differInOnePlace(a: Variant, b: Variant): boolean {
  const isShapedAlike = ({ tokens, near, isOuter }: Phrase, index: number) => {
    const other = b.phrases[index];
    return (
      other?.tokens.length === tokens.length && other.near === near && other.isOuter === isOuter
    );
  };
  if (a.root !== b.root || a.phrases.length !== b.phrases.length) return false;
  if (!a.phrases.every(isShapedAlike)) return false;
  const others = b.phrases.flatMap(({ tokens }) => tokens);
  const differences = a.phrases
    .flatMap(({ tokens }) => tokens)
    .map((token, index): [Token, Token] => [token, others[index] ?? token])
    .filter(([left, right]) => !same(left, right));
  const canUnite = ([left, right]: [Token, Token]) =>
    (left.role === "key") === (right.role === "key") &&
    left.options.length + right.options.length <= MOST_SPELLINGS;
  return differences.every(canUnite) && (differences.length <= 1 || isOneValueTwice(differences));
}

/** HAS names its text twice: after the key, and on its own. That is one difference. */
function isOneValueTwice([afterKey, alone, ...more]: readonly [Token, Token][]): boolean {
  const repeats = (side: 0 | 1) =>
    alone?.[side].options.every((option) => afterKey?.[side].options.includes(option));
  return more.length === 0 && repeats(0) === true && repeats(1) === true;
}

function unite<Kind extends string>(a: Variant<Kind>, b: Variant<Kind>): Variant<Kind> {
  const phrases = a.phrases.map((phrase, index) => {
    const other = b.phrases[index] ?? phrase;
    const tokens = phrase.tokens.map((token, at) => uniteTokens(token, other.tokens[at] ?? token));
    return { ...phrase, tokens };
  });
  const firstChild = a.firstChild === b.firstChild ? a.firstChild : undefined;
  return { root: a.root, firstChild, phrases };
}

function uniteTokens(a: Token, b: Token): Token {
  if (same(a, b)) return a;
  const openEnded = distinct([...(a.openEnded ?? []), ...(b.openEnded ?? [])]);
  return {
    role: a.role === b.role ? a.role : "mark",
    options: distinct([...a.options, ...b.options]),
    ...(openEnded.length > 0 && { openEnded }),
  };
}
