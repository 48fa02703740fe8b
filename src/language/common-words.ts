/** Keys that say nothing of a format, being in use everywhere. */
const GENERIC_KEYS: ReadonlySet<string> = new Set(
  `$schema @context @id @type args attributes author body category children code color comment config
  content count created data date default description email enabled entries env error errors extends
  fields file files format height href icon id image include index info items key keywords kind label
  language level license link links list location message meta metadata method mode name namespace
  options output params path properties result results rules schema settings size source src status
  summary tags target text time timestamp title total type updated uri url user value values version
  width x y`.split(/\s+/),
);

/** The other words that programmers use in keys and values, whatever the subject. */
const COMMON_WORDS: ReadonlySet<string> = new Set(
  `access account action actions active address alias all allow api app application array asset assets
  at authors auto background base branch build by cache categories class client column columns command
  commands comments component components configuration contents context copyright creation creator
  current custom database debug defaults definitions dependencies details dev dir directory disabled
  display doc docs document domain duration edges element elements enable end engine entry environment
  event events examples exclude export exports extension extensions extra features filter first flags
  folder folders from full function global group groups has hash head header headers help home homepage
  host ids ignore images import imports in input inputs is item keys labels last layers layout length limit
  line locale log main map max messages min minimum model models modified module modules names new next
  nodes notes number object objects of on option order organization out outputs owner package packages
  page pages parameters parent password paths pattern permissions platform plugin plugins port position
  prefix priority private profile project projects provider public publisher query range records ref
  references region release repository request require required resource resources response role root
  rows rule run scope script scripts server servers service services short show sources spec start state
  steps store style subject system table tag targets tasks template templates test tests theme to token
  tool tools types unit update urls use username users uuid variables view visible
  boolean done failed false http https integer json none null pending string success true unknown utf
  www yes`.split(/\s+/),
);

/** `peakCone` and `peak_cone` both give "peak" and "cone". */
export function wordsOf(text: string): string[] {
  const spaced = text.slice(0, 200).replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

export function isGenericKey(key: string): boolean {
  return GENERIC_KEYS.has(key.toLowerCase());
}

function isCommonWord(word: string): boolean {
  return GENERIC_KEYS.has(word) || COMMON_WORDS.has(word);
}

/** A word that may be a format's own. */
export function isRareWord(word: string): boolean {
  return word.length > 2 && !isCommonWord(word);
}
