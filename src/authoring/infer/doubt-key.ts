// The chance that another writer's file lacks a key which all the samples have. The figures are
// rough, and matter only against each other.
import { isScalar, type Value } from "../../runtime/value.ts";
import { isDataKey, isRemark, wordsOf } from "./weigh-key.ts";

export type Members = ReadonlyMap<string, Value>;

/** `maps` all have the key. */
export function doubtKey(key: string, maps: readonly Members[], isName: boolean): number {
  if (isDataKey(key)) return 0.7;
  if (key === "@context") return 0.12;
  // It is there for editors, and few formats ask for it.
  if (key === "$schema") return 0.3;
  const mean = (measure: (map: Members) => number) =>
    maps.reduce((sum, map) => sum + measure(map), 0) / maps.length;
  const valueIn = (map: Members) => map.get(key) ?? null;
  const isMarkedPrivate = (map: Members) =>
    /^(_|x-)/.test(key) && [...map.keys()].some((other) => !/^(_|x-)/.test(other));
  return (
    (isName ? 0.09 : 0.12) +
    // Writers put first what a format requires.
    0.04 * Math.log2(1 + mean((map) => positionOf(key, map))) +
    0.02 * Math.log2(mean((map) => map.size)) -
    // What holds the content is seldom optional.
    0.08 * mean((map) => sizeOf(valueIn(map)) / sizeOf(map as Value)) +
    0.08 * mean((map) => Number(isBlank(valueIn(map)))) +
    0.3 * mean((map) => Number(typeof valueIn(map) === "boolean")) +
    0.15 * mean((map) => Number(isMarkedPrivate(map))) +
    // A long name is most often that of a feature, added late.
    (!isName && wordsOf(key).length > 2 ? 0.12 : 0) +
    (isRemark(key) ? 0.12 : 0)
  );
}

/** A writer that sorts its keys says nothing by their order. */
function positionOf(key: string, map: Members): number {
  const keys = [...map.keys()];
  const isSorted = keys.length > 3 && keys.every((each, at) => (keys[at - 1] ?? "") <= each);
  return isSorted ? keys.length / 3 : keys.indexOf(key);
}

function isBlank(value: Value): boolean {
  return value === null || value === "" || (!isScalar(value) && sizeOf(value) === 1);
}

const sizes = new WeakMap<object, number>();

function sizeOf(value: Value): number {
  if (isScalar(value)) return 1;
  const size =
    sizes.get(value) ?? [...value.values()].reduce<number>((sum, each) => sum + sizeOf(each), 1);
  sizes.set(value, size);
  return size;
}

/** Whether authors choose the keys of this map, as they do the names of services or jobs. */
export function isCollection(map: Members, ownKey: unknown): boolean {
  const members = [...map.values()];
  const [first, ...rest] = members;
  if (!(first instanceof Map)) return false;
  if (!members.every((member) => !isScalar(member))) return false;
  if (isPlural(ownKey) || [...map.keys()].every(isDataKey)) return true;
  const isAlike = (other: Value) =>
    other instanceof Map &&
    [...first.keys()].filter((key) => other.has(key)).length > Math.max(first.size, other.size) / 2;
  return rest.length > 0 && rest.every(isAlike);
}

export function isPlural(key: unknown): boolean {
  return typeof key === "string" && /[^su]s$/.test(key);
}
