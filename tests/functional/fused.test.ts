import {
  _1,
  _2,
  elements,
  fused,
  fusedProcedure,
  invoke,
  invokeProcedure,
  lazy,
  makeList,
  reverseView,
  transform,
  zipView,
  type Apply,
  type Fused,
  type FusedProcedure,
  type InvokeProcedure,
  type Lambda,
  type MakeList,
  type Sequence,
  type Transform,
} from 'typefold';
import { describe, expect, test } from 'vitest';
import { check, declared, fails, same, throws, wrong } from '../support/check.js';

class Point {
  [elements](): [3, 1] {
    return [3, 1];
  }
}

function subtract(a: number, b: number) {
  return a - b;
}

describe('invoke', () => {
  test('checks the types and the number of the arguments', () => {
    const numbers: number[] = [3, 1];
    declared<number>()(invoke(subtract, new Point()), 2);
    declared<number>()(invoke(Math.max, numbers), 3);
    // @ts-expect-error -- not a number
    invoke(subtract, [3, '1']);
    // @ts-expect-error -- too few
    invoke(subtract, [3]);
    // @ts-expect-error -- too many
    invoke(subtract, [3, 1, 0]);
    // @ts-expect-error -- how many is not known
    invoke(subtract, numbers);
  });

  test('serves generic callers', () => {
    function withTwo<F extends Lambda>(f: F) {
      return invoke(f, [3, 1]);
    }
    function difference<S extends Sequence>(operands: S) {
      return [invoke(lazy.minus, operands), fused(lazy.minus)(operands)];
    }
    function echo<T>(value: T) {
      return invoke((x: T) => [x], [value]);
    }
    function relay<Args extends unknown[], Result>(f: (...args: Args) => Result, ...args: Args) {
      return invoke(f, args);
    }
    declared<number>()(relay(subtract, 3, 1), 2);
    declared<2>()(withTwo(lazy.minus), 2);
    declared<2[]>()(difference([3, 1]), [2, 2]);
    declared<string[]>()(echo('a' as string), ['a']);
  });
});

describe('fused', () => {
  test('is exact on a lambda, over any sequence', () => {
    check<Apply<Fused<lazy.Minus>, readonly [3, 1]>>()(fused(lazy.minus)([3, 1]), 2);
    check<Apply<Fused<lazy.Minus>, Point>>()(fused(lazy.minus)(new Point()), 2);
    check<Transform<[[3, 1], [5, 2]], lazy.Fused<lazy.Minus>>>()(
      transform(
        [
          [3, 1],
          [5, 2],
        ],
        lazy.fused(lazy.minus),
      ),
      [2, 3],
    );
    same<Apply<Fused<lazy.Minus>, [3, 1] | [9, 1]>, 2 | 8>();
    same<Apply<Fused<lazy.Minus>, number[]>, number>();
  });

  test('checks the arguments of a plain function, wherever it is passed', () => {
    declared<number>()(fused(subtract)(new Point()), 2);
    declared<number>()(fused(Math.max)([1, 2, 3, 4, 5, 6, 7, 8]), 8);
    declared<[number]>()(transform([[3, 1]], fused(subtract)), [2]);
    // @ts-expect-error -- too few
    fused(subtract)([3]);
    // @ts-expect-error -- too many
    fused(subtract)([3, 1, 0]);
    // @ts-expect-error -- not a number
    transform([[3, '1']], fused(subtract));
  });

  test('keeps a generic function generic', () => {
    declared<[string, number]>()(fused(<A, B>(a: A, b: B): [B, A] => [b, a])([1, 'a']), ['a', 1]);
  });

  test('failures', () => {
    fails<Apply<Fused<_1>, 5>>()(() => fused(_1)(wrong(5)), 'Fused: expected a sequence, got a number');
    fails<Apply<Fused<_2>, [1]>>()(() => fused(_2)([1]), '_2: the lambda was given no argument 2');
    throws(() => fused(wrong(5)), 'Fused: expected a lambda, got a number');
  });
});

describe('procedures', () => {
  test('make the call once and discard its result', () => {
    const seen: number[] = [];
    const note = (a: number, b: number) => seen.push(a - b);
    declared<undefined>()(invokeProcedure(note, [5, 1]), undefined);
    declared<undefined>()(fusedProcedure(note)(new Point()), undefined);
    expect(seen).toStrictEqual([4, 2]);
    // @ts-expect-error -- too many
    invokeProcedure(note, [3, 1, 0]);
    // @ts-expect-error -- not a number
    fusedProcedure(note)([3, '1']);
  });

  test('take lambdas', () => {
    check<InvokeProcedure<lazy.Minus, Point>>()(invokeProcedure(lazy.minus, new Point()), undefined);
    check<Apply<FusedProcedure<lazy.Minus>, [3, 1]>>()(fusedProcedure(lazy.minus)([3, 1]), undefined);
    check<Apply<lazy.InvokeProcedure<lazy.Minus, _1>, [3, 1]>>()(
      lazy.invokeProcedure(lazy.minus, _1)([3, 1]),
      undefined,
    );
  });

  test('keep a failure', () => {
    fails<InvokeProcedure<lazy.Front, [[]]>>()(
      () => invokeProcedure(lazy.front, [[]]),
      'Front: the sequence is empty',
    );
    fails<Apply<FusedProcedure<_1>, 5>>()(
      () => fusedProcedure(_1)(wrong(5)),
      'FusedProcedure: expected a sequence, got a number',
    );
  });
});

test('containers and views are argument lists', () => {
  check<Apply<Fused<lazy.Minus>, MakeList<[3, 1]>>>()(fused(lazy.minus)(makeList([3, 1])), 2);
  declared<number>()(fused(subtract)(reverseView([1, 3])), 2);
  declared<[number, number]>()(
    transform(
      zipView([
        [3, 5],
        [1, 2],
      ]),
      fused(subtract),
    ),
    [2, 3],
  );
  // @ts-expect-error -- too many
  fused(subtract)(makeList([3, 1, 0]));
});
