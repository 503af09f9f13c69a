import type {
  _1,
  Always,
  Apply,
  Failure,
  lazy,
  MapParameters,
  MapResult,
  ParametersOf,
  ResultOf,
  Transform,
} from 'typefold';
import { test } from 'vitest';
import { same } from '../support/check.js';

type Greet = (name: string, times?: 1) => 5;

test('the parts of a function type', () => {
  same<ParametersOf<Greet>, Parameters<Greet>>();
  same<Transform<[Greet, () => void], lazy.ResultOf>, [5, void]>();
  same<ResultOf<Greet | (() => 1)>, 5 | 1>();
});

test('mapping them', () => {
  same<MapResult<Greet, lazy.Plus<_1, 1>>, (name: string, times?: 1) => 6>();
  same<MapParameters<Greet, lazy.PopFront>, (times?: 1) => 5>();
  same<Apply<lazy.MapParameters<_1, lazy.Reverse>, (a: 1, b: 2) => 3>, (b: 2, a: 1) => 3>();
});

test('misuse', () => {
  same<ResultOf<1>, Failure<'ResultOf: expected a function, got a number'>>();
  same<MapParameters<Greet, Always<0>>, Failure<'MapParameters: expected a sequence, got a number'>>();
  same<MapResult<Greet, lazy.Front>, Failure<'Front: expected a sequence, got a number'>>();
});
