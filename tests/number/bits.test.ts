import {
  _1,
  apply,
  bitAnd,
  bitOr,
  bitXor,
  fold,
  lazy,
  shiftLeft,
  shiftRight,
  type Apply,
  type BitAnd,
  type BitOr,
  type BitXor,
  type Failure,
  type Fold,
  type Front,
  type ShiftLeft,
  type ShiftRight,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, throws, wide, wrong } from '../support/check.js';
import fc from 'fast-check';
import { compiles, compileTimeout, sameType } from '../support/compile.js';

test('the bit operations', () => {
  check<BitAnd<12, 10>>()(bitAnd(12, 10), 8);
  check<BitOr<12, -10>>()(bitOr(12, -10), -2);
  check<BitXor<-12n, -10n>>()(bitXor(-12n, -10n), 2n);
  check<ShiftLeft<3, 40>>()(shiftLeft(3, 40), 3_298_534_883_328);
  check<ShiftRight<-7, 1>>()(shiftRight(-7, 1), -4);
  check<Apply<lazy.BitAnd, 6, 3>>()(apply(lazy.bitAnd, 6, 3), 2);
  check<Apply<lazy.BitOr<_1, 1>, 6>>()(lazy.bitOr(_1, 1)(6), 7);
  check<Fold<[1, 2, 7], 0, lazy.BitXor>>()(fold([1, 2, 7], 0, lazy.bitXor), 4);
  check<Apply<lazy.ShiftLeft<1, _1>, 4>>()(lazy.shiftLeft(1, _1)(4), 16);
  check<Apply<lazy.ShiftRight<_1, 2>, 9>>()(lazy.shiftRight(_1, 2)(9), 2);
});

test('shifts by a negative or a huge count', () => {
  check<ShiftLeft<9, -1>>()(shiftLeft(9, -1), 4);
  check<ShiftRight<9, -1>>()(shiftRight(9, -1), 18);
  check<ShiftLeft<0, 1e15>>()(shiftLeft(0, 1e15), 0);
  check<ShiftRight<5, 1e15>>()(shiftRight(5, 1e15), 0);
  check<ShiftRight<-5n, 99999n>>()(shiftRight(-5n, 99999n), -1n);
  fails<ShiftLeft<1, 1e15>>()(
    () => shiftLeft(1, 1e15),
    'ShiftLeft: the result is outside the safe integer range',
  );
  same<ShiftLeft<1n, 2000n>, Failure<'ShiftLeft: a bigint type holds at most 250 digits'>>();
  declared<bigint>()(shiftLeft(1n, 2000n), 2n ** 2000n);
  throws(() => shiftLeft(1n, 10n ** 15n), 'ShiftLeft: the result is too large for a bigint');
});

test('wide, union and generic operands', () => {
  wide<BitAnd<number, 1>, number>()(bitAnd(3 as number, 1), 1);
  wide<ShiftLeft<1n, bigint>, bigint>()(shiftLeft(1n, 3n as bigint), 8n);
  same<BitOr<1 | 2, 4>, 5 | 6>();
  same<BitOr<1 | 0.5, 4>, 5>();
  const halfRoundedUp = <N extends number>(n: N): number => bitAnd(n, 1) + shiftRight(n, 1);
  expect(halfRoundedUp(7)).toBe(4);
});

test('failures', () => {
  fails<BitAnd<1.5, 1>>()(() => bitAnd(1.5, 1), 'BitAnd: expected an integer, got 1.5');
  fails<ShiftRight<1, 1e-7>>()(() => shiftRight(1, 1e-7), 'ShiftRight: expected an integer, got 1e-7');
  fails<BitOr<1, 1n>>()(() => bitOr(1, 1n), 'BitOr: a number and a bigint cannot be mixed');
  fails<BitXor<1.5e30, 1>>()(() => bitXor(1.5e30, 1), 'BitXor: an operand is outside the safe integer range');
  fails<BitXor<'1', 1>>()(() => bitXor(wrong('1'), 1), 'BitXor: expected a number, got a string');
  same<BitAnd<0.5, Front<[]>>, Failure<'Front: the sequence is empty'>>();
  throws(() => bitAnd(NaN, 1), 'BitAnd: expected an integer, got NaN');
});

type Case = [name: string, call: (a: never, b: never) => unknown, a: bigint, b: bigint, answer: bigint];

const maxSafe = BigInt(Number.MAX_SAFE_INTEGER);

function ofBits(least: number, most: number) {
  return fc
    .tuple(fc.constantFrom(1n, -1n), fc.bigInt(BigInt(least), BigInt(most)))
    .chain(([sign, bits]) => fc.bigInt((1n << bits) / 2n, (1n << bits) - 1n).map((n) => sign * n));
}

function cases(operand: fc.Arbitrary<bigint>, longestShift: bigint, numRuns: number) {
  const triple = fc.tuple(operand, operand, fc.bigInt(-longestShift, longestShift));
  return fc.sample(triple, { seed: 20_011, numRuns, unbiased: true }).flatMap(([a, b, count]): Case[] => [
    ['BitAnd', bitAnd, a, b, a & b],
    ['BitOr', bitOr, a, b, a | b],
    ['BitXor', bitXor, a, b, a ^ b],
    ['ShiftLeft', shiftLeft, a, count, a << count],
    ['ShiftRight', shiftRight, a, count, a >> count],
  ]);
}

function onNumbers([name, call, a, b, answer]: Case) {
  const run = () => Reflect.apply(call, undefined, [Number(a), Number(b)]);
  if (answer > maxSafe || answer < -maxSafe) {
    const message = `${name}: the result is outside the safe integer range`;
    throws(run, message);
    return sameType(`t.${name}<${a}, ${b}>`, `t.Failure<'${message}'>`);
  }
  expect(run()).toBe(Number(answer));
  return sameType(`t.${name}<${a}, ${b}>`, `${answer}`);
}

function onBigints([name, call, a, b, answer]: Case) {
  expect(Reflect.apply(call, undefined, [a, b])).toBe(answer);
  return sameType(`t.${name}<${a}n, ${b}n>`, `${answer}n`);
}

test(
  'both worlds agree with BigInt on generated operands',
  () => {
    const edges = fc.constantFrom(0n, -1n, maxSafe, -maxSafe, 1n - maxSafe, 2n ** 32n, -(2n ** 31n));
    return compiles([
      "import type * as t from 'typefold';",
      ...cases(fc.oneof({ arbitrary: ofBits(0, 53), weight: 3 }, edges), 60n, 120).map(onNumbers),
      ...cases(ofBits(333, 350), 300n, 3).map(onBigints),
    ]);
  },
  compileTimeout,
);
