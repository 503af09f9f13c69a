import { assertExact, lazy, reverse, transform, _1 } from 'typefold';
import { test } from 'vitest';
import { throws, type Untyped } from '../support/check.js';

const compare = assertExact as (actual: unknown, expected: unknown) => void;

test('passes where the type and the value are exact', () => {
  assertExact(reverse([1, 'a', true]), [true, 'a', 1]);
  assertExact(transform([1, 2], lazy.repeat(_1, 1)), [[1], [2]]);
  assertExact(reverse([{ a: { b: 1n } }, null]), [null, { a: { b: 1n } }]);
  assertExact(reverse([]), []);
  compare([NaN, 0], [NaN, -0]);
});

test('does not compile where the declared type is another', () => {
  // @ts-expect-error -- wider
  assertExact(1 as number, 1);
  // @ts-expect-error -- any proves nothing
  assertExact(1 as Untyped, 1);
  // @ts-expect-error -- never proves nothing
  assertExact(1 as never, 1);
  // @ts-expect-error -- readonly counts
  assertExact([1] as readonly [1], [1]);
});

test.each([
  [1, 2, 'expected 2, got 1'],
  [[{ a: ['x'] }, 1], [{ a: ['y'] }, 2], 'expected "y" at "0.a.0", got "x"'],
  [[1], [1, undefined], 'expected undefined at "1", got nothing'],
  [{ a: 1, b: 2n }, { a: 1 }, 'expected nothing at "b", got 2n'],
  [{ a: [] }, { a: {} }, 'expected an object at "a", got an array'],
  [[new Date(0)], [new Date(0)], 'expected an object at "0", got a different one'],
])('names the first difference: %#', (actual, expected, cause) => {
  throws(() => compare(actual, expected), `assertExact: ${cause}`);
});

test('ends on cyclic and deep values', () => {
  const ring = (last: number) => {
    const value: unknown[] = [];
    value.push(value, last);
    return value;
  };
  const nest = () => Array.from({ length: 50_000 }).reduce<unknown>((inner) => [inner], 0);
  compare(ring(1), ring(1));
  compare(nest(), nest());
  throws(() => compare(ring(1), ring(2)), 'assertExact: expected 2 at "1", got 1');
});
