// What a generic function knows of a record before its type arguments are known.
import { test } from 'vitest';
import { compiles, compileTimeout } from '../support/compile.js';

const imports = "import { record } from 'typefold';";

test.each([
  "record.pick(t, ['id']).id",
  "record.omit(t, ['pin']).id",
  "record.get(t, 'id')",
  'record.merge([t, { n: 1 }]).n',
])(
  '%s is a number, where T extends { id: number }',
  (member) =>
    compiles([
      imports,
      `void (<T extends { id: number }>(t: T): number => ${member});`,
      '// @ts-expect-error: `any` and `never` would pass for a string too',
      `void (<T extends { id: number }>(t: T): string => ${member});`,
    ]),
  compileTimeout,
);

test(
  'a T is a record.Partial<T>, and not the reverse',
  () =>
    compiles([
      imports,
      'void (<T extends { id: number }>(t: T): record.Partial<T> => t);',
      '// @ts-expect-error: a member may be missing',
      'void (<T extends { id: number }>(t: record.Partial<T>): T => t);',
    ]),
  compileTimeout,
);

test(
  'rows merged with generic entries can be filtered',
  () =>
    compiles([
      imports,
      'function joined<S extends object, K extends string, R extends object>(rows: S[], k: K, r: R) {',
      '  return rows.map((s) => record.merge([s, record.fromEntries([[k, r]])])).filter((s) => s);',
      '}',
      "const rows = joined([{ a: 1 }], 'b', { c: '' });",
      'same<typeof rows, { a: number; b: { c: string } }[]>();',
    ]),
  compileTimeout,
);

test(
  'two generic results can be compared and cast where their bounds can',
  () =>
    compiles([
      "import { lazy, reverse, size, text, transform, type Reverse, type Transform } from 'typefold';",
      'function compare<A extends number[], B extends number[], S extends string>(a: A, b: B, s: S) {',
      '  void [size(a) === size(b), size(a) === text.length(s), reverse(a) === reverse(b)];',
      '  void [reverse(a) as Reverse<B>, transform(a, lazy.negate) as Transform<A, lazy.Negate>];',
      '  // @ts-expect-error: but one is not the other',
      '  const other: Reverse<B> = reverse(a);',
      '}',
    ]),
  compileTimeout,
);
