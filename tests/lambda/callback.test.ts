// Plain callbacks as applications write them.
import { allOf, field, filter, pipe, removeIf, transform } from 'typefold';
import { expect, test } from 'vitest';
import { declared } from '../support/check.js';

interface User {
  name: string;
}
const user = { name: 'Ada', id: 1 };
const users: User[] = [user];

test('a generic guard is not taken at its constraint', () => {
  const isDefined = <T>(x: T | null | undefined): x is T => x != null;
  const isText = <T>(x: T): x is Extract<T, string> => typeof x === 'string';
  const names = ['a', null];
  declared<string[]>()(filter(names, isDefined), ['a']);
  declared<(string | null)[]>()(removeIf(names, isDefined), [null]);
  declared<boolean>()(allOf(names, isDefined), false);
  declared<(string | null)[]>()(filter(names, isText), ['a']);
});

test('an interface may have the members that a guard asks for', () => {
  const hasId = (x: object): x is { id: number } => 'id' in x;
  declared<(User & { id: number })[]>()(filter(users, hasId), [user]);
});

test('a callback that may not fit its arguments returns unknown', () => {
  function same(x: string): string;
  function same(x: number): number;
  function same(x: unknown) {
    return x;
  }
  declared<[number]>()(transform([1], same), [1]);
  declared<[unknown]>()(transform(['a'], same), ['a']);
  declared<unknown>()(pipe('a', [Number, (x: string) => x.length]), undefined);
});

test('a callback on generic elements keeps its result', () => {
  const lengths = <T extends string>(all: T[]): number[] => transform(all, (x) => x.length);
  expect(lengths(['ab'])).toEqual([2]);
});

test('a field that some cases of a union lack may be undefined', () => {
  const shapes: ({ kind: 'circle'; radius: number } | { kind: 'dot' })[] = [
    { kind: 'circle', radius: 1 },
    { kind: 'dot' },
  ];
  declared<(number | undefined)[]>()(transform(shapes, field('radius')), [1, undefined]);
});
