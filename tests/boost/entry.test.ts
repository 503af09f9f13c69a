// What the programs of small integers leave out: plain functions, wide input and failures.
import * as boost from 'typefold/boost';
import { begin, end, lazy, makeMap, type Apply, type Begin, type End, type MakeMap } from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, wide, wrong } from '../support/check.js';

test('plain functions have their parameters inferred, and are called from the back', () => {
  const seen: number[] = [];
  declared<[number, number]>()(
    boost.reverseTransform([5, 7], (x) => seen.push(x) * x),
    [7, 10],
  );
  expect(seen).toStrictEqual([7, 5]);
  declared<['b', 'a']>()(
    boost.reverseCopyIf(['a', 1, 'b'], (x): x is 'a' | 'b' => typeof x === 'string'),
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
  declared<number[]>()(boost.reverseRemove([numbers[0], 1], 1), []);
});

test('a failure names the root operation', () => {
  fails<boost.ValueOf<End<[]>>>()(() => boost.valueOf(end([])), 'Deref: the iterator is at the end');
  fails<boost.ReverseRemove<5, 1>>()(
    () => boost.reverseRemove(wrong(5), 1),
    'Reverse: expected a sequence, got a number',
  );
});

test("Fusion's spellings", () => {
  check<boost.InvokeFunctionObject<lazy.Minus, [2, 1]>>()(boost.invokeFunctionObject(lazy.minus, [2, 1]), 1);
  check<Apply<boost.MakeFused<lazy.Minus>, [2, 1]>>()(boost.makeFused(lazy.minus)([2, 1]), 1);
  check<Apply<boost.FusedFunctionObject<lazy.Minus>, [2, 1]>>()(
    boost.fusedFunctionObject(lazy.minus)([2, 1]),
    1,
  );
  check<Apply<boost.MakeFusedFunctionObject<lazy.Minus>, [2, 1]>>()(
    boost.makeFusedFunctionObject(lazy.minus)([2, 1]),
    1,
  );
  check<Apply<boost.MakeFusedProcedure<lazy.Minus>, [2, 1]>>()(
    boost.makeFusedProcedure(lazy.minus)([2, 1]),
    undefined,
  );
  check<Apply<boost.lazy.MakeUnfused<lazy.Size>, 'a', 'b'>>()(boost.lazy.makeUnfused(lazy.size)('a', 'b'), 2);
  check<boost.ValueOfData<Begin<MakeMap<[['age', 36]]>>>>()(
    boost.valueOfData(begin(makeMap([['age', 36]]))),
    36,
  );
});
