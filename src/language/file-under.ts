/** Groups items by key, in their own order. An item with several keys is in several groups. */
export function fileUnder<Item, Key>(
  items: Iterable<Item>,
  keysOf: (item: Item) => Iterable<Key>,
): Map<Key, Item[]> {
  const filed = new Map<Key, Item[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      if (!filed.get(key)?.push(item)) filed.set(key, [item]);
    }
  }
  return filed;
}
