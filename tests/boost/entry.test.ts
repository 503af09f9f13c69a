// What the programs of small integers leave out: plain functions, wide input and failures.
import { end, lazy, type End } from 'typefold';
import { expect, test } from 'vitest';
import { declared, fails, same, wide, wrong } from '../support/check.js';
import * as boost from 'typefold/boost';

test('plain functions have their parameters inferred, and are called from the back', () => {
  const seen: number[] = [];
  declared<[number, number]>()(
    boost.reverseTransform([5, 7], (x) => seen.push(x) * x),
    [7, 10],
  );
  expect(seen).toStrictEqual([7, 5]);
  declared<['b', 'a']>()(
    boost.reverseCopyIf(['a', 1, 'b'], (x) => typeof x === 'string'),
    ['b', 'a'],
  );
  declared<number>()(
    boost.accumulate([1, 2], 0, (sum, x) => sum + x),
    3,
  );
});

test('wide input gives a type that holds every result', () => {
  const numbers: number[] = [1, 2, 3];
  wide<boost.ReverseTransform<number[], lazy.Negate>, number[]>()(
    boost.reverseTransform(numbers, lazy.negate),
    [-3, -2, -1],
  );
  same<boost.ReverseRemove<[number, 1], 1>, [number]>();
  declared<[] | [number]>()(boost.reverseRemove([numbers[0], 1], 1), []);
});

test('a failure names the root operation', () => {
  fails<boost.ValueOf<End<[]>>>()(() => boost.valueOf(end([])), 'Deref: the iterator is at the end');
  fails<boost.ReverseRemove<5, 1>>()(
    () => boost.reverseRemove(wrong(5), 1),
    'Reverse: expected a sequence, got 5',
  );
});
