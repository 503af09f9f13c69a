// Results compose inside generic aliases and functions, with no casts.
import {
  filter,
  front,
  popFront,
  pushBack,
  pushFront,
  size,
  transform,
  type _1,
  type Clear,
  type Filter,
  type Fold,
  type lazy,
  type PopBack,
  type PopFront,
  type PushBack,
  type PushFront,
  type RangeC,
  type Repeat,
  type ReplaceAt,
  type Size,
  type ToTuple,
  type Transform,
} from 'typefold';
import { same } from '../tests/support/check.js';

export type Counted<S> = Size<Fold<S, [], lazy.PushFront>>;
same<Counted<[1, 2]>, 2>();

export type Spreads<S extends unknown[], N extends number, X> = [
  [...PushBack<S, X>, 1],
  [...PushFront<S, X>, 1],
  [...PopFront<S>, 1],
  [...PopBack<S>, 1],
  [...Clear<S>, 1],
  [...RangeC<0, N>, 1],
  [...Repeat<X, N>, 1],
  [...ReplaceAt<S, N, X>, 1],
  [...ToTuple<S>, 1],
  [...Transform<S, lazy.Negate>, 1],
  [...Filter<PushBack<S, 1>, lazy.Less<_1, 3>>, 1],
];
same<Spreads<[5, 2], 1, 'x'>[10], [2, 1, 1]>();

export function keepsTheElementType<S extends string[]>(words: S): string[] {
  return filter(pushBack(popFront(words), 'end'), (word) => word !== '');
}

export function keepsATypeParameter<T>(items: T[], item: T): T[] {
  return pushFront(pushBack(items, item), item);
}

export function counts<S extends unknown[]>(items: S): number {
  return size(items);
}

export function readsAnElement<S extends string[]>(words: S): string {
  return front(words);
}

export function mapsWithACallback<T>(items: T[]): [T][] {
  return transform(items, (item): [T] => [item]);
}
