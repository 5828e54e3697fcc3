/** An entry of a list that is there only under a condition: `condition && entry`. */
export type Maybe<Item> = Item | undefined | null | false;

/** The entries that are there. */
export function compact<Item>(items: readonly Maybe<Item>[] = []): Item[] {
  return items.filter(Boolean) as Item[];
}

export const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

/** Neighbors grouped, wherever an item is like all that are in the run before it. */
export function runsOf<Item>(
  items: readonly Item[],
  alike: (one: Item, other: Item) => boolean,
): [Item, ...Item[]][] {
  const runs: [Item, ...Item[]][] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last?.every((earlier) => alike(earlier, item))) last.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** The same keys, each with its value converted. */
export function mapValues<Key extends string, From, To>(
  record: Readonly<Record<Key, From>>,
  convert: (value: From, key: Key) => To,
): Record<Key, To> {
  const entries = Object.entries(record) as [Key, From][];
  return Object.fromEntries(entries.map(([key, value]) => [key, convert(value, key)])) as Record<
    Key,
    To
  >;
}
