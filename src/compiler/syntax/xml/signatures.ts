// METS wraps MODS, OAI-PMH wraps anything, and XSLT quotes everything, so a name and a namespace
// somewhere in a file prove nothing. Each signature ties the name to a place that only the root has:
//
//   The end tag ends the file           …</m:kiln>␣          whatever the prolog holds
//   Only comments follow the end tag    …</m:kiln>␣<!-- … -->␣
//   It follows the declaration          <?xml … ?>␣<m:kiln␣…  though the file be cut short or padded
import type { UtfEncoding } from "../../../encodings/utf.ts";
import type { Rule } from "../../../language/rule.ts";
import type { ByteSequence } from "../../../signature/model.ts";
import { DROID_WINDOW } from "../../../signature/model.ts";
import { encodeSequence } from "../../bytes/encode-sequence.ts";
import {
  type Form,
  familiesFor,
  isUtf8,
  longestAnchorFirst,
  type Part,
  type RuleSignature,
  sharedParts,
} from "../../bytes/rule-signature.ts";
import { inWindow } from "../../bytes/siegfried-hits.ts";
import type { TextSequence } from "../../bytes/text-sequence.ts";
import type { Tuning } from "../../bytes/tuning.ts";
import {
  BOM,
  type Choice,
  choice,
  type Phrase,
  type Plan,
  product,
  range,
  run,
  SPACE,
  upTo,
} from "../../ir.ts";
import { withoutEntailed } from "../../lower/combine-variants.ts";
import { AFTER_NAME, partsOfName, rootOf } from "./lower-marker.ts";
import { firstTag, lastLetter, lastTag } from "./outer-tags.ts";

const MOST_SPACE_BEFORE_TAG = 6;
const LONGEST_PREFIX = 12;
/** With an encoding, `standalone` and a byte order mark, a declaration ends within this. */
const DECLARATION_BYTES = 64;
const EMPTY_ROOT_BYTES = 2048;
const TRAILING_COMMENT_BYTES = 16_384;
/** A name of so many characters is seldom part of another word. */
const RARE_NAME = 6;

const COMMENT_ENDS: Choice = choice("--", "?");
const EQUALS: Choice = product(upTo(SPACE, 2), choice("="), upTo(SPACE, 2));

export function ruleSignatures(
  plan: Plan,
  _rule: Rule,
  encodings: readonly UtfEncoding[],
  tuning: Tuning,
): RuleSignature[] {
  return withoutEntailed(plan.variants, true).flatMap((variant) => {
    const root = variant.phrases.find(({ isOuter }) => isOuter);
    const forms = familiesFor(variant, encodings, tuning.engine).map((family) => ({
      ...tuning,
      variant,
      family,
    }));
    if (!root) return forms.map((form) => signature(form, []));
    return [
      ...forms.map((form) => signature(form, endTag(root, form))),
      ...forms.filter(isUtf8).map((form) => signature(form, afterDeclaration(root, form))),
      ...forms.map((form) => signature(form, beforeComments(root, form))),
    ];
  });
}

function signature(form: Form, rootParts: readonly Part[]): RuleSignature {
  const { family, engine, variant } = form;
  const start = sharedParts("start", ["<", family, engine], () => firstTag(family, engine));
  const others = variant.phrases
    .filter(({ isOuter }) => !isOuter)
    .flatMap((phrase) => partsOf(phrase, [phraseSequence(phrase, form)], form));
  return {
    encodings: family,
    syntax: "xml",
    parts: [...start, ...rootParts, ...longestAnchorFirst(others)],
  };
}

function partsOf(phrase: Phrase, texts: readonly TextSequence[], { family, engine }: Form): Part[] {
  return texts
    .flatMap((text) => encodeSequence(text, family, engine))
    .map((sequence) => ({ purpose: "marker", sequence, phrase }));
}

