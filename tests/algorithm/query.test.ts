import {
  _1,
  allOf,
  anyOf,
  apply,
  contains,
  count,
  countIf,
  deref,
  end,
  equal,
  equalTo,
  find,
  findIf,
  findIfBackward,
  indexIf,
  indexOf,
  lazy,
  lowerBound,
  maxElement,
  minElement,
  noneOf,
  rangeC,
  startsWith,
  upperBound,
  type AllOf,
  type AnyOf,
  type Apply,
  type Contains,
  type Count,
  type CountIf,
  type Deref,
  type End,
  type Equal,
  type EqualTo,
  type Find,
  type FindIf,
  type FindIfBackward,
  type IndexIf,
  type IndexOf,
  type LowerBound,
  type MaxElement,
  type MinElement,
  type NoneOf,
  type StartsWith,
  type UpperBound,
} from 'typefold';
import { expect, test, vi } from 'vitest';
import { check, declared, fails, same, wide, wrong, type Untyped } from '../support/check.js';

type Negative = lazy.Less<_1, 0>;
const negative = lazy.less(_1, 0);

test('Find and FindIf give the first match, or the end', () => {
  check<Find<[5, 6, 6], 6>['index']>()(find([5, 6, 6], 6).index, 1);
  check<Find<[5, [6]], [6]>['index']>()(find([5, [6]], [6]).index, 1);
  check<EqualTo<Find<[5], 6>, End<[5]>>>()(equalTo(find([5], 6), end([5])), true);
  check<Deref<FindIf<[5, -6, -7], Negative>>>()(deref(findIf([5, -6, -7], negative)), -6);
  const isString = (x: unknown): x is string => typeof x === 'string';
  declared<'a'>()(deref(findIf([1, 'a', 'b'], isString)), 'a');
});

test('a search stops at its answer', () => {
  check<IndexIf<[1, -1, 'never read'], Negative>>()(indexIf([1, -1, 'never read'], negative), 1);
  check<Deref<FindIfBackward<['never read', -1, 1], Negative>>>()(
    deref(findIfBackward(['never read', -1, 1], negative)),
    -1,
  );
  check<AllOf<[1, 'never read'], Negative>>()(allOf([1, 'never read'], negative), false);
  check<Equal<[2, 'never read'], [1, 1], lazy.Less>>()(equal([2, 'never read'], [1, 1], lazy.less), false);
  fails<IndexIf<[1, 'a', -1], Negative>>()(
    () => indexIf([1, 'a', -1], negative),
    'Less: expected a number, got a string',
  );
  fails<AnyOf<[1], _1>>()(() => anyOf([1], _1), 'AnyOf: expected a boolean from the predicate, got a number');
  fails<Find<null, 1>>()(() => find(wrong(null), 1), 'Find: expected a sequence, got null');
});

test('types compare by identity and values by content', () => {
  const n = 5 as number;
  same<Contains<[number], 5>, false>();
  declared<boolean>()(contains([n], 5), true);
  same<IndexOf<[Untyped, unknown, never], never>, 2>();
  same<Count<[string, 'a', string], string>, 2>();
  declared<0 | 2>()(indexOf([n, 1, 5], 5), 0);
  check<Contains<[{ a: 1 }], { a: 1 }>>()(contains([{ a: 1 }], { a: 1 }), true);
  same<Equal<[number], [number]>, true>();
  declared<boolean>()(equal([n], [n]), true);
  expect(contains([NaN], NaN)).toBe(true);
});

test('open sequences', () => {
  const tail = [1, -1] as [...1[], -1];
  wide<IndexIf<[-1, ...1[]], Negative>, 0>()(indexIf([-1] as [-1, ...1[]], negative), 0);
  wide<IndexIf<typeof tail, Negative>, number>()(indexIf(tail, negative), 1);
  check<AnyOf<typeof tail, Negative>>()(anyOf(tail, negative), true);
  check<NoneOf<1[], Negative>>()(noneOf([1] as 1[], negative), true);
  wide<AllOf<1[], Negative>, boolean>()(allOf([] as 1[], negative), true);
  wide<CountIf<number[], Negative>, number>()(countIf([-1] as number[], negative), 1);
  check<StartsWith<[1, ...2[]], [1]>>()(startsWith([1] as [1, ...2[]], [1]), true);
  check<Equal<[1, ...2[]], [2]>>()(equal([1] as [1, ...2[]], [2]), false);
  wide<Equal<[1, ...2[]], [1]>, boolean>()(equal([1] as [1, ...2[]], [1]), true);
});

test('counting and the quantifiers', () => {
  check<Count<[1, 2, 1], 1>>()(count([1, 2, 1], 1), 2);
  check<CountIf<[], Negative>>()(countIf([], negative), 0);
  check<AllOf<[], Negative>>()(allOf([], negative), true);
  check<AnyOf<[], Negative>>()(anyOf([], negative), false);
  check<NoneOf<[1, -1], Negative>>()(noneOf([1, -1], negative), false);
  check<IndexOf<[1], 2>>()(indexOf([1], 2), -1);
});

test('Equal and StartsWith', () => {
  check<Equal<[1, 2], readonly [1, 2]>>()(equal([1, 2], [1, 2] as const), true);
  check<Equal<[1, 2], [1]>>()(equal([1, 2], [1]), false);
  check<StartsWith<[1, 2], []>>()(startsWith([1, 2], []), true);
  check<StartsWith<[1], [1, 2]>>()(startsWith([1], [1, 2]), false);
  check<Apply<lazy.Equal, [1], [1]>>()(apply(lazy.equal, [1], [1]), true);
  declared<boolean>()(
    equal(['a'], [1], (word, length) => word.length === length),
    true,
  );
});

test('the bounds', () => {
  check<LowerBound<[1, 2, 2, 3], 2>['index']>()(lowerBound([1, 2, 2, 3], 2).index, 1);
  check<UpperBound<[1, 2, 2, 3], 2>['index']>()(upperBound([1, 2, 2, 3], 2).index, 3);
  check<LowerBound<[1, 2], 9>['index']>()(lowerBound([1, 2], 9).index, 2);
  check<LowerBound<[], 9>['index']>()(lowerBound([], 9).index, 0);
  check<UpperBound<[3, 2, 1], 2, lazy.Greater>['index']>()(upperBound([3, 2, 1], 2, lazy.greater).index, 2);
  wide<LowerBound<[1, 2], number>['index'], 0 | 1 | 2>()(lowerBound([1, 2], 2 as number).index, 1);
});

test('the bounds take a logarithmic number of comparisons', () => {
  const precedes = vi.fn((a: number, b: number) => a < b);
  expect(lowerBound(rangeC(0, 1_000_000), 765_432, precedes).index).toBe(765_432);
  expect(precedes.mock.calls.length).toBeLessThanOrEqual(20);
  // Comparing any of the strings would fail.
  same<LowerBound<['a', 'b', 'c', 3, 'd', 5, 6], 6>['index'], 6>();
});

test('MinElement and MaxElement give the first of a tie', () => {
  check<MinElement<[2, 1, 1, 3]>['index']>()(minElement([2, 1, 1, 3]).index, 1);
  check<MaxElement<[2, 3, 3, 1]>['index']>()(maxElement([2, 3, 3, 1]).index, 1);
  check<EqualTo<MinElement<[]>, End<[]>>>()(equalTo(minElement([]), end([])), true);
  check<Deref<MaxElement<['alone']>>>()(deref(maxElement(['alone'])), 'alone');
  declared<'a' | 'bb'>()(deref(maxElement(['a', 'bb'], (a, b) => a.length < b.length)), 'bb');
});
