// A view fails only a reader that gets as far as the element that fails, in both worlds.
import {
  _1,
  allOf,
  at,
  begin,
  cartesianProduct,
  clear,
  deref,
  empty,
  equal,
  filterView,
  findIf,
  findIfBackward,
  flattenView,
  forEach,
  front,
  indexOf,
  iteratorRange,
  iterFold,
  jointView,
  lazy,
  lowerBound,
  makeList,
  next,
  nView,
  reverseView,
  size,
  startsWith,
  takeWhile,
  toTuple,
  transformView,
  zipView,
  type AllOf,
  type At,
  type Begin,
  type CartesianProduct,
  type Clear,
  type Deref,
  type ElementOf,
  type Empty,
  type Equal,
  type FindIf,
  type FindIfBackward,
  type FlattenView,
  type ForEach,
  type Front,
  type IndexOf,
  type IteratorRange,
  type IterFold,
  type JointView,
  type LowerBound,
  type Next,
  type NView,
  type ReverseView,
  type Size,
  type StartsWith,
  type TakeWhile,
  type ToTuple,
  type TransformView,
  type ZipView,
} from 'typefold';
import { test } from 'vitest';
import { check, declared, fails, same, wide, wrong } from '../support/check.js';

const into6 = lazy.divides(6, _1);
const byZero = 'Divides: the divisor is zero';
const over4 = lazy.greater(_1, 4);
type Over4 = typeof over4;

/** 6, 3, a failure, and 2. */
const quotients = transformView([1, 2, 0, 3], into6);
type Quotients = typeof quotients;

/** 1 and 2, and then it can't tell whether there are more. */
const divisors = filterView([1, 4, 2, 0, 3], lazy.equalTo(lazy.modulus(6, _1), 0));
type Divisors = typeof divisors;

test('a search stops at its answer', () => {
  check<IndexOf<Quotients, 3>>()(indexOf(quotients, 3), 1);
  check<Deref<FindIf<Quotients, Over4>>>()(deref(findIf(quotients, over4)), 6);
  check<AllOf<Quotients, Over4>>()(allOf(quotients, over4), false);
  check<TakeWhile<Quotients, Over4>>()(takeWhile(quotients, over4), [6]);
  check<IndexOf<Divisors, 2>>()(indexOf(divisors, 2), 1);
  fails<IndexOf<Quotients, 2>>()(() => indexOf(quotients, 2), byZero);
  fails<IndexOf<Divisors, 3>>()(() => indexOf(divisors, 3), 'Modulus: the divisor is zero');
});

test('a reader that jumps about passes over a failing element', () => {
  const under3 = lazy.less(_1, 3);
  check<FindIfBackward<Quotients, typeof under3>['index']>()(findIfBackward(quotients, under3).index, 3);
  check<StartsWith<Quotients, [6, 3]>>()(startsWith(quotients, [6, 3]), true);
  check<Equal<Quotients, [6, 3]>>()(equal(quotients, [6, 3]), false);
  const rising = transformView([0, 3, 2, 1], into6);
  check<LowerBound<typeof rising, 6>['index']>()(lowerBound(rising, 6).index, 3);
  const counting = lazy.plus(_1, 1);
  check<IterFold<Quotients, 0, typeof counting>>()(iterFold(quotients, 0, counting), 4);
  fails<StartsWith<Divisors, [1]>>()(() => startsWith(divisors, [1]), 'Modulus: the divisor is zero');
});

test('a view that cannot be counted still has a front', () => {
  check<Front<Divisors>>()(front(divisors), 1);
  check<Empty<Divisors>>()(empty(divisors), false);
  check<Clear<Divisors>>()(clear(divisors), []);
  check<Deref<Next<Begin<Divisors>>>>()(deref(next(begin(divisors))), 2);
  fails<Next<Next<Begin<Divisors>>>>()(() => next(next(begin(divisors))), 'Modulus: the divisor is zero');
  fails<Size<Divisors>>()(() => size(divisors), 'Modulus: the divisor is zero');
});

test('a view reads no more of another than it shows', () => {
  check<ToTuple<ZipView<[['a'], Divisors]>>>()(toTuple(zipView([['a'], divisors])), [['a', 1]]);
  check<ToTuple<IteratorRange<Begin<Divisors>, Next<Begin<Divisors>>>>>()(
    toTuple(iteratorRange(begin(divisors), next(begin(divisors)))),
    [1],
  );
  check<IndexOf<JointView<[0], Divisors>, 2>>()(indexOf(jointView([0], divisors), 2), 2);
  check<Front<FlattenView<[[], [Quotients]]>>>()(front(flattenView([[], [quotients]])), 6);
  const list = makeList(['a']);
  check<At<NView<typeof list, [5, 0]>, 1>>()(at(nView(list, [5, 0]), 1), 'a');
});

test('of two failures, the one that is met first wins', () => {
  const letters = transformView([5, 7], lazy.at(['a'], _1));
  fails<ToTuple<ReverseView<typeof letters>>>()(
    () => toTuple(reverseView(letters)),
    'At: index 7 is out of range for 1 element',
  );
  const letter = lazy.at(['a'], _1);
  fails<ToTuple<TransformView<Quotients, typeof letter>>>()(
    () => toTuple(transformView(quotients, letter)),
    'At: index 6 is out of range for 1 element',
  );
  fails<ForEach<Quotients, typeof letter>>()(
    () => forEach(quotients, letter),
    'At: index 6 is out of range for 1 element',
  );
  fails<CartesianProduct<[Quotients, NView<[], [0]>]>>()(
    () => cartesianProduct([quotients, wrong(nView([], [0]))]),
    'NView: index 0 is out of range for 0 elements',
  );
});

test('on wide input, the lengths at which a view fails still count', () => {
  const sometimes = transformView([1, 0] as [1, 0?], into6);
  wide<Equal<typeof sometimes, [6]>, boolean>()(equal(sometimes, [6]), false);
  wide<At<Quotients, number>, 6 | 3 | 2>()(at(quotients, 3 as number), 2);
});

test('a plain callback is given the elements that can be read', () => {
  same<ElementOf<Quotients>, 6 | 3 | 2>();
  declared<false>()(
    allOf(quotients, (quotient) => quotient > 4),
    false,
  );
});
