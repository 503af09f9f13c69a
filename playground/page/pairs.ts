import { areTwins } from '../names.js';

export interface Pair<T> {
  title: string;
  type?: T;
  value?: T;
}

/** Pairs `type Foo` with `const foo`, or with `const Foo`, in the order in which they first appear. */
export function paired<T extends { name: string }>(
  items: readonly T[],
  isType: (item: T) => boolean,
): Pair<T>[] {
  const pairs: Pair<T>[] = [];
  for (const item of items) {
    const [side, other] = isType(item) ? (['type', 'value'] as const) : (['value', 'type'] as const);
    const twin = pairs.find((pair) => !pair[side] && areTwins(pair[other]?.name ?? '', item.name));
    if (twin) {
      twin[side] = item;
      if (twin.title !== item.name) twin.title = `${twin.type?.name} · ${twin.value?.name}`;
    } else pairs.push({ title: item.name, [side]: item });
  }
  return pairs;
}
