// What a set and a map share at run time.
import { byIndex, type Access, type Category, type Cell } from '../kernel/sequence/access.js';
import type { Entry } from '../kernel/sequence/entry.js';
import { ValueMap, type Pair } from '../kernel/equality/value-map.js';

export function tableOf(entries: Iterable<Entry>): ValueMap {
  const table = new ValueMap();
  for (const [key, data] of entries) table.set(key, data);
  return table;
}

export function tableAccess(category: Category, table: ValueMap, cellOf: (pair: Pair) => Cell): Access {
  return {
    ...byIndex(
      category,
      () => table.pairs.length,
      (index) => cellOf(table.pairs[index]),
    ),
    lookup(key: unknown): Cell | undefined {
      const pair = table.find(key);
      return pair && cellOf(pair);
    },
  };
}
