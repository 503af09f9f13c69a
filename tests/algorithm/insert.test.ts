import {
  _1,
  _2,
  begin,
  end,
  erase,
  insert,
  insertRange,
  lazy,
  rangeC,
  type Apply,
  type Begin,
  type End,
  type Erase,
  type Insert,
  type InsertRange,
  type Repeat,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, fails, same, wide, wrong, type Untyped } from '../support/check.js';

const words = ['a', 'b', 'c'] as string[];
const framed = [1, 2, 2, 3] as [1, ...2[], 3];
const one = 1 as number;

test('Insert and InsertRange', () => {
  check<Insert<readonly [1, 2], 0, 'x'>>()(insert(Object.freeze([1, 2] as const), 0, 'x'), ['x', 1, 2]);
  check<Insert<[1, 2], 2, ['x']>>()(insert([1, 2], 2, ['x']), [1, 2, ['x']]);
  check<Insert<[1, 2], -1, 'x'>>()(insert([1, 2], -1, 'x'), [1, 'x', 2]);
  check<Insert<[1, 2], -2, 'x'>>()(insert([1, 2], -2, 'x'), ['x', 1, 2]);
  check<Insert<[], 0, 'x'>>()(insert([], 0, 'x'), ['x']);
  check<Insert<[1, 2], End<[1, 2]>, 'x'>>()(insert([1, 2], end([1, 2]), 'x'), [1, 2, 'x']);
  check<InsertRange<[1, 4], 1, [2, 3]>>()(insertRange([1, 4], 1, [2, 3]), [1, 2, 3, 4]);
  check<InsertRange<[1], Begin<[1]>, []>>()(insertRange([1], begin([1]), []), [1]);
  same<Insert<[Untyped, unknown], 1, never>, [Untyped, never, unknown]>();
});

test('Insert and InsertRange on wide input', () => {
  wide<Insert<string[], 1, 0>, [string, 0, ...string[]]>()(insert(words, 1, 0), ['a', 0, 'b', 'c']);
  wide<Insert<string[], number, 0>, (string | 0)[]>()(insert(words, one, 0), ['a', 0, 'b', 'c']);
  wide<Insert<[1, ...2[], 3], -1, 0>, [1, ...2[], 0, 3]>()(insert(framed, -1, 0), [1, 2, 2, 0, 3]);
  wide<Insert<[1], number, 0>, [0, 1] | [1, 0]>()(insert([1], one, 0), [1, 0]);
  wide<InsertRange<[1, 2], 1, string[]>, [1, ...string[], 2]>()(insertRange([1, 2], 1, words), [
    1,
    'a',
    'b',
    'c',
    2,
  ]);
  same<Insert<[1] | [], 1, 0>, [1, 0]>();
  same<InsertRange<[1], 0, [2?]>, [1] | [2 | undefined, 1]>();
});

test('Erase', () => {
  check<Erase<readonly [1, 2, 3], 1>>()(erase(Object.freeze([1, 2, 3] as const), 1), [1, 3]);
  check<Erase<[1, 2, 3], -1>>()(erase([1, 2, 3], -1), [1, 2]);
  check<Erase<[1, 2, 3, 4], 1, -1>>()(erase([1, 2, 3, 4], 1, -1), [1, 4]);
  check<Erase<[1, 2, 3], -2, 3>>()(erase([1, 2, 3], -2, 3), [1]);
  check<Erase<[1, 2], 2, 2>>()(erase([1, 2], 2, 2), [1, 2]);
  check<Erase<[1, 2], Begin<[1, 2]>>>()(erase([1, 2], begin([1, 2])), [2]);
  check<Erase<[1, 2], Begin<[1, 2]>, End<[1, 2]>>>()(erase([1, 2], begin([1, 2]), end([1, 2])), []);
});

test('Erase on wide input', () => {
  wide<Erase<string[], 1>, [string, ...string[]]>()(erase(words, 1), ['a', 'c']);
  wide<Erase<string[], number>, string[]>()(erase(words, one), ['a', 'c']);
  wide<Erase<[1, ...2[], 3], -1>, [1, ...2[]]>()(erase(framed, -1), [1, 2, 2]);
  wide<Erase<[1, ...2[], 3], 1, -1>, [1, 3]>()(erase(framed, 1, -1), [1, 3]);
  wide<Erase<[1, 2], number>, [1] | [2]>()(erase([1, 2], one), [1]);
  wide<Erase<[1, 2], 1, number>, [1] | [1, 2]>()(erase([1, 2], 1, one), [1, 2]);
  same<Erase<Repeat<0, 12>, number>, Repeat<0, 11>>();
});

test('misuse', () => {
  fails<Insert<[1], 2, 0>>()(() => insert([1], 2, 0), 'Insert: index 2 is out of range for 1 element');
  fails<Insert<[1], -2, 0>>()(() => insert([1], -2, 0), 'Insert: index -2 is out of range for 1 element');
  fails<Insert<[1], Begin<[2]>, 0>>()(
    () => insert([1], begin([2]), 0),
    'Insert: the iterator belongs to another sequence',
  );
  fails<InsertRange<[1], 0, 5>>()(
    () => insertRange([1], 0, wrong(5)),
    'InsertRange: expected a sequence, got a number',
  );
  fails<Erase<[], 0>>()(() => erase([], 0), 'Erase: the sequence is empty');
  fails<Erase<[1], End<[1]>>>()(() => erase([1], end([1])), 'Erase: index 1 is out of range for 1 element');
  fails<Erase<[1, 2], 0, 3>>()(() => erase([1, 2], 0, 3), 'Erase: index 3 is out of range for 2 elements');
  fails<Erase<[1, 2], 5, number>>()(
    () => erase([1, 2], 5, one),
    'Erase: index 5 is out of range for 2 elements',
  );
  fails<Erase<[1, 2], -1, 0>>()(() => erase([1, 2], -1, 0), 'Erase: the range ends before it begins');
  fails<Erase<string[], 2, 1>>()(() => erase(words, 2, 1), 'Erase: the range ends before it begins');
  fails<Erase<[1], 0, 'a'>>()(() => erase([1], 0, wrong('a')), 'Erase: expected an integer, got a string');
});

test('lazy forms', () => {
  check<Apply<lazy.Insert<_1, 0, _2>, [1], 0>>()(lazy.insert(_1, 0, _2)([1], 0), [0, 1]);
  check<Apply<lazy.InsertRange<_1, 1, _1>, [1, 2]>>()(lazy.insertRange(_1, 1, _1)([1, 2]), [1, 1, 2, 2]);
  check<Apply<lazy.Erase<_1, lazy.Begin<_1>>, [1, 2]>>()(lazy.erase(_1, lazy.begin(_1))([1, 2]), [2]);
});

test('a million elements', () => {
  const many = rangeC(0, 1_000_000);
  expect(erase(insertRange(many, 1, many), 0, -1_000_000).slice(0, 2)).toStrictEqual([999_999, 1]);
});
