import { test } from 'vitest';
import { check } from '../support/check.js';
import * as folds from '../../examples/08-folds-and-iterators.js';
import * as search from '../../examples/11-searching-backward.js';

test('folds and iterators', () => {
  check<folds.Forward>()(folds.forward, ['12', '12']);
  check<folds.Backward>()(folds.backward, ['21', '21']);
  check<folds.AfterNext>()(folds.afterNext, 2);
  check<folds.BeforeEnd>()(folds.beforeEnd, 3);
  check<folds.ThereAndBack>()(folds.thereAndBack, 2);
  check<folds.Apart>()(folds.apart, 2);
});

test('searching backward', () => {
  check<search.LastTwo>()(search.lastTwo, 2);
  check<search.LastButTwo>()(search.lastButTwo, 1);
  check<search.LastButOne>()(search.lastButOne, 2);
  check<search.NoThree>()(search.noThree, true);
  check<search.LastThatIsTwo>()(search.lastThatIsTwo, 2);
  check<search.LastThatIsNotTwo>()(search.lastThatIsNotTwo, 1);
  check<search.LastThatIsNotOne>()(search.lastThatIsNotOne, 2);
  check<search.NoneIsThree>()(search.noneIsThree, true);
});