function phraseSequence({ tokens, near }: Phrase, { engine, wholeFile }: Form): TextSequence {
  const [first, ...rest] = tokens;
  // With the name as a step of its own, an engine can search for any of several.
  const { leads, names } = first?.role === "key" ? partsOfName(first) : {};
  const after = rest.map(({ options }) => (options[0]?.[0] === "=" ? EQUALS : options));
  const text =
    leads && names
      ? { steps: [leads, names, ...after], anchorStep: 1 }
      : { steps: [first?.options ?? []] };
  if (near) return { ...text, reference: "EOFoffset", within: { bytes: DROID_WINDOW } };
  const anywhere = { ...text, reference: "Variable" } as const;
  return engine === "siegfried" && !wholeFile ? inWindow(anywhere) : anywhere;
}

/** A file that ends in `/>` has one element. So the second test finds its start tag, or the end tag. */
function endTag(root: Phrase, form: Form): Part[] {
  const { names, mayHavePrefix } = rootOf(root);
  const colon = choice(...(mayHavePrefix ? [":"] : []));
  const tagEnds = [...product([["/"], ...colon], names, upTo(SPACE, 1)), ["/"]];
  // Several names may have no anchor but the byte before them, and the file may start with that.
  const leads = names.length > 1 ? [] : [[...choice("<", "/"), ...colon]];
  const steps = [...leads, names, AFTER_NAME];
  const within = { bytes: EMPTY_ROOT_BYTES };
  return [
    ...[...lastLetter(tagEnds, form), lastTag(tagEnds, form.family)].map(
      (sequence): Part => ({ purpose: "marker", phrase: root, sequence }),
    ),
    ...partsOf(root, [{ reference: "EOFoffset", within, steps, anchorStep: leads.length }], form),
  ];
}

function beforeComments(root: Phrase, form: Form): Part[] {
  const { names, mayHavePrefix } = rootOf(root);
  const leads = choice("/", ...(mayHavePrefix ? [":"] : []));
  // siegfried scores each hit, and `ead` or `map` alone is in many a word.
  const isJoined =
    form.engine === "siegfried" && isUtf8(form) && names.some(({ length }) => length < RARE_NAME);
  const tag = isJoined ? [product(leads, names)] : [leads, names];
  const steps = [
    ...tag,
    product(upTo(SPACE, 1), choice(">")),
    product(upTo(SPACE, MOST_SPACE_BEFORE_TAG), choice("<")),
    choice("!-", "?"),
  ];
  const within = { bytes: TRAILING_COMMENT_BYTES };
  return [
    ...sharedParts("end", ["comment", form.family, form.engine], () => [
      ...lastLetter(COMMENT_ENDS, form),
      lastTag(COMMENT_ENDS, form.family),
    ]),
    ...partsOf(root, [{ reference: "EOFoffset", within, steps, anchorStep: tag.length - 1 }], form),
  ];
}

function afterDeclaration(root: Phrase, form: Form): Part[] {
  const { names, mayHavePrefix } = rootOf(root);
  const inPrefix = { ...range("<", "<"), not: true as const };
  const prefixes = mayHavePrefix ? upTo(inPrefix, LONGEST_PREFIX).slice(1) : [];
  const steps = [
    // roy spells out whatever stands at the edge of a window, so that is one character.
    choice("?"),
    product(choice(">"), upTo(SPACE, MOST_SPACE_BEFORE_TAG)),
    product(choice("<"), [[], ...product(prefixes, choice(":"))]),
    names,
    AFTER_NAME,
  ];
  const within = { bytes: DECLARATION_BYTES };
  return partsOf(root, [{ reference: "BOFoffset", within, steps, anchorStep: 3 }], form);
}

/** Without a declaration, bytes cannot tell XML of no known format from HTML. */
export function plainXmlSignatures(encoding: UtfEncoding, { engine }: Tuning): ByteSequence[][] {
  const steps = [
    product(upTo(SPACE, 2), [run(SPACE, "version")]),
    EQUALS,
    choice('"1.0"', "'1.0'"),
  ];
  return choice("<?xml", `${BOM}<?xml`).map((start) =>
    encodeSequence({ reference: "BOFoffset", steps: [[start], ...steps] }, [encoding], engine),
  );
}
