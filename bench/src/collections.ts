/** The items that share a key, in the order in which the keys first come. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): [T, ...T[]][] {
  const lists = new Map<unknown, [T, ...T[]]>();
  for (const item of items) {
    const list = lists.get(keyOf(item));
    if (list === undefined) lists.set(keyOf(item), [item]);
    else list.push(item);
  }
  return [...lists.values()];
}

export function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

export function ascending(numbers: readonly number[]): number[] {
  return distinct(numbers).sort((a, b) => a - b);
}
