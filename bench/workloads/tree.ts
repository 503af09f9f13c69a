import { range } from './inputs.js';

const words = ['user', 'order', 'item', 'price', 'date', 'name', 'code', 'total', 'state', 'owner', 'group'];

/** A snake_case key of three words, different for each number below 1,331. */
export const keyAt = (index: number) =>
  [121, 11, 1].map((unit) => words[Math.floor(index / unit) % words.length]).join('_');

const tenMembers = <Member>(firstKey: number, memberAt: (index: number) => Member) =>
  Object.fromEntries(range(10).map((index) => [keyAt(firstKey + index), memberAt(index)]));

export type Leaf = Record<string, number | string>;

const leafAt = (index: number): Leaf =>
  tenMembers(110 + index * 10, (at) => (at % 2 === 0 ? index * 10 + at : `${index * 10 + at}`));

/** 10 × 10 × 10 members. No key occurs twice, so the compiler's cache spares no work on one. */
export const tree = tenMembers(0, (outer) =>
  tenMembers(10 + outer * 10, (inner) => leafAt(outer * 10 + inner)),
);

/** The 100 innermost objects, each with the keys that lead to it. */
export const leaves = Object.entries(tree).flatMap(([outer, branch]) =>
  Object.entries(branch).map(([inner, leaf]) => ({ outer, inner, leaf })),
);

export const withValues = <Value>(
  object: Record<string, Value>,
  change: (value: Value, key: string) => unknown,
) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** A tuple type with one call for each item. */
export const callsOn = <Item>(items: readonly Item[], call: (item: Item, index: number) => string) =>
  `[${items.map(call).join(',\n')}]`;
