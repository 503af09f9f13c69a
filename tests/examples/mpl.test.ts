import { repeat, type RangeC } from 'typefold';
import { expect, test } from 'vitest';
import { check, same } from '../support/check.js';
import * as negatives from '../../examples/01-keep-the-negatives.js';
import * as reversal from '../../examples/02-reverse-three-ways.js';
import * as generated from '../../examples/03-generated-container.js';

test('keep the negatives', () => {
  check<negatives.Negatives>()(negatives.negatives, [-1, -7, -2, -5]);
  check<negatives.BySign>()(negatives.bySign, [-1, -7, -2, -5, 5, 4]);
});

test('reverse, three ways', () => {
  same<reversal.ByRecursion, [3, 2, 1]>();
  expect(reversal.byRecursion).toEqual([3, 2, 1]);
  check<reversal.ByFold>()(reversal.byFold, [3, 2, 1]);

  same<reversal.Recursive<[]>, []>();
  same<reversal.Folded<[]>, []>();
  expect(reversal.recursive([])).toEqual([]);
  same<reversal.Recursive<RangeC<0, 40>>, RangeC<39, -1, -1>>();
});

test('a generated container', () => {
  const { container } = generated;
  same<typeof container, generated.Container>();
  check<generated.Container['length']>()(container.length, 30);
  same<generated.Container[0], null>();
  same<generated.Container[1], number[]>();
  same<generated.Container[2], [number, number][]>();
  same<generated.Container[29][number]['length'], 29>();
  expect(container.slice(0, 4)).toEqual([null, [7], [], [[1, 2, 3]]]);

  const lastSlot = structuredClone(container[29]);
  lastSlot.push(repeat(0, 29));
  // @ts-expect-error -- a row of 28 does not fit slot 29
  lastSlot.push(repeat(0, 28));
});
