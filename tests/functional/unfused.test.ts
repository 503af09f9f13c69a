import {
  _1,
  fused,
  invoke,
  lazy,
  rangeC,
  transform,
  unfused,
  unfusedTyped,
  type Apply,
  type Failure,
  type Fused,
  type Invoke,
  type RangeC,
  type Transform,
  type Unfused,
  type UnfusedTyped,
} from 'typefold';
import { describe, expect, test } from 'vitest';
import { check, declared, fails, same, throws, wrong } from '../support/check.js';

describe('unfused', () => {
  test('is exact on a lambda, with any number of arguments', () => {
    check<Apply<Unfused<_1>>>()(unfused(_1)(), []);
    check<Apply<lazy.Unfused<lazy.Reverse>, 1, 'a'>>()(lazy.unfused(lazy.reverse)(1, 'a'), ['a', 1]);
    check<Invoke<Unfused<lazy.Size>, RangeC<0, 100>>>()(invoke(unfused(lazy.size), rangeC(0, 100)), 100);
    check<Transform<[1, 2], Unfused<_1>>>()(transform([1, 2], unfused(_1)), [[1], [2]]);
  });

  test('undoes fused', () => {
    declared<number>()(unfused(fused((a: number, b: number) => a - b))(3, 1), 2);
    check<Apply<Unfused<Fused<lazy.Minus>>, 3, 1>>()(unfused(fused(lazy.minus))(3, 1), 2);
    check<Apply<Fused<Unfused<_1>>, [3, 1]>>()(fused(unfused(_1))([3, 1]), [3, 1]);
  });

  test('hands on a fresh array', () => {
    const args = [1, 2];
    expect(invoke(unfused(_1), args)).not.toBe(args);
  });

  test('checks the arguments of a plain function', () => {
    const repeated = unfused(([text, times]: [string, number]) => text.repeat(times));
    declared<string>()(repeated('ab', 2), 'abab');
    // @ts-expect-error -- too few
    repeated('ab');
    declared<number>()(unfused((args) => args.length)(1, 'a'), 2);
  });

  test('can forbid the call with no arguments', () => {
    const message = 'Unfused: the call needs an argument';
    const count = unfused((args: number[]) => args.length, false);
    declared<number>()(count(7, 8), 2);
    check<Apply<Unfused<lazy.Size, false>, 7>>()(unfused(lazy.size, false)(7), 1);
    // @ts-expect-error -- no argument
    throws(() => count(), message);
    // @ts-expect-error -- no argument
    fails<Apply<Unfused<lazy.Size, false>>>()(() => unfused(lazy.size, false)(), message);
    throws(() => unfused(_1, wrong(0)), 'Unfused: expected a boolean, got a number');
  });
});

describe('unfusedTyped', () => {
  type Params = [number, string];

  test('takes any prefix of its parameters, and nothing else', () => {
    const all = unfusedTyped<Params>()((args) => args);
    declared<[] | [number] | [number, string]>()(all(), []);
    expect([all(1), all(1, 'a')]).toStrictEqual([[1], [1, 'a']]);
    // @ts-expect-error -- not a prefix
    all('a');
    // @ts-expect-error -- a gap
    all(undefined, 'a');
    // @ts-expect-error -- too many
    all(1, 'a', 2);
  });

  test('is exact on a lambda', () => {
    const reversed = unfusedTyped<Params>()(lazy.reverse);
    check<Apply<UnfusedTyped<lazy.Reverse, Params>, 1, 'a'>>()(reversed(1, 'a'), ['a', 1]);
    check<Apply<UnfusedTyped<lazy.Reverse, Params>>>()(reversed(), []);
    same<
      Apply<UnfusedTyped<_1, Params>, 'a'>,
      Failure<'UnfusedTyped: the arguments do not fit the parameters'>
    >();
    same<Apply<UnfusedTyped<_1, 5>>, Failure<'UnfusedTyped: expected a sequence, got a number'>>();
    // @ts-expect-error -- not a prefix
    reversed('a');
    // @ts-expect-error -- not a prefix
    invoke(reversed, ['a']);
  });

  test('takes optional and rest parameters', () => {
    const count = unfusedTyped<[string, ...number[]]>()((args) => args.length);
    expect([count(), count('a'), count('a', 1, 2)]).toStrictEqual([0, 1, 3]);
    same<Apply<UnfusedTyped<lazy.Size, readonly [string, number?]>, 'a', 1>, 2>();
  });
});
