export interface Pair<T> {
  title: string;
  type?: T;
  value?: T;
}

const capitalized = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);

/** Pairs `type Foo` with `const foo`, or with `const Foo`, in the order in which they first appear. */
export function paired<T extends { name: string }>(
  items: readonly T[],
  isType: (item: T) => boolean,
): Pair<T>[] {
  const pairs: Pair<T>[] = [];
  for (const item of items) {
    const [side, other] = isType(item) ? (['type', 'value'] as const) : (['value', 'type'] as const);
    const twin = pairs.find(
      (pair) => !pair[side] && capitalized(pair[other]?.name ?? '') === capitalized(item.name),
    );
    if (twin) {
      twin[side] = item;
      twin.title = `${twin.type?.name} · ${twin.value?.name}`;
    } else pairs.push({ title: item.name, [side]: item });
  }
  return pairs;
}
