import {
  contains,
  equalTo,
  notEqualTo,
  type EqualTo,
  type IsSame,
  type NotEqualTo,
  type PushBack,
  type Repeat,
  type Reverse,
} from 'typefold';
import { expect, test } from 'vitest';
import { declared, same, wide } from '../support/check.js';
import { compileEverywhere, compileTimeout, sameType } from '../support/compile.js';

const a: readonly string[] = ['a'];
const b: Iterable<'a' | 1> = ['a'];

test('values of overlapping types may be equal', () => {
  wide<EqualTo<typeof a, typeof b>, boolean>()(equalTo(a, b), true);
});

test('notEqualTo and contains allow for the overlap too', () => {
  wide<NotEqualTo<typeof a, typeof b>, boolean>()(notEqualTo(a, b), false);
  declared<boolean>()(contains([a], b), true);
});

test('a repeated object is the same as the tuple written out', () => {
  same<IsSame<Repeat<{ a: 1 }, 2>, [{ a: 1 }, { a: 1 }]>, true>();
  same<IsSame<Repeat<{ a: 1 }, 2>, [{ a: 1 }, { a: 2 }]>, false>();
});

test('so are the tuples that other operations build', () => {
  same<IsSame<PushBack<[{ a: 1 }], { a: 1 }>, [{ a: 1 }, { a: 1 }]>, true>();
  same<IsSame<Reverse<[{ a: 1 }, { b: 2 }]>, [{ b: 2 }, { a: 1 }]>, true>();
});

test(
  'with exactOptionalPropertyTypes, an optional member differs from one that may be undefined',
  async () => {
    const source = [
      "import type { IsSame } from 'typefold';",
      sameType('IsSame<{ n?: number }, { n?: number | undefined }>', 'false'),
      sameType('IsSame<[{ n?: number | undefined }], [{ n?: number }]>', 'false'),
      sameType('IsSame<{ n?: number }, { n?: number }>', 'true'),
    ];
    const options = { exactOptionalPropertyTypes: true };
    expect(await compileEverywhere(source.join('\n'), { options })).toStrictEqual({
      '5.4': [],
      6: [],
      7: [],
    });
  },
  compileTimeout,
);
