import {
  _1,
  compare,
  equalTo,
  greater,
  greaterEqual,
  lazy,
  less,
  lessEqual,
  max,
  min,
  notEqualTo,
  type Compare,
  type EqualTo,
  type Greater,
  type GreaterEqual,
  type Less,
  type LessEqual,
  type Max,
  type Min,
  type NotEqualTo,
} from 'typefold';
import { test } from 'vitest';
import { check, fails, throws, wide } from '../support/check.js';

test('each relation, below, at and above', () => {
  check<[Less<9, 10>, Less<10, 10>, Less<11, 10>]>()(all(less(9, 10), less(10, 10), less(11, 10)), [
    true,
    false,
    false,
  ]);
  check<[LessEqual<9, 10>, LessEqual<10, 10>, LessEqual<11, 10>]>()(
    all(lessEqual(9, 10), lessEqual(10, 10), lessEqual(11, 10)),
    [true, true, false],
  );
  check<[Greater<9, 10>, Greater<10, 10>, Greater<11, 10>]>()(
    all(greater(9, 10), greater(10, 10), greater(11, 10)),
    [false, false, true],
  );
  check<[GreaterEqual<9, 10>, GreaterEqual<10, 10>, GreaterEqual<11, 10>]>()(
    all(greaterEqual(9, 10), greaterEqual(10, 10), greaterEqual(11, 10)),
    [false, true, true],
  );
  check<[Compare<-11, -10>, Compare<-10, -10>, Compare<-9, -10>]>()(
    all(compare(-11, -10), compare(-10, -10), compare(-9, -10)),
    [-1, 0, 1],
  );
});

test('fractions and exponent forms', () => {
  check<Less<1e-7, 0.5>>()(less(1e-7, 0.5), true);
  check<Less<5, 1e21>>()(less(5, 1e21), true);
  check<Less<0.25, 0.3>>()(less(0.25, 0.3), true);
  check<Less<1, 1.5>>()(less(1, 1.5), true);
  check<Less<0, 5e-324>>()(less(0, 5e-324), true);
  check<Less<-1.5e-7, -1e-7>>()(less(-1.5e-7, -1e-7), true);
  check<Less<9e99, 1e100>>()(less(9e99, 1e100), true);
  check<Less<1.25e21, 1.3e21>>()(less(1.25e21, 1.3e21), true);
  check<Compare<-0, 0>>()(compare(-0, 0), 0);
});

test('a number against a bigint', () => {
  check<Compare<2, 2n>>()(compare(2, 2n), 0);
  check<Less<2n, 2.5>>()(less(2n, 2.5), true);
  check<Less<1e21, 2000000000000000000000n>>()(less(1e21, 2000000000000000000000n), true);
  // The spelling 1e23 is rounded, so the types can't tell which side the number is on.
  wide<Less<1e23, 100000000000000000000000n>, boolean>()(less(1e23, 100000000000000000000000n), true);
});

test('unions and wide operands cover every answer', () => {
  wide<GreaterEqual<1, 1 | 2>, boolean>()(greaterEqual(1, 2 as 1 | 2), false);
  check<Less<1 | 2, 3>>()(less(1 as 1 | 2, 3), true);
  wide<Greater<number, 0>, boolean>()(greater(1 as number, 0), true);
  wide<Less<1n, bigint>, boolean>()(less(1n, 0n as bigint), false);
  wide<Compare<number, 2>, -1 | 0 | 1>()(compare(1 as number, 2), -1);
  wide<Min<1 | 5, 3>, 1 | 3>()(min(5 as 1 | 5, 3), 3);
  wide<Max<number, 3>, number>()(max(5 as number, 3), 5);
});

test('Min and Max give the first of a tie', () => {
  check<Min<3, -1>>()(min(3, -1), -1);
  check<Max<0.5, 0.25>>()(max(0.5, 0.25), 0.5);
  check<Min<2, 2n>>()(min(2, 2n), 2);
  check<Max<2n, 2>>()(max(2n, 2), 2n);
});

test('NaN is in no relation, wins Min and Max, and has no order', () => {
  wide<LessEqual<number, 1>, boolean>()(lessEqual(NaN, 1), false);
  wide<Min<1, number>, number>()(min(1, NaN), NaN);
  wide<Max<number, 1>, number>()(max(NaN, 1), NaN);
  throws(() => compare(NaN, 1), 'Compare: NaN has no order');
});

test('EqualTo and NotEqualTo compare by content', () => {
  check<EqualTo<[1, { a: 2 }], [1, { a: 2 }]>>()(equalTo([1, { a: 2 }], [1, { a: 2 }]), true);
  check<EqualTo<1, 1n>>()(equalTo(1, 1n), false);
  check<EqualTo<0, -0>>()(equalTo(0, -0), true);
  check<NotEqualTo<1, 2>>()(notEqualTo(1, 2), true);
  check<NotEqualTo<'a', 'a'>>()(notEqualTo('a', 'a'), false);
  wide<EqualTo<number, number>, boolean>()(equalTo(NaN, NaN), true);
  wide<NotEqualTo<1 | 2, 1>, boolean>()(notEqualTo(2 as 1 | 2, 1), true);
});

function all<T extends unknown[]>(...answers: T) {
  return answers;
}

test('EqualTo points a misplaced lambda to the lazy form', () => {
  fails<EqualTo<_1, 1>>()(
    () => equalTo(_1, 1),
    'EqualTo: expected a value, got a lambda; placeholders need the forms in typefold/lazy',
  );
  fails<NotEqualTo<0, lazy.Negate>>()(
    () => notEqualTo(0, lazy.negate),
    'NotEqualTo: expected a value, got a lambda; placeholders need the forms in typefold/lazy',
  );
});
