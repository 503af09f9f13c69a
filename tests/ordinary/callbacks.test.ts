import {
  _1,
  apply,
  applyIf,
  filter,
  flatMap,
  fold,
  partition,
  popFront,
  record,
  removeIf,
  reverse,
  scan,
  text,
  transform,
} from 'typefold';
import { expect, test } from 'vitest';
import { declared } from '../support/check.js';

test('a callback of mapValues may leave out the key', () => {
  declared<{ apples: number }>()(
    record.mapValues({ apples: 3 }, (n) => n * 2),
    { apples: 6 },
  );
});

test('other callbacks may leave out their last parameters', () => {
  declared<{ apples: string }>()(
    record.mapValues({ apples: 3 }, (): string => 'some'),
    { apples: 'some' },
  );
  declared<number>()(
    fold(['a', 'b'], 0, (count: number) => count + 1),
    2,
  );
});

test('flatMap takes reverse as its callback', () => {
  declared<[...(1 | 2)[], 3]>()(flatMap([[1, 2], [3]], reverse), [2, 1, 3]);
});

test('flatMap takes other generic functions', () => {
  declared<(1 | 2)[]>()(flatMap([[1, 2], [3]], popFront), [2]);
  declared<[1, 1, 2, 2]>()(
    flatMap([1, 2], <X>(x: X) => [x, x]),
    [1, 1, 2, 2],
  );
});

test("trim does not compile where it would take map's index for the padding", () => {
  // @ts-expect-error The index is no padding.
  expect(() => [' a '].map(text.trim)).toThrow('expected a string, got a number');
  declared<string[]>()(
    [' a '].map((line) => text.trim(line)),
    ['a'],
  );
});

test("nor do trimStart and trimEnd compile as map's callback", () => {
  // @ts-expect-error The index is no padding.
  expect(() => [' a '].map(text.trimStart)).toThrow('expected a string, got a number');
  // @ts-expect-error The index is no padding.
  expect(() => [' a '].map(text.trimEnd)).toThrow('expected a string, got a number');
});

test('filter keeps a readonly tuple that Array.isArray accepts', () => {
  declared<[[1]]>()(filter([[1] as const, 2], Array.isArray), [[1]]);
  const one = [1] as const;
  declared<[readonly [1]]>()(filter([one, 2], Array.isArray), [[1]]);
});

test('removeIf and partition agree that a readonly tuple is an array', () => {
  const one = [1] as const;
  declared<[2]>()(removeIf([one, 2], Array.isArray), [2]);
  declared<[[readonly [1]], [2]]>()(partition([one, 2], Array.isArray), [[[1]], [2]]);
});

test('an element typed `{}` may be a primitive, and so fail a guard for objects', () => {
  const isObject = (x: unknown): x is object => typeof x === 'object' && x !== null;
  const vague: [NonNullable<unknown>] = ['text'];
  declared<object[]>()(filter(vague, isObject), []);
});

test('a lambda stays one where the result is expected to be a function', () => {
  const one: () => number = apply(_1, () => 1);
  expect(one()).toBe(1);
  declared<2>()(applyIf(true, apply(_1, 2, []), 3), 2);
});

test('an array may pass a guard for a tuple', () => {
  const isFilled = <T>(all: readonly T[]): all is readonly [T, ...T[]] => all.length > 0;
  const rows: number[][] = [[1], []];
  const filled = filter(rows, isFilled);
  declared<number>()(filled[0][0], 1);
});

test('a generic guard on a member may reject', () => {
  const isLoaded = <T>(row: { data: T | null }): row is { data: T } => row.data !== null;
  const rows: { data: number | null }[] = [{ data: 1 }, { data: null }];
  declared<{ data: number | null }[]>()(removeIf(rows, isLoaded), [{ data: null }]);
});

test('a generic callback that gives keys is not taken to give none', () => {
  const keysOf = <T extends object>(x: T) => Object.keys(x) as (keyof T)[];
  declared<[unknown]>()(transform([{ a: 1 }], keysOf), [['a']]);
});

test('generic code can rely on its own guards and callbacks', () => {
  const only = <T, S extends T>(all: T[], is: (x: T) => x is S): S[] => filter(all, is);
  const states = <T, State>(all: T[], first: State, step: (state: State, x: T) => State): State[] =>
    scan(all, first, step);
  const counts = <T>(all: T[]) => reverse(scan(all, 0, (count) => count + 1));
  const mapped = <K extends string, V, U>(all: Record<K, V>, f: (value: V, key: string) => U) =>
    record.mapValues(all, f);
  const doubled = <T extends Record<string, number>>(all: T) => record.mapValues(all, (n) => n * 2);

  expect(only([1, 'a'], (x): x is string => typeof x === 'string')).toStrictEqual(['a']);
  expect(states([1, 2], 0, (sum, n) => sum + n)).toStrictEqual([1, 3]);
  expect(counts(['a', 'b'])).toStrictEqual([2, 1]);
  expect(mapped({ a: 1 }, String)).toStrictEqual({ a: '1' });
  expect(doubled({ a: 1 })).toStrictEqual({ a: 2 });
});

test('a branded string is sure to pass a guard against null', () => {
  const isPresent = <T>(x: T): x is NonNullable<T> => x !== null && x !== undefined;
  declared<[]>()(removeIf(['a' as string & { brand: 'sku' }], isPresent), []);
});

test('a generic callback that gives a member is not taken to give nothing', () => {
  const firstValue = <T extends object>(x: T) => Object.values(x)[0] as T[keyof T];
  declared<[unknown]>()(transform([{ a: 1 }], firstValue), [1]);
  declared<{ row: unknown }>()(record.mapValues({ row: { a: 1 } }, firstValue), { row: 1 });
});
