// The answers come from JavaScript's own operators. Each case checks the function, and adds a line for the compilers.
import fc from 'fast-check';
import * as typefold from 'typefold';
import { expect, test } from 'vitest';
import { throws } from '../support/check.js';
import { compiles, compileTimeout, sameType } from '../support/compile.js';
import { thorough } from '../support/thoroughness.js';

const imports = "import type * as t from 'typefold';";
const seed = 20_011;
const maxSafe = BigInt(Number.MAX_SAFE_INTEGER);

type Numeric = number | bigint;
type Oracle = (a: bigint, b: bigint) => bigint;

const magnitude = (n: bigint) => (n < 0n ? -n : n);
const spelled = (value: unknown) => (typeof value === 'bigint' ? `${value}n` : String(value));

function call(name: string, operands: Numeric[]) {
  return Reflect.get(typefold, name[0].toLowerCase() + name.slice(1))(...operands);
}

function gives(name: string, operands: Numeric[], expected: unknown) {
  const type = `t.${name}<${operands.map(spelled).join(', ')}>`;
  expect(call(name, operands), type).toBe(expected);
  return sameType(type, spelled(expected));
}

function refuses(name: string, operands: Numeric[], cause: string) {
  throws(() => call(name, operands), `${name}: ${cause}`);
  return sameType(`t.${name}<${operands.map(spelled).join(', ')}>`, `t.Failure<'${name}: ${cause}'>`);
}

function onNumbers(name: string, operands: bigint[], answer: bigint) {
  return magnitude(answer) > maxSafe ?
      refuses(name, operands.map(Number), 'the result is outside the safe integer range')
    : gives(name, operands.map(Number), Number(answer));
}

/** Spread evenly over the lengths, with runs of 0 and 9 for long carries and borrows. */
function integers(minLength: number, maxLength: number) {
  const digit = fc.constantFrom(...'0000123456789999');
  return fc
    .tuple(fc.constantFrom('', '-'), fc.array(digit, { minLength, maxLength, size: 'max' }))
    .map(([sign, digits]) => BigInt(sign + digits.join('')));
}

function pairs<T>(left: fc.Arbitrary<T>, right: fc.Arbitrary<T>, numRuns: number) {
  return fc.sample(fc.tuple(left, right), { seed, numRuns, unbiased: true });
}

const arithmetic: [string, Oracle][] = [
  ['Plus', (a, b) => a + b],
  ['Minus', (a, b) => a - b],
  ['Times', (a, b) => a * b],
  ['Divides', (a, b) => a / b],
  ['Modulus', (a, b) => a % b],
];

function safeIntegerCases() {
  const nearLimit = fc.bigInt(0n, 9n).chain((gap) => fc.constantFrom(maxSafe - gap, gap - maxSafe));
  const safe = fc
    .oneof({ arbitrary: integers(1, 16), weight: 7 }, nearLimit)
    .filter((n) => magnitude(n) <= maxSafe);
  return pairs(safe, safe, 250).flatMap(([a, b]) =>
    arithmetic.map(([name, oracle]) =>
      b === 0n && (name === 'Divides' || name === 'Modulus') ?
        refuses(name, [Number(a), 0], 'the divisor is zero')
      : onNumbers(name, [a, b], oracle(a, b)),
    ),
  );
}

function bigintCases() {
  const divisors = integers(20, 120).filter((n) => n !== 0n);
  return pairs(integers(105, 120), divisors, 3).flatMap(([a, b]) => [
    ...arithmetic.map(([name, oracle]) => gives(name, [a, b], oracle(a, b))),
    gives('Negate', [a], -a),
    gives('Abs', [a], magnitude(a)),
    gives('Less', [a, a + 1n], true),
    gives('Max', [a, b], a > b ? a : b),
  ]);
}

function powerCases() {
  return pairs(fc.bigInt(-20n, 20n), fc.bigInt(0n, 24n), 30).flatMap(([a, b]) => [
    onNumbers('Power', [a, b], a ** b),
    gives('Power', [a, b], a ** b),
  ]);
}

function comparisonCases() {
  const scaled = (exponent: fc.Arbitrary<number>) =>
    fc.tuple(integers(1, 4), exponent).map(([digits, power]) => Number(`${digits}e${power}`));
  const operand = fc.oneof<fc.Arbitrary<Numeric>[]>(
    scaled(fc.integer({ min: -11, max: 1 })),
    scaled(fc.integer({ min: 16, max: 22 })),
    scaled(fc.integer({ min: -300, max: 300 })),
    integers(1, 25),
  );
  return pairs(operand, operand, 250).map(([a, b]) =>
    gives('Compare', [a, b], Number(a > b) - Number(a < b)),
  );
}

test(
  'both worlds agree with JavaScript on generated operands',
  () => compiles([imports, ...safeIntegerCases(), ...bigintCases(), ...powerCases(), ...comparisonCases()]),
  compileTimeout,
);

test(
  'Sum and Product are exact on the longest tuple',
  () => {
    const terms = fc.sample(fc.integer({ min: -9999, max: 99_999 }), { seed, numRuns: 9999, unbiased: true });
    const total = terms.reduce((a, b) => a + b);
    const signs = terms.map((term) => (term < 0 ? -1 : 1));
    const sign = signs.reduce<number>((a, b) => a * b, 1);
    expect(typefold.sum(terms)).toBe(total);
    expect(typefold.product(signs)).toBe(sign);
    return compiles(
      [imports, sameType(`t.Sum<[${terms}]>`, `${total}`), sameType(`t.Product<[${signs}]>`, `${sign}`)],
      thorough,
    );
  },
  compileTimeout,
);
