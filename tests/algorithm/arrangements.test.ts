import {
  combinations,
  enumerate,
  permutations,
  rangeC,
  type Combinations,
  type Enumerate,
  type Failure,
  type Permutations,
  type RangeC,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, fails, same, throws, wide } from '../support/check.js';

test('Enumerate knows the indices as far as the front is fixed', () => {
  check<Enumerate<['a', 'b']>>()(enumerate(['a', 'b']), [
    [0, 'a'],
    [1, 'b'],
  ]);
  const open: ['a', ...'b'[]] = ['a', 'b'];
  wide<Enumerate<typeof open>, [[0, 'a'], ...[number, 'b'][]]>()(enumerate(open), [
    [0, 'a'],
    [1, 'b'],
  ]);
});

test('Permutations go in order of position, not of value', () => {
  check<Permutations<[3, 1, 2]>>()(permutations([3, 1, 2]), [
    [3, 1, 2],
    [3, 2, 1],
    [1, 3, 2],
    [1, 2, 3],
    [2, 3, 1],
    [2, 1, 3],
  ]);
  check<Permutations<[]>>()(permutations([]), [[]]);
});

test('Combinations go in order of position', () => {
  check<Combinations<[4, 3, 2, 1], 3>>()(combinations([4, 3, 2, 1], 3), [
    [4, 3, 2],
    [4, 3, 1],
    [4, 2, 1],
    [3, 2, 1],
  ]);
  check<Combinations<[1], 0>>()(combinations([1], 0), [[]]);
  check<Combinations<[1], 2>>()(combinations([1], 2), []);
  fails<Combinations<[1], -1>>()(
    () => combinations([1], -1),
    'Combinations: expected a count of 0 or more, got -1',
  );
});

test('both refuse by name what would pass a limit', () => {
  same<Permutations<RangeC<0, 8>>, Failure<'Permutations: a tuple type holds at most 9,999 elements'>>();
  same<Combinations<RangeC<0, 40>, 20>, Failure<'Combinations: a tuple type holds at most 9,999 elements'>>();
  same<
    Combinations<RangeC<0, 200>, 199>,
    Failure<'Combinations: the combinations of a type hold at most 30,000 elements'>
  >();
  expect(permutations(rangeC(0, 8))).toHaveLength(40_320);
  throws(() => permutations(rangeC(0, 10)), 'Permutations: a result holds at most 30,000,000 elements');
  throws(() => combinations(rangeC(0, 40), 20), 'Combinations: a result holds at most 30,000,000 elements');
});
