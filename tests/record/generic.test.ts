// What a generic function knows of a record before its type arguments are known.
import { lazy, record, reverse, size, text, transform, type Reverse, type Transform } from 'typefold';
import { expect, test } from 'vitest';
import { same } from '../support/check.js';

test('a member of a part or a merge of T is what the constraint of T says', () => {
  function ids<T extends { id: number }>(t: T): number[] {
    const picked = record.pick(t, ['id']).id;
    const left = record.omit(t, ['pin']).id;
    const got = record.get(t, 'id');
    const added = record.merge([t, { n: 1 }]).n;
    // @ts-expect-error: `any` and `never` would pass for a string too
    picked satisfies string;
    // @ts-expect-error: likewise
    left satisfies string;
    // @ts-expect-error: likewise
    got satisfies string;
    // @ts-expect-error: likewise
    added satisfies string;
    return [picked, left, got, added];
  }
  expect(ids({ id: 7, pin: 0 })).toStrictEqual([7, 7, 7, 1]);
});

// A T is a record.Partial<T>, and not the reverse.
void (<T extends { id: number }>(t: T): record.Partial<T> => t);
// @ts-expect-error: a member may be missing
void (<T extends { id: number }>(t: record.Partial<T>): T => t);

test('rows merged with generic entries can be filtered', () => {
  function joined<S extends object, K extends string, R extends object>(rows: S[], k: K, r: R) {
    return rows.map((s) => record.merge([s, record.fromEntries([[k, r]])])).filter((s) => s);
  }
  const rows = joined([{ a: 1 }], 'b', { c: '' });
  same<typeof rows, { a: number; b: { c: string } }[]>();
  expect(rows).toStrictEqual([{ a: 1, b: { c: '' } }]);
});

// Two generic results can be compared and cast where their bounds can.
void (<A extends number[], B extends number[], S extends string>(a: A, b: B, s: S) => {
  void [size(a) === size(b), size(a) === text.length(s), reverse(a) === reverse(b)];
  void [reverse(a) as Reverse<B>, transform(a, lazy.negate) as Transform<A, lazy.Negate>];
  // @ts-expect-error: but one is not the other
  const other: Reverse<B> = reverse(a);
  return other;
});
