import {
  clear,
  front,
  popBack,
  popFront,
  pushBack,
  pushFront,
  rangeC,
  repeat,
  replaceAt,
  type Clear,
  type Failure,
  type Front,
  type PopBack,
  type PopFront,
  type PushBack,
  type PushFront,
  type RangeC,
  type Repeat,
  type ReplaceAt,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, fails, same, throws, wide, wrong } from '../support/check.js';

test('PushFront and PushBack', () => {
  check<PushFront<[2], 1>>()(pushFront([2], 1), [1, 2]);
  check<PushBack<readonly [1], [2]>>()(pushBack([1] as const, [2]), [1, [2]]);
  wide<PushBack<[number?], 'a'>, ['a'] | [number | undefined, 'a']>()(pushBack([] as [number?], 'a'), ['a']);
  wide<PushBack<1[], 2>, [...1[], 2]>()(pushBack([1] as 1[], 2), [1, 2]);
  same<PushFront<[], never>, [never]>();
  same<PushBack<[1] | [2], 3>, [1, 3] | [2, 3]>();
  fails<PushBack<[], Front<[]>>>()(() => pushBack([], front([])), 'Front: the sequence is empty');
  fails<PushFront<'a', 1>>()(() => pushFront(wrong('a'), 1), 'PushFront: expected a sequence, got a string');
});

test('PopFront, PopBack and Clear', () => {
  const frozen = Object.freeze([1, 2, 3] as const);
  check<PopFront<typeof frozen>>()(popFront(frozen), [2, 3]);
  check<PopBack<typeof frozen>>()(popBack(frozen), [1, 2]);
  check<Clear<typeof frozen>>()(clear(frozen), []);
  wide<PopFront<[1, 2?]>, [2?]>()(popFront([1] as [1, 2?]), []);
  wide<PopBack<[...1[], 2]>, 1[]>()(popBack([1, 2] as [...1[], 2]), [1]);
  fails<PopFront<[]>>()(() => popFront([]), 'PopFront: the sequence is empty');
  fails<PopBack<[]>>()(() => popBack([]), 'PopBack: the sequence is empty');
  fails<Clear<1>>()(() => clear(wrong(1)), 'Clear: expected a sequence, got a number');
});

test('ReplaceAt', () => {
  check<ReplaceAt<[1, 2, 3], -1, 'x'>>()(replaceAt([1, 2, 3], -1, 'x'), [1, 2, 'x']);
  wide<ReplaceAt<[1, 2], number, 0>, [0 | 1, 0 | 2]>()(replaceAt([1, 2], 0 as number, 0), [0, 2]);
  fails<ReplaceAt<[1], 1, 0>>()(
    () => replaceAt([1], 1, 0),
    'ReplaceAt: index 1 is out of range for 1 element',
  );
});

test('RangeC', () => {
  check<RangeC<0, 3>>()(rangeC(0, 3), [0, 1, 2]);
  check<RangeC<-2, 2>>()(rangeC(-2, 2), [-2, -1, 0, 1]);
  check<RangeC<10, 0, -4>>()(rangeC(10, 0, -4), [10, 6, 2]);
  check<RangeC<98, 123, 2>>()(
    rangeC(98, 123, 2),
    [98, 100, 102, 104, 106, 108, 110, 112, 114, 116, 118, 120, 122],
  );
  check<RangeC<3, 0>>()(rangeC(3, 0), []);
  wide<RangeC<0, number>, number[]>()(rangeC(0, 2 as number), [0, 1]);
  fails<RangeC<0, 3, 0>>()(() => rangeC(0, 3, 0), 'RangeC: the step is zero');
});

test('past the tuple limit the type fails and the function goes on', () => {
  same<RangeC<0, 10000>, Failure<'RangeC: a tuple type holds at most 9,999 elements'>>();
  same<Repeat<0, 10000>, Failure<'Repeat: a tuple type holds at most 9,999 elements'>>();
  const million = rangeC(0, 1_000_000);
  same<typeof million, number[]>();
  expect([million.length, million.at(-1)]).toEqual([1_000_000, 999_999]);
  throws(() => rangeC(0, 1e12), 'RangeC: a result holds at most 30,000,000 elements');
});

test('Repeat', () => {
  check<Repeat<'a', 2>>()(repeat('a', 2), ['a', 'a']);
  check<Repeat<'a', 0>>()(repeat('a', 0), []);
  wide<Repeat<'a', number>, 'a'[]>()(repeat('a', 1 as number), ['a']);
  fails<Repeat<'a', -1>>()(() => repeat('a', -1), 'Repeat: expected a count of 0 or more, got -1');
});
