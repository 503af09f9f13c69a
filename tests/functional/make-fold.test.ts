import {
  invoke,
  lazy,
  makeFold,
  makeReverseFold,
  mirror,
  rangeC,
  transform,
  type _1,
  type _2,
  type Apply,
  type Fn,
  type Invoke,
  type MakeFold,
  type MakeReverseFold,
  type RangeC,
  type Transform,
} from 'typefold';
import { describe, expect, test } from 'vitest';
import { check, declared, fails, same, throws, wide, wrong, type Untyped } from '../support/check.js';

interface Pair extends Fn {
  result: [this['arg1'], this['arg2']];
}
const pair = mirror<Pair>((state, element) => [state, element]);

describe('the four equations', () => {
  test('from the front', () => {
    check<Apply<MakeFold<Pair, 'z'>>>()(makeFold(pair, 'z')(), 'z');
    check<Apply<MakeFold<Pair, 'z'>, 1, 2>>()(makeFold(pair, 'z')(1, 2), [['z', 1], 2]);
    check<Apply<MakeFold<Pair>, 1>>()(makeFold(pair)(1), 1);
    check<Apply<MakeFold<Pair>, 1, 2, 3>>()(makeFold(pair)(1, 2, 3), [[1, 2], 3]);
  });

  test('from the back', () => {
    check<Apply<MakeReverseFold<Pair, 'z'>>>()(makeReverseFold(pair, 'z')(), 'z');
    check<Apply<MakeReverseFold<Pair, 'z'>, 1, 2>>()(makeReverseFold(pair, 'z')(1, 2), [['z', 2], 1]);
    check<Apply<MakeReverseFold<Pair>, 1>>()(makeReverseFold(pair)(1), 1);
    check<Apply<MakeReverseFold<Pair>, 1, 2, 3>>()(makeReverseFold(pair)(1, 2, 3), [[3, 2], 1]);
  });
});

test.each([1, 2, 7, 1000])(
  '%i arguments take exactly as many applications, less one without a state',
  (n) => {
    const ones: [number, ...number[]] = [1, ...new Array<number>(n - 1).fill(1)];
    let applications = 0;
    function add(sum: number, x: number) {
      applications++;
      return sum + x;
    }
    function counted(sum: number) {
      const result = [sum, applications];
      applications = 0;
      return result;
    }
    expect(counted(makeFold(add, 0)(...ones))).toStrictEqual([n, n]);
    expect(counted(makeReverseFold(add, 0)(...ones))).toStrictEqual([n, n]);
    expect(counted(makeFold(add)(...ones))).toStrictEqual([n, n - 1]);
    expect(counted(makeReverseFold(add)(...ones.slice(1), 1))).toStrictEqual([n, n - 1]);
  },
);

test('any value is a state', () => {
  check<Apply<MakeFold<Pair, undefined>, 1>>()(makeFold(pair, undefined)(1), [undefined, 1]);
  same<Apply<MakeFold<Pair, never>, 1>, [never, 1]>();
  same<Apply<MakeFold<Pair, Untyped>, 1>, [Untyped, 1]>();
  same<Apply<MakeReverseFold<Pair, unknown>, 1>, [unknown, 1]>();
});

test('there is no arity limit', () => {
  check<Invoke<MakeFold<lazy.Plus>, RangeC<0, 200>>>()(invoke(makeFold(lazy.plus), rangeC(0, 200)), 19_900);
  expect(invoke(makeReverseFold(lazy.max), rangeC(0, 100_000))).toBe(99_999);
});

test('wide arguments', () => {
  const numbers: number[] = [10, 1, 2];
  wide<Invoke<MakeFold<lazy.Minus>, number[]>, number>()(makeFold(lazy.minus)(...numbers), 7);
  wide<Invoke<MakeReverseFold<lazy.Minus>, number[]>, number>()(makeReverseFold(lazy.minus)(...numbers), -9);
  same<Invoke<MakeFold<_1>, ['first', ...number[]]>, 'first'>();
  same<Invoke<MakeReverseFold<_1>, ['first', ...number[]]>, 'first' | number>();
  same<Invoke<MakeFold<_2>, [1, 2?]>, 1 | 2 | undefined>();
});

test('plain functions have their arguments checked', () => {
  declared<number>()(makeReverseFold(Math.max)(2, 5, 3), 5);
  declared<number>()(makeFold((sum, x) => sum + x, 0)(1, 2), 3);
  const totalLength = makeFold((sum: number, text: string) => sum + text.length, 0);
  declared<number>()(totalLength('a', 'bc'), 3);
  // @ts-expect-error -- not a string
  totalLength(1);
  // @ts-expect-error -- nothing to start from
  throws(() => makeFold(Math.max)(), 'MakeFold: there is no state and no argument');
});

test('each is its own lazy form', () => {
  check<Apply<lazy.Negate<lazy.MakeFold<lazy.Plus>>, 1, 2, 3>>()(
    lazy.negate(lazy.makeFold(lazy.plus))(1, 2, 3),
    -6,
  );
  check<Transform<[1, 2], MakeReverseFold<lazy.Minus, 10>>>()(
    transform([1, 2], makeReverseFold(lazy.minus, 10)),
    [9, 8],
  );
});

test('failures', () => {
  fails<Apply<MakeFold<Pair>>>()(() => makeFold(pair)(), 'MakeFold: there is no state and no argument');
  fails<Apply<MakeReverseFold<Pair>>>()(
    () => makeReverseFold(pair)(),
    'MakeReverseFold: there is no state and no argument',
  );
  fails<Apply<MakeFold<lazy.Front>, [], 1, 2>>()(
    () => makeFold(lazy.front)([], 1, 2),
    'Front: the sequence is empty',
  );
  throws(() => makeFold(wrong(5)), 'MakeFold: expected a lambda, got a number');
});
