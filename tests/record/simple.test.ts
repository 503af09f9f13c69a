// The short paths give what the general ones do, on the inputs at their edges.
import {
  _1,
  _2,
  always,
  filter,
  lazy,
  outer,
  record,
  removeIf,
  text,
  type Always,
  type Apply,
  type Filter,
  type Outer,
  type RemoveIf,
} from 'typefold';
import { test } from 'vitest';
import { check, same } from '../support/check.js';

enum Field {
  Id = 'id',
}

test('modifiers survive, whether the members share them or not', () => {
  same<record.Pick<{ readonly a: 1; readonly b: 2 }, ['a']>, { readonly a: 1 }>();
  same<record.Omit<{ readonly a: 1; b?: 2; c: 3 }, ['c']>, { readonly a: 1; b?: 2 }>();
  same<record.Update<{ readonly a: 1; readonly b: 2 }, 'a', Always<0>>, { readonly a: 0; readonly b: 2 }>();
  same<record.MapValues<{ readonly a: 1 }, lazy.Negate>, { readonly a: -1 }>();
  same<record.Merge<[{ a: 1; b: 2 }, { a?: 3 }]>['b'], 2>();
});

test('a key that is a union is not taken for two keys', () => {
  same<record.Pick<{ a: 1; b: 2; c: 3 }, ['a' | 'b']>, { a?: 1; b?: 2 }>();
  same<record.FromEntries<[['a' | 'b', 1]]>, { a?: 1; b?: 1 }>();
  same<record.MapKeysDeep<{ a: 1 }, Always<'x' | 'y'>>, { x?: 1; y?: 1 }>();
});

test('a key counts once however it is spelled', () => {
  check<record.Merge<[{ id: 1 }, { [Field.Id]: 2 }]>>()(record.merge([{ id: 1 }, { [Field.Id]: 2 }]), {
    id: 2,
  });
  check<record.FromEntries<[['a', 1], ['a', 2]]>>()(
    record.fromEntries([
      ['a', 1],
      ['a', 2],
    ]),
    { a: 2 },
  );
  check<record.Update<{ id: 1 }, Field.Id, Always<2>>>()(record.update({ id: 1 }, Field.Id, always(2)), {
    id: 2,
  });
});

test('names at the edge of the usual spellings', () => {
  check<text.CamelCase<'_a__b_'>>()(text.camelCase('_a__b_'), 'aB');
  check<text.CamelCase<'a__b_c_d_'>>()(text.camelCase('a__b_c_d_'), 'aBCD');
  check<text.CamelCase<'a_𐐨'>>()(text.camelCase('a_𐐨'), 'a𐐀');
  check<text.SnakeCase<'Utf8Text'>>()(text.snakeCase('Utf8Text'), 'utf8_text');
  check<text.KebabCase<'getURLNow'>>()(text.kebabCase('getURLNow'), 'get-url-now');
  same<text.CamelCase<`a_${Lowercase<string>}`>, string>();
  same<text.CamelCase<'a_b' & { brand: 1 }>, string>();
});

test('a long table is searched for one string as a short one is', () => {
  // prettier-ignore
  type Table = [['a'], ['b'], ['c'], ['d'], ['e'], ['f'], ['g'], ['h'], ['i'], ['b', 2], ['k']];
  // prettier-ignore
  const table: Table = [['a'], ['b'], ['c'], ['d'], ['e'], ['f'], ['g'], ['h'], ['i'], ['b', 2], ['k']];
  type IsB = lazy.EqualTo<lazy.Front<_1>, 'b'>;
  const isB = lazy.equalTo(lazy.front(_1), 'b');

  check<Filter<Table, IsB>>()(filter(table, isB), [['b'], ['b', 2]]);
  check<RemoveIf<Table, IsB>['length']>()(removeIf(table, isB).length, 9);
  check<Apply<lazy.Filter<_1, lazy.EqualTo<lazy.Front<_1>, Outer<_2>>>, Table, 'k'>>()(
    lazy.filter(_1, lazy.equalTo(lazy.front(_1), outer(_2)))(table, 'k'),
    [['k']],
  );
  same<Filter<[...Table, ['b' | 'z']], IsB>, [['b'], ['b', 2], ...['b' | 'z'][]]>();
});
