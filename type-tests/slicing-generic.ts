// The slicing operations compose inside generic aliases and functions, with no casts.
import {
  chunk,
  drop,
  dropWhile,
  erase,
  insert,
  rotateLeft,
  rotateRight,
  slice,
  sliding,
  splitAt,
  take,
  takeWhile,
  type _1,
  type Chunk,
  type Drop,
  type DropWhile,
  type Erase,
  type Insert,
  type InsertRange,
  type lazy,
  type RotateLeft,
  type RotateRight,
  type Slice,
  type Sliding,
  type SplitAt,
  type Take,
  type TakeWhile,
} from 'typefold';
import { same } from '../tests/support/check.js';

export type Spreads<S extends unknown[], N extends number, X> = [
  [...Take<S, N>, 1],
  [...Drop<S, N>, 1],
  [...Slice<S, N, -1>, 1],
  [...SplitAt<S, N>[1], 1],
  [...Insert<S, N, X>, 1],
  [...InsertRange<S, N, S>, 1],
  [...Erase<S, N>, 1],
  [...RotateLeft<S, N>, 1],
  [...RotateRight<S, N>, 1],
  [...Chunk<S, N>, 1],
  [...Sliding<S, N>, 1],
  [...TakeWhile<S, lazy.Less<_1, N>>, 1],
  [...DropWhile<S, lazy.Less<_1, N>>, 1],
];
same<Spreads<[5, 2], 1, 'x'>[4], [5, 'x', 2, 1]>();

export function keepsTheElementType<S extends string[]>(words: S, n: number): string[][] {
  return [
    take(words, 2),
    drop(words, n),
    slice(words, 1, -1),
    erase(words, n),
    insert(words, n, 'x'),
    rotateLeft(words, 1),
    ...splitAt(words, n),
    ...chunk(words, 2),
    ...sliding(words, 2),
  ];
}

export function keepsATypeParameter<T>(items: T[], item: T, test: (item: T) => boolean): T[][] {
  return [
    take(items, 2),
    drop(items, 2),
    slice(items, 1, -1),
    erase(items, 0),
    insert(items, 1, item),
    rotateRight(items, 1),
    takeWhile(items, test),
    dropWhile(items, test),
    ...splitAt(items, 1),
    ...chunk(items, 2),
    ...sliding(items, 2),
  ];
}
