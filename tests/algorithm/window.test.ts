import {
  _1,
  chunk,
  lazy,
  rangeC,
  sliding,
  type Apply,
  type Chunk,
  type RangeC,
  type Sliding,
} from 'typefold';
import { test } from 'vitest';
import { check, fails, same, throws, wide, wrong, type Untyped } from '../support/check.js';

const words = ['a', 'b', 'c'] as string[];

test('Chunk', () => {
  check<Chunk<readonly [1, 2, 3, 4], 2>>()(chunk([1, 2, 3, 4] as const, 2), [
    [1, 2],
    [3, 4],
  ]);
  check<Chunk<[1, 2, 3, 4, 5, 6, 7], 2>>()(chunk([1, 2, 3, 4, 5, 6, 7], 2), [[1, 2], [3, 4], [5, 6], [7]]);
  check<Chunk<[1, 2], 1>>()(chunk([1, 2], 1), [[1], [2]]);
  check<Chunk<[1, 2], 50_000>>()(chunk([1, 2], 50_000), [[1, 2]]);
  check<Chunk<[], 2>>()(chunk([], 2), []);
  check<Apply<lazy.Chunk<_1, 2>, [1, 2, 3]>>()(lazy.chunk(_1, 2)([1, 2, 3]), [[1, 2], [3]]);
  same<Chunk<[never, Untyped, unknown], 1>, [[never], [Untyped], [unknown]]>();
});

test('Sliding', () => {
  check<Sliding<readonly [1, 2, 3, 4], 2>>()(sliding([1, 2, 3, 4] as const, 2), [
    [1, 2],
    [2, 3],
    [3, 4],
  ]);
  check<Sliding<[1, 2, 3, 4], 3>>()(sliding([1, 2, 3, 4], 3), [
    [1, 2, 3],
    [2, 3, 4],
  ]);
  check<Sliding<[1, 2], 2>>()(sliding([1, 2], 2), [[1, 2]]);
  check<Sliding<[1, 2], 5>>()(sliding([1, 2], 5), []);
  check<Sliding<[], 1>>()(sliding([], 1), []);
  check<Apply<lazy.Sliding<_1, 1>, [1, 2]>>()(lazy.sliding(_1, 1)([1, 2]), [[1], [2]]);
});

test('wide input', () => {
  wide<Chunk<string[], 2>, ([string] | [string, string])[]>()(chunk(words, 2), [['a', 'b'], ['c']]);
  wide<Chunk<string[], number>, [string, ...string[]][]>()(chunk(words, 3 as number), [['a', 'b', 'c']]);
  wide<Sliding<string[], 2>, [string, string][]>()(sliding(words, 2), [
    ['a', 'b'],
    ['b', 'c'],
  ]);
  same<Chunk<[1, 2, ...3[]], 2>, [[1, 2], ...([3] | [3, 3])[]]>();
  same<Chunk<[...1[], 2], 1>, [[1 | 2], ...[1 | 2][]]>();
  same<Chunk<[1, 2], 1 | 2>, [[1], [2]] | [[1, 2]]>();
  same<Sliding<[1, 2, ...2[]], 2>, [[1, 2], ...[1 | 2, 1 | 2][]]>();
  same<Sliding<[1, 2], number>, [1 | 2, ...(1 | 2)[]][]>();
});

test('misuse', () => {
  fails<Chunk<[1], 0>>()(() => chunk([1], 0), 'Chunk: expected a count of 1 or more, got 0');
  fails<Sliding<[], -1>>()(() => sliding([], -1), 'Sliding: expected a count of 1 or more, got -1');
  fails<Chunk<null, 1>>()(() => chunk(wrong(null), 1), 'Chunk: expected a sequence, got null');
  throws(() => sliding(rangeC(0, 100_000), 50_000), 'Sliding: a result holds at most 30,000,000 elements');
});

test('many long chunks', () => {
  const chunks = chunk(rangeC(0, 125), 11);
  check<Chunk<RangeC<0, 125>, 11>[10]>()(chunks[10], [110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120]);
  check<Chunk<RangeC<0, 125>, 11>[11]>()(chunks[11], [121, 122, 123, 124]);
});
